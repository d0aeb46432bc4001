package org.verisim.digraph.measure;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.verisim.base.Progress;
import org.verisim.base.Seeds;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.Rows;
import org.verisim.digraph.match.Texture;
import org.verisim.digraph.match.Trait;

/**
 * All that a comparison keeps of one graph.
 *
 * @param newDegrees those of the nodes that an earlier version lacks, if one was named
 * @param eigenvalues some of the largest, from the top
 * @param leastEigenvalues as many of the least, from the bottom
 * @param isSampled whether the paths were followed from only some of the nodes
 */
public record Measured(
    String file,
    Map<Measure, Double> figures,
    InOut degrees,
    Optional<InOut> newDegrees,
    List<Double> eigenvalues,
    List<Double> leastEigenvalues,
    boolean isSampled) {

  /** The graph must have an edge. */
  public static Measured of(
      String file, Digraph graph, Optional<IntPredicate> isNew, long seed, Progress progress) {
    Map<Measure, Double> figures = new EnumMap<>(Measure.class);
    figures.put(Measure.NODES, (double) graph.nodes());
    figures.put(Measure.EDGES, (double) graph.edges());
    addTexture(graph, figures, progress);
    addComponents(
        Components.strong(graph, progress),
        Measure.STRONG_COMPONENTS,
        Measure.LARGEST_STRONG,
        figures);
    Rows neighbours = undirected(graph);
    Paths paths = new Paths(neighbours, progress);
    addComponents(paths.components(), Measure.WEAK_COMPONENTS, Measure.LARGEST_WEAK, figures);
    Paths.Lengths lengths = paths.lengths(Seeds.random(seed, 0));
    figures.put(Measure.DIAMETER, (double) lengths.greatest());
    figures.put(Measure.PATH_LENGTH, lengths.mean());
    figures.put(
        Measure.MODULARITY, new Louvain(neighbours).modularity(Seeds.random(seed, 1), progress));
    Spectrum spectrum = Spectrum.of(neighbours, Seeds.random(seed, 2), progress);
    figures.put(Measure.EIGENVALUE, spectrum.largest().get(0));
    Optional<InOut> added = isNew.map(test -> InOut.of(graph, test));
    added.ifPresent(some -> figures.put(Measure.NEW_NODES, (double) some.in().nodes()));
    return new Measured(
        file,
        figures,
        InOut.of(graph),
        added,
        spectrum.largest(),
        spectrum.least(),
        lengths.isSampled());
  }

  /** NaN where it does not exist. */
  public double get(Measure measure) {
    return figures.getOrDefault(measure, Double.NaN);
  }

  /** The same, with its distances from the real graph. */
  public Measured against(Measured real) {
    Map<Measure, Double> all = new EnumMap<>(figures);
    addDistances(degrees, real.degrees, Measure.KS_IN, all);
    if (get(Measure.NEW_NODES) > 0 && real.get(Measure.NEW_NODES) > 0) {
      addDistances(newDegrees.orElseThrow(), real.newDegrees.orElseThrow(), Measure.NEW_KS_IN, all);
    }
    return new Measured(file, all, degrees, newDegrees, eigenvalues, leastEigenvalues, isSampled);
  }

  private static void addDistances(InOut one, InOut other, Measure first, Map<Measure, Double> to) {
    double[] distances = {
      one.in().ks(other.in()),
      one.out().ks(other.out()),
      one.in().msd(other.in()),
      one.out().msd(other.out())
    };
    for (int i = 0; i < distances.length; i++) {
      to.put(Measure.values()[first.ordinal() + i], distances[i]);
    }
  }

  private static void addTexture(Digraph graph, Map<Measure, Double> to, Progress progress) {
    Texture texture = new Texture(graph, progress);
    to.put(Measure.CLUSTERING, texture.get(Trait.CLUSTERING));
    to.put(Measure.DIRECTED_CLUSTERING, texture.get(Trait.DIRECTED_CLUSTERING));
    to.put(Measure.TRANSITIVITY, texture.get(Trait.TRANSITIVITY));
    to.put(Measure.RECIPROCITY, texture.get(Trait.RECIPROCITY));
    to.put(Measure.ASSORTATIVITY, texture.get(Trait.OUT_IN));
  }

  private static void addComponents(
      int[] sizes, Measure count, Measure largest, Map<Measure, Double> to) {
    to.put(count, (double) sizes.length);
    to.put(largest, (double) Arrays.stream(sizes).max().orElse(0));
  }

  /** The distinct neighbours of each node. */
  static Rows undirected(Digraph graph) {
    Digraph pairs =
        Digraph.simplified(
            graph.nodes(),
            graph.edges(),
            edge -> Math.min(graph.source(edge), graph.target(edge)),
            edge -> Math.max(graph.source(edge), graph.target(edge)));
    IntUnaryOperator end = half -> half % 2 == 0 ? pairs.source(half / 2) : pairs.target(half / 2);
    return new Rows(graph.nodes(), 2 * pairs.edges(), end, half -> end.applyAsInt(half ^ 1));
  }
}
