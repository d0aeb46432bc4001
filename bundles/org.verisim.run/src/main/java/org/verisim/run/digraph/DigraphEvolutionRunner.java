package org.verisim.run.digraph;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.RandomChoices;
import org.verisim.digraph.models.EvolutionStep;
import org.verisim.digraph.models.ParameterValues;
import org.verisim.digraph.models.SedgeModel;
import org.verisim.run.spec.EvolutionSpec;

/** Makes the next versions of a digraph that a specification asks for. */
public record DigraphEvolutionRunner(EvolutionSpec spec) {

  private static final long BYTES_PER_ITEM = 60;

  /** Refuses what is wrong whatever the files hold, and reads none. */
  public void check() {
    Digraph empty = new Digraph(0, new int[0], new int[0]);
    new SedgeModel(empty, new EvolutionStep(0, 0, 0, 0)).defaults(given());
    if (spec.like() == null
        && (spec.amounts().addedNodes() < 0 || spec.amounts().addedEdges() < 0)) {
      throw Digraph.refusal(
          "the growth is missing; give both the nodes and the edges to add, or a later version with 'like'");
    }
  }

  /** Writes the last versions as {@code 1.txt} and so on, and earlier ones into {@code step-1/}. */
  public DigraphBatch run(EdgeListFolder folder, Progress progress) {
    Path like = spec.like();

    NamedGraph first = NamedGraph.read(spec.start(), progress);
    VersionPair real =
        like == null ? null : VersionPair.of(first, NamedGraph.read(like, progress), progress);
    EvolutionStep change = filled(real == null ? new EvolutionStep(0, 0, 0, 0) : real.change());
    long items = requireRoom(first.graph(), change, progress);
    for (long i = 0; i < (long) spec.count() * spec.steps(); i++) {
      folder.expect(name((int) (i / spec.steps()), (int) (i % spec.steps()) + 1), progress);
    }
    ParameterValues settings =
        real == null
            ? new SedgeModel(first.graph(), change).defaults(given())
            : real.fitting(spec.seed(), progress).best(given());
    Series series = new Series(first.graph(), labels(first, progress), change, settings, folder);
    progress.begin("Evolving", (long) spec.count() * spec.steps());
    List<WrittenDigraph> graphs =
        MemoryBoundedJobs.run(
            spec.count(), BYTES_PER_ITEM * items, progress, i -> evolve(series, i, progress));

    if (change.addedNodes() > 2L * change.addedEdges()) {
      String text =
          "some new nodes have no edge, and an edge list does not show those; add more edges";
      progress.report(Diagnostic.warning(Location.NOWHERE, text));
    }
    return new DigraphBatch(EvolutionSpec.MODEL, settings, graphs);
  }

  private record Series(
      Digraph first,
      Labels labels,
      EvolutionStep change,
      ParameterValues settings,
      EdgeListFolder folder) {}

  /** What the files call the nodes, and the number for the next new one, which is never reused. */
  private record Labels(IntUnaryOperator of, int next) {
    Labels after(SedgeModel.Step step) {
      int kept = step.kept().size();
      int[] labels = new int[step.graph().nodes()];
      Arrays.setAll(
          labels, node -> node < kept ? of.applyAsInt(step.kept().get(node)) : next + node - kept);
      return new Labels(node -> labels[node], next + labels.length - kept);
    }
  }

  private WrittenDigraph evolve(Series series, int number, Progress progress) {
    SplittableRandom random = SeedStreams.random(spec.seed(), number);
    Digraph graph = series.first();
    Labels labels = series.labels();
    for (int step = 1; ; step++) {
      progress.checkCancelled();
      SedgeModel.Step next =
          new SedgeModel(graph, series.change()).step(series.settings(), random, progress.silent());
      graph = next.graph();
      labels = labels.after(next);
      WrittenDigraph file = series.folder().write(name(number, step), graph, labels.of(), progress);
      progress.worked(1);
      if (step == spec.steps()) {
        return file;
      }
    }
  }

  private String name(int number, int step) {
    return (step == spec.steps() ? "" : "step-" + step + "/") + (number + 1) + ".txt";
  }

  private Labels labels(NamedGraph first, Progress progress) {
    Optional<int[]> own = first.numbers(progress);
    if (own.isEmpty()) {
      String text =
          "the nodes are numbered in order of first appearance; 'verisim normalize --mapping' lists the numbers";
      progress.report(Diagnostic.note(Location.of(spec.start()), text));
      return new Labels(node -> node, first.graph().nodes());
    }
    int[] numbers = own.get();
    return new Labels(node -> numbers[node], Arrays.stream(numbers).max().orElse(0) + 1);
  }

  /**
   * Refuses before the first step what would fail in a later one, as far as chance has no say.
   * Returns the most nodes and edges that a version can have.
   */
  private long requireRoom(Digraph first, EvolutionStep change, Progress progress) {
    if ((long) spec.steps() * change.addedNodes() > Digraph.MOST) {
      Digraph.requireSize((long) spec.steps() * change.addedNodes(), 0);
    }
    long nodes = first.nodes();
    long edges = first.edges();
    for (int step = 1; step <= spec.steps(); step++) {
      RandomChoices.pulse(step, progress.silent());
      if (change.removedNodes() > nodes) {
        throw Digraph.refusal(
            "cannot remove %,d nodes in step %,d, when %,d are left; remove fewer",
            change.removedNodes(), step, nodes);
      }
      nodes += change.addedNodes() - change.removedNodes();
      // Removed nodes may take any number of edges with them.
      long kept = change.removedNodes() > 0 ? 0 : Math.max(0, edges - change.removedEdges());
      edges = kept + change.addedEdges();
      Digraph.requireSize(nodes, edges);
    }
    return first.nodes()
        + (long) first.edges()
        + spec.steps() * ((long) change.addedNodes() + change.addedEdges());
  }

  private EvolutionStep filled(EvolutionStep open) {
    return new EvolutionStep(
        spec.amounts().addedNodes() < 0 ? open.addedNodes() : spec.amounts().addedNodes(),
        spec.amounts().addedEdges() < 0 ? open.addedEdges() : spec.amounts().addedEdges(),
        spec.amounts().removedNodes() < 0 ? open.removedNodes() : spec.amounts().removedNodes(),
        spec.amounts().removedEdges() < 0 ? open.removedEdges() : spec.amounts().removedEdges());
  }

  private ParameterValues given() {
    return EvolutionSpec.parse(spec.parameters());
  }
}
