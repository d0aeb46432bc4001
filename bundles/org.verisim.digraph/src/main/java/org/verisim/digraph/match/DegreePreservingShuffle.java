package org.verisim.digraph.match;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.digraph.CompressedRows;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.RandomChoices;
import org.verisim.digraph.SimpleEdgeSet;

/**
 * A random graph with the degrees of a real one, at its size or another. Linear in the edges. At
 * the real size it is the switching chain (Maslov and Sneppen, 2002), and at another the
 * configuration model. Invariant: there is no loop or repeat.
 */
final class DegreePreservingShuffle {
  private static final int EXCHANGES_PER_EDGE = 10;
  private static final int TRIES = 200;

  private DegreePreservingShuffle() {}

  /** Node for node the same in- and out-degrees. */
  static Digraph sameSize(Digraph real, SplittableRandom random, Progress progress) {
    SimpleEdgeSet edges = new SimpleEdgeSet(real.edges());
    for (int edge = 0; edge < real.edges(); edge++) {
      progress.poll(edge);
      edges.add(real.source(edge), real.target(edge));
    }
    for (long step = 0; step < (long) EXCHANGES_PER_EDGE * real.edges(); step++) {
      RandomChoices.pulse(step, progress);
      edges.exchange(random.nextInt(real.edges()), random.nextInt(real.edges()));
    }
    return edges.toGraph(real.nodes());
  }

  /** Each node takes the degrees of a real one; these are evenly spaced in the order of degree. */
  static Digraph scaled(
      Digraph real, int nodes, int edges, SplittableRandom random, Progress progress) {
    int[] realIn = real.inDegrees();
    int[] realOut = real.outDegrees();
    int[] byIn = sortedBy(node -> realIn[node], IntStream.range(0, real.nodes()).toArray());
    int[] ranked = sortedBy(node -> realIn[node] + realOut[node], byIn);
    progress.checkCancelled();
    int[] models = RandomChoices.order(nodes, random);
    Arrays.setAll(models, node -> ranked[(int) ((models[node] + 0.5) * ranked.length / nodes)]);
    progress.checkCancelled();
    int[] sources = ends(Arrays.stream(models).map(n -> realOut[n]).toArray(), edges, random);
    progress.checkCancelled();
    int[] targets = ends(Arrays.stream(models).map(n -> realIn[n]).toArray(), edges, random);
    SimpleEdgeSet made = new SimpleEdgeSet(edges);
    for (int edge = 0; edge < edges; edge++) {
      RandomChoices.pulse(edge, progress);
      place(made, sources[edge], targets[edge], nodes, random);
    }
    return made.toGraph(nodes);
  }

  /** A stable counting sort. */
  private static int[] sortedBy(IntUnaryOperator degree, int[] nodes) {
    int most = Arrays.stream(nodes).map(degree).max().orElse(0);
    CompressedRows rows =
        new CompressedRows(most + 1, nodes.length, i -> degree.applyAsInt(nodes[i]), i -> nodes[i]);
    return IntStream.range(0, nodes.length).map(rows::at).toArray();
  }

  /**
   * So many ends of edges, shared out by weight, in random order. Where there are enough, each node
   * of some weight gets one, lest it drop out of the edge list.
   */
  private static int[] ends(int[] weights, int count, SplittableRandom random) {
    long weighty = Arrays.stream(weights).filter(weight -> weight > 0).count();
    long sum = Arrays.stream(weights).asLongStream().sum();
    int assured = count < sum && count >= weighty ? 1 : 0;
    long total = sum - assured * weighty;
    long toShare = count - assured * weighty;
    if (total == 0) {
      return random.ints(count, 0, weights.length).toArray();
    }
    IntList ends = new IntList();
    long carried = 0;
    for (int node = 0; node < weights.length; node++) {
      if (weights[node] > 0) {
        carried += (weights[node] - assured) * toShare;
        for (long share = assured + carried / total; share > 0; share--) {
          ends.add(node);
        }
        carried %= total;
      }
    }
    return RandomChoices.shuffled(ends.toArray(), random);
  }

  /** Where the degrees leave no room, as for a hub in a smaller graph, the ends go elsewhere. */
  private static void place(
      SimpleEdgeSet made, int source, int target, int nodes, SplittableRandom random) {
    boolean isPlaced = made.add(source, target);
    for (int tries = 0; !isPlaced && tries < TRIES && made.size() > 0; tries++) {
      int other = random.nextInt(made.size());
      int freed = made.target(other);
      isPlaced = made.admits(source, freed) && made.turn(other, target) && made.add(source, freed);
    }
    for (int tries = 0; !isPlaced && tries < TRIES; tries++) {
      isPlaced = made.add(source, random.nextInt(nodes)) || made.add(random.nextInt(nodes), target);
    }
    while (!isPlaced) {
      isPlaced = made.add(random.nextInt(nodes), random.nextInt(nodes));
    }
  }
}
