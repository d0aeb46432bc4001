package org.verisim.digraph.measure;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.digraph.CompressedRows;
import org.verisim.digraph.RandomChoices;

/** Breadth-first searches of an undirected graph. Each costs the component that it explores. */
final class ShortestPaths {
  private static final long STEPS = 50_000_000;
  private static final int LEAST_STARTS = 16;

  private final CompressedRows neighbours;
  private final Progress progress;
  private final int[] queue;

  /** One more than the distance; 0 for a node that was not reached. */
  private final int[] depth;

  /** Of the shortest paths between connected nodes. If sampled, the greatest is a lower bound. */
  record Lengths(double mean, int greatest, boolean isSampled) {}

  ShortestPaths(CompressedRows neighbours, Progress progress) {
    this.neighbours = neighbours;
    this.progress = progress;
    queue = new int[neighbours.rows()];
    depth = new int[neighbours.rows()];
  }

  /** The size of each. */
  int[] components() {
    IntList sizes = new IntList();
    for (int node = 0; node < depth.length; node++) {
      if (depth[node] == 0) {
        sizes.add(search(node));
      }
    }
    Arrays.fill(depth, 0);
    return sizes.toArray();
  }

  Lengths lengths(SplittableRandom random) {
    int[] linked = IntStream.range(0, depth.length).filter(n -> neighbours.size(n) > 0).toArray();
    int[] starts = RandomChoices.shuffled(linked, random);
    long affordable = Math.max(LEAST_STARTS, STEPS / ((long) depth.length + neighbours.items()));
    double sum = 0;
    long pairs = 0;
    int greatest = 0;
    int remotest = starts[0];
    for (int i = 0; i < Math.min(affordable, starts.length); i++) {
      progress.checkCancelled();
      int reached = search(starts[i]);
      if (depth[queue[reached - 1]] - 1 > greatest) {
        remotest = queue[reached - 1];
        greatest = depth[remotest] - 1;
      }
      pairs += reached - 1;
      for (int place = 0; place < reached; place++) {
        sum += depth[queue[place]] - 1;
        depth[queue[place]] = 0;
      }
    }
    // The remotest node of a sample is mostly an end of a longest path.
    greatest = Math.max(greatest, depth[queue[search(remotest) - 1]] - 1);
    Arrays.fill(depth, 0);
    return new Lengths(sum / pairs, greatest, affordable < starts.length);
  }

  /** Returns how many nodes it reached, which are then in the queue. */
  private int search(int start) {
    int size = 1;
    queue[0] = start;
    depth[start] = 1;
    for (int head = 0; head < size; head++) {
      int node = queue[head];
      for (int place = neighbours.start(node), end = neighbours.end(node); place < end; place++) {
        int next = neighbours.at(place);
        if (depth[next] == 0) {
          depth[next] = depth[node] + 1;
          queue[size++] = next;
        }
      }
    }
    return size;
  }
}
