package org.verisim.digraph.match;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.RandomChoices;
import org.verisim.digraph.SimpleEdgeSet;

/**
 * A graph of many times the real size, from rewired tiles of the real size. Rewiring it whole would
 * take a hundred times as long, so a few different tiles are repeated.
 *
 * <p>The tiles are joined through their loose edges, which exchange targets of the same degrees
 * with those of other tiles. That keeps every degree, correlation, triangle and reverse edge. The
 * cost is linear in the edges. The method is our own.
 */
final class TiledGraph {
  private static final int EDGES_OF_DIFFERENT_TILES = 20_000;

  /** One edge in so many is taken for loose, so that even tiles that are all triangles join. */
  private static final int FORCED = 200;

  private final int tileNodes;
  private final int nodes;
  private final int edges;
  private final int tiles;
  private final SplittableRandom random;

  private record Shape(int nodes, int edges, int variant) {}

  /** The loose edges are listed by the in- and out-degree of their target. */
  private record Tile(RewirableGraph wiring, Map<Long, IntList> loose) {}

  TiledGraph(int tileNodes, int nodes, int edges, SplittableRandom random) {
    this.tileNodes = tileNodes;
    this.nodes = nodes;
    this.edges = edges;
    this.random = random;
    tiles = nodes / tileNodes;
  }

  /** Whether there are several tiles, each with some edges and room to rewire them. */
  static boolean suits(int tileNodes, int nodes, int edges) {
    long tileEdges = (long) edges * tileNodes / nodes;
    return nodes / tileNodes >= 2
        && tileEdges >= 1
        && 2 * (tileEdges + 1) <= tileNodes * (tileNodes - 1L);
  }

  /** The maker is given a tile's nodes and edges. The last tile takes the nodes that are over. */
  Digraph lay(BiFunction<Integer, Integer, TraitTracker> maker, Progress progress) {
    int variants = (int) Math.max(1, (long) EDGES_OF_DIFFERENT_TILES * tiles / edges);
    Map<Shape, Tile> made = new HashMap<>();
    Map<Long, IntList> loose = new TreeMap<>();
    SimpleEdgeSet all = new SimpleEdgeSet(edges);
    for (int number = 0; number < tiles; number++) {
      progress.checkCancelled();
      int first = number * tileNodes;
      int end = number == tiles - 1 ? nodes : first + tileNodes;
      int firstEdge = all.size();
      int share = (int) Math.round((double) edges * end / nodes) - firstEdge;
      int variant = share == Math.round((double) edges * tileNodes / nodes) ? number % variants : 0;
      Tile tile =
          made.computeIfAbsent(
              new Shape(end - first, share, variant),
              shape -> tile(maker.apply(shape.nodes(), shape.edges()), progress));
      for (int edge = 0; edge < share; edge++) {
        progress.poll(edge);
        all.add(first + tile.wiring().source(edge), first + tile.wiring().target(edge));
      }
      tile.loose()
          .forEach(
              (degrees, some) -> {
                IntList alike = loose.computeIfAbsent(degrees, unused -> new IntList());
                IntStream.range(0, some.size()).forEach(i -> alike.add(firstEdge + some.get(i)));
              });
      progress.worked(share);
    }
    loose
        .values()
        .forEach(alike -> join(all, RandomChoices.shuffled(alike.toArray(), random), progress));
    return all.toGraph(nodes);
  }

  private Tile tile(TraitTracker texture, Progress progress) {
    RewirableGraph wiring = texture.wiring;
    Map<Long, IntList> loose = new TreeMap<>();
    int forced = random.nextInt(Math.min(FORCED, wiring.edges()));
    for (int edge = 0; edge < wiring.edges(); edge++) {
      progress.poll(edge);
      if (edge % FORCED == forced || texture.isLoose(edge)) {
        int target = wiring.target(edge);
        long degrees = ((long) wiring.in.size(target) << 32) | wiring.out.size(target);
        loose.computeIfAbsent(degrees, unused -> new IntList()).add(edge);
      }
    }
    return new Tile(wiring, loose);
  }

  private void join(SimpleEdgeSet all, int[] alike, Progress progress) {
    for (int i = 1; i < alike.length; i += 2) {
      progress.poll(i / 2);
      if (tileOf(all.source(alike[i - 1])) != tileOf(all.source(alike[i]))) {
        all.exchange(alike[i - 1], alike[i]);
      }
    }
  }

  private int tileOf(int node) {
    return Math.min(node / tileNodes, tiles - 1);
  }
}
