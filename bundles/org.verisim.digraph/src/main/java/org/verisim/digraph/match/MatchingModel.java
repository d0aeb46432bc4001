package org.verisim.digraph.match;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.models.EvolutionStep;
import org.verisim.digraph.models.ParameterValues;
import org.verisim.digraph.models.RandomGraphModel;

/**
 * Graphs with a real one's degrees and traits. Each starts as a random graph of those degrees, so
 * it owes no edge to the real one, and is then rewired. A much larger one is a {@link TiledGraph}.
 */
public final class MatchingModel implements RandomGraphModel {
  /** A trait that is off by this many tolerances is worth a warning. */
  private static final double FAR = 10;

  /** If this share of the real nodes lies in tiny components, ours may too. */
  private static final double CRUMBLED = 0.05;

  /** Joining few tiles closes some triangles by chance, and so many tries make up for that. */
  private static final int TRIES_AFTER_TILING = 200_000;

  private final Digraph real;
  private final int nodes;
  private final int edges;
  private final boolean isCrumbled;
  private final Map<StructuralTrait, Double> aims = new EnumMap<>(StructuralTrait.class);
  private final AtomicBoolean hasWarned = new AtomicBoolean();

  public MatchingModel(Digraph real, int nodes, int edges, Progress progress) {
    Digraph.requireSize(nodes, edges);
    this.real = real;
    this.nodes = nodes;
    this.edges = edges;
    TraitTracker texture = new TraitTracker(real, progress.silent());
    long splintered =
        IntStream.range(0, real.nodes())
            .peek(progress::poll)
            .filter(texture.wiring::isInSplinter)
            .count();
    isCrumbled = splintered > CRUMBLED * real.nodes();
    for (StructuralTrait trait : StructuralTrait.values()) {
      aims.put(trait, texture.get(trait));
    }
  }

  @Override
  public ParameterValues defaults(ParameterValues given) {
    return ParameterValues.NONE;
  }

  @Override
  public int edges() {
    return edges;
  }

  @Override
  public Digraph generate(ParameterValues settings, SplittableRandom random, Progress progress) {
    TraitTracker texture =
        TiledGraph.suits(real.nodes(), nodes, edges)
            ? tiled(random, progress)
            : rewired(nodes, edges, random, progress);
    Digraph graph = texture.wiring.toGraph();
    aims.forEach(
        (trait, aim) -> {
          if (Math.abs(texture.get(trait) - aim) > FAR * trait.tolerance(aim)) {
            warn(progress, shortfall(trait, texture.get(trait), aim));
          }
        });
    if (isRealSize(nodes, edges)
        && EvolutionStep.between(real, graph, IntStream.range(0, nodes).toArray(), progress)
                .addedEdges()
            == 0) {
      warn(
          progress,
          "a graph is a copy of the real one, whose degrees and traits leave little choice; ask for another size, or use sdg");
    }
    return graph;
  }

  private boolean isRealSize(int someNodes, int someEdges) {
    return someNodes == real.nodes() && someEdges == real.edges();
  }

  private TraitTracker rewired(
      int someNodes, int someEdges, SplittableRandom random, Progress progress) {
    Digraph start =
        isRealSize(someNodes, someEdges)
            ? DegreePreservingShuffle.sameSize(real, random, progress.silent())
            : DegreePreservingShuffle.scaled(real, someNodes, someEdges, random, progress.silent());
    TraitTracker texture = new TraitTracker(start, progress.silent());
    new TargetedRewiring(texture, aims, isCrumbled, random).run(progress);
    return texture;
  }

  private TraitTracker tiled(SplittableRandom random, Progress progress) {
    Progress silent = progress.silent();
    Digraph joined =
        new TiledGraph(real.nodes(), nodes, edges, random)
            .lay((someNodes, someEdges) -> rewired(someNodes, someEdges, random, silent), progress);
    TraitTracker texture = new TraitTracker(joined, silent);
    new TargetedRewiring(texture, aims, isCrumbled, random).tryUpTo(TRIES_AFTER_TILING, silent);
    return texture;
  }

  private static String shortfall(StructuralTrait trait, double value, double aim) {
    String name = trait.name().toLowerCase(Locale.ROOT);
    return String.format(
        Locale.ROOT,
        "a graph's %s is %.3f, and the real one's %.3f; rewiring got no nearer at this size",
        trait.compareTo(StructuralTrait.OUT_IN) < 0
            ? name.replace('_', ' ')
            : name.replace('_', '-') + " degree correlation",
        value,
        aim);
  }

  private void warn(Progress progress, String text) {
    if (!hasWarned.getAndSet(true)) {
      progress.report(Diagnostic.warning(Location.NOWHERE, text));
    }
  }
}
