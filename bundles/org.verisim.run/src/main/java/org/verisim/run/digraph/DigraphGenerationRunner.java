package org.verisim.run.digraph;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.fit.ParameterFitter;
import org.verisim.digraph.match.MatchingModel;
import org.verisim.digraph.models.GdgncModel;
import org.verisim.digraph.models.ModelParameter;
import org.verisim.digraph.models.ParameterValues;
import org.verisim.digraph.models.RandomGraphModel;
import org.verisim.run.spec.DigraphKind;
import org.verisim.run.spec.DigraphSpec;

/** Makes the digraphs that a specification asks for. */
public record DigraphGenerationRunner(DigraphSpec spec) {
  private static final long BYTES_PER_ITEM = 30;

  /** Refuses what is wrong whatever the files hold, and reads none. */
  public void check() {
    Path like = spec.like();
    spec.kind().parse(spec.parameters());
    if (like == null
        && spec.kind() != DigraphKind.MATCH
        && (spec.nodes() == 0 || spec.edges() == 0)) {
      throw Digraph.refusal(
          "the size is missing; give both 'nodes' and 'edges', or a real graph with 'like'");
    } else if (like == null) {
      spec.kind().at(spec.nodes(), spec.edges());
    } else if (spec.nodes() > 0 && spec.edges() > 0) {
      Digraph.requireSize(spec.nodes(), spec.edges());
    }
  }

  /** Writes {@code 1.txt}, {@code 2.txt} and so on. */
  public DigraphBatch run(EdgeListFolder folder, Progress progress) {
    Path like = spec.like();

    for (int i = 0; i < spec.count(); i++) {
      folder.expect((i + 1) + ".txt", progress);
    }
    Plan plan =
        like == null
            ? fromNothing(progress)
            : imitating(NamedGraph.read(like, progress).graph(), progress);
    RandomGraphModel model = plan.model();
    progress.begin("Generating", (long) spec.count() * model.edges());
    long bytes =
        BYTES_PER_ITEM
            * (spec.kind() == DigraphKind.MATCH ? 3 : 1)
            * ((long) plan.nodes() + model.edges());
    List<WrittenDigraph> graphs =
        MemoryBoundedJobs.run(
            spec.count(),
            bytes,
            progress,
            i -> folder.write((i + 1) + ".txt", make(plan, i, progress), node -> node, progress));

    if (graphs.stream().anyMatch(graph -> graph.nodes() < plan.nodes())) {
      String text =
          "some nodes have no edge, and an edge list does not show those; ask for more edges";
      progress.report(Diagnostic.warning(Location.NOWHERE, text));
    }
    if (spec.kind() == DigraphKind.GDGNC
        && graphs.stream().anyMatch(graph -> graph.edges() != model.edges())) {
      String text =
          "in the model gdgnc the number of edges follows from p and q, so it is not exact";
      progress.report(Diagnostic.note(Location.NOWHERE, text));
    }
    return new DigraphBatch(spec.kind().word(), plan.settings(), graphs);
  }

  private record Plan(RandomGraphModel model, int nodes, ParameterValues settings) {}

  private Digraph make(Plan plan, int number, Progress progress) {
    SplittableRandom random = SeedStreams.random(spec.seed(), number);
    return plan.model() instanceof GdgncModel copying && spec.edges() > 0
        ? copying.nearest(plan.settings(), random, progress)
        : plan.model().generate(plan.settings(), random, progress);
  }

  private Plan fromNothing(Progress progress) {
    RandomGraphModel model = spec.kind().at(spec.nodes(), spec.edges());
    ParameterValues given = spec.kind().parse(spec.parameters());
    return new Plan(
        model,
        spec.nodes(),
        model instanceof GdgncModel copying
            ? ParameterFitter.toSize(copying, given, spec.seed(), progress)
            : model.defaults(given));
  }

  /** A size that is left open keeps the real graph's edges per node, as far as they fit. */
  private Plan imitating(Digraph real, Progress progress) {
    double density = real.edges() / (double) real.nodes();
    long wantedNodes =
        spec.nodes() > 0
            ? spec.nodes()
            : spec.edges() > 0 ? Math.round(spec.edges() / density) : real.nodes();
    if (spec.nodes() == 0) {
      wantedNodes = Math.max(wantedNodes, (long) Math.ceil(0.5 + Math.sqrt(0.25 + spec.edges())));
    }
    long fitting = Math.min(Math.round(wantedNodes * density), wantedNodes * (wantedNodes - 1));
    long wantedEdges = spec.edges() > 0 ? spec.edges() : Math.max(1, fitting);
    Digraph.requireSize(wantedNodes, wantedEdges);
    int size = (int) wantedNodes;
    if (spec.kind() == DigraphKind.MATCH) {
      return new Plan(
          new MatchingModel(real, size, (int) wantedEdges, progress), size, ParameterValues.NONE);
    }
    RandomGraphModel model = spec.kind().at(size, (int) wantedEdges);
    ParameterValues given = spec.kind().parse(spec.parameters());
    ParameterValues fitted =
        ParameterFitter.toGraph(
                spec.kind().at(real.nodes(), real.edges()), real, spec.seed(), progress)
            .best(given);
    if (model instanceof GdgncModel copying && (spec.nodes() > 0 || spec.edges() > 0)) {
      ParameterValues shape =
          ParameterValues.NONE.with(ModelParameter.Q, fitted.get(ModelParameter.Q)).with(given);
      fitted = ParameterFitter.toSize(copying, shape, spec.seed(), progress);
    } else if (spec.kind() == DigraphKind.SDG && !given.has(ModelParameter.E2)) {
      // The share of nodes that become targets is what carries over to another density.
      double e2 = fitted.get(ModelParameter.E2) * density * size / wantedEdges;
      fitted = fitted.with(ModelParameter.E2, Math.min(1, Math.rint(e2 * 1e4) / 1e4));
    }
    return new Plan(model, size, fitted);
  }
}
