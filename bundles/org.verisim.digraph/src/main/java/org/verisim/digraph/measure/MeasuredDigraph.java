package org.verisim.digraph.measure;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;
import org.verisim.digraph.CompressedRows;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.match.StructuralTrait;
import org.verisim.digraph.match.TraitTracker;

/**
 * All that a comparison keeps of one graph.
 *
 * @param newDegrees those of the nodes that an earlier version lacks, if one was named
 * @param eigenvalues some of the largest, from the top
 * @param leastEigenvalues as many of the least, from the bottom
 * @param isSampled whether the paths were followed from only some of the nodes
 */
public record MeasuredDigraph(
    String file,
    Map<DigraphMeasure, Double> figures,
    InOut degrees,
    Optional<InOut> newDegrees,
    List<Double> eigenvalues,
    List<Double> leastEigenvalues,
    boolean isSampled) {

  /** The graph must have an edge. */
  public static MeasuredDigraph of(
      String file, Digraph graph, Optional<IntPredicate> isNew, long seed, Progress progress) {
    Map<DigraphMeasure, Double> figures = new EnumMap<>(DigraphMeasure.class);
    figures.put(DigraphMeasure.NODES, (double) graph.nodes());
    figures.put(DigraphMeasure.EDGES, (double) graph.edges());
    addTexture(graph, figures, progress);
    addComponents(
        StrongComponents.strong(graph, progress),
        DigraphMeasure.STRONG_COMPONENTS,
        DigraphMeasure.LARGEST_STRONG,
        figures);
    CompressedRows neighbours = undirected(graph, progress);
    progress.checkCancelled();
    ShortestPaths paths = new ShortestPaths(neighbours, progress);
    addComponents(
        paths.components(), DigraphMeasure.WEAK_COMPONENTS, DigraphMeasure.LARGEST_WEAK, figures);
    ShortestPaths.Lengths lengths = paths.lengths(SeedStreams.random(seed, 0));
    figures.put(DigraphMeasure.DIAMETER, (double) lengths.greatest());
    figures.put(DigraphMeasure.PATH_LENGTH, lengths.mean());
    figures.put(
        DigraphMeasure.MODULARITY,
        new LouvainModularity(neighbours).modularity(SeedStreams.random(seed, 1), progress));
    LanczosSpectrum spectrum =
        LanczosSpectrum.of(neighbours, SeedStreams.random(seed, 2), progress);
    figures.put(DigraphMeasure.EIGENVALUE, spectrum.largest().get(0));
    Optional<InOut> added = isNew.map(test -> InOut.of(graph, test));
    added.ifPresent(some -> figures.put(DigraphMeasure.NEW_NODES, (double) some.in().nodes()));
    return new MeasuredDigraph(
        file,
        figures,
        InOut.of(graph),
        added,
        spectrum.largest(),
        spectrum.least(),
        lengths.isSampled());
  }

  /** NaN where it does not exist. */
  public double get(DigraphMeasure measure) {
    return figures.getOrDefault(measure, Double.NaN);
  }

  /** The same, with its distances from the real graph. */
  public MeasuredDigraph against(MeasuredDigraph real) {
    Map<DigraphMeasure, Double> all = new EnumMap<>(figures);
    addDistances(degrees, real.degrees, DigraphMeasure.KS_IN, all);
    if (get(DigraphMeasure.NEW_NODES) > 0 && real.get(DigraphMeasure.NEW_NODES) > 0) {
      addDistances(
          newDegrees.orElseThrow(), real.newDegrees.orElseThrow(), DigraphMeasure.NEW_KS_IN, all);
    }
    return new MeasuredDigraph(
        file, all, degrees, newDegrees, eigenvalues, leastEigenvalues, isSampled);
  }

  private static void addDistances(
      InOut one, InOut other, DigraphMeasure first, Map<DigraphMeasure, Double> to) {
    double[] distances = {
      one.in().ks(other.in()),
      one.out().ks(other.out()),
      one.in().msd(other.in()),
      one.out().msd(other.out())
    };
    for (int i = 0; i < distances.length; i++) {
      to.put(DigraphMeasure.values()[first.ordinal() + i], distances[i]);
    }
  }

  private static void addTexture(Digraph graph, Map<DigraphMeasure, Double> to, Progress progress) {
    TraitTracker texture = new TraitTracker(graph, progress);
    to.put(DigraphMeasure.CLUSTERING, texture.get(StructuralTrait.CLUSTERING));
    to.put(DigraphMeasure.DIRECTED_CLUSTERING, texture.get(StructuralTrait.DIRECTED_CLUSTERING));
    to.put(DigraphMeasure.TRANSITIVITY, texture.get(StructuralTrait.TRANSITIVITY));
    to.put(DigraphMeasure.RECIPROCITY, texture.get(StructuralTrait.RECIPROCITY));
    to.put(DigraphMeasure.ASSORTATIVITY, texture.get(StructuralTrait.OUT_IN));
  }

  private static void addComponents(
      int[] sizes, DigraphMeasure count, DigraphMeasure largest, Map<DigraphMeasure, Double> to) {
    to.put(count, (double) sizes.length);
    to.put(largest, (double) Arrays.stream(sizes).max().orElse(0));
  }

  /** The distinct neighbours of each node. */
  static CompressedRows undirected(Digraph graph, Progress progress) {
    Digraph pairs =
        Digraph.simplified(
            graph.nodes(),
            graph.edges(),
            edge -> Math.min(graph.source(edge), graph.target(edge)),
            edge -> Math.max(graph.source(edge), graph.target(edge)),
            progress);
    IntUnaryOperator end = half -> half % 2 == 0 ? pairs.source(half / 2) : pairs.target(half / 2);
    return new CompressedRows(
        graph.nodes(), 2 * pairs.edges(), end, half -> end.applyAsInt(half ^ 1));
  }
}
