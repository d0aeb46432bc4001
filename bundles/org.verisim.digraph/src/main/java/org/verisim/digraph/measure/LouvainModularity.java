package org.verisim.digraph.measure;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.digraph.CompressedRows;
import org.verisim.digraph.RandomChoices;

/**
 * The modularity of the communities that the method of Blondel, Guillaume, Lambiotte and Lefebvre,
 * 2008, finds. Blocks of nodes move to the neighbouring community that gains most, and the
 * communities are the next level's blocks. Modularity never falls. A sweep is linear in the edges.
 */
final class LouvainModularity {
  private static final int LARGE = 1_000_000;

  private final CompressedRows neighbours;
  private final double ends;
  private final int[] block;

  /** The links from the block at hand into each community, and the communities that have any. */
  private final int[] links;

  private final IntList touched = new IntList();

  LouvainModularity(CompressedRows neighbours) {
    this.neighbours = neighbours;
    ends = neighbours.items();
    block = IntStream.range(0, neighbours.rows()).toArray();
    links = new int[block.length];
  }

  double modularity(SplittableRandom random, Progress progress) {
    int blocks = block.length;
    int before;
    do {
      before = blocks;
      blocks = merge(blocks, random, progress);
    } while (blocks < before);
    long inside = 0;
    for (int node = 0; node < block.length; node++) {
      for (int place = neighbours.start(node); place < neighbours.end(node); place++) {
        inside += block[node] == block[neighbours.at(place)] ? 1 : 0;
      }
    }
    return inside / ends - Arrays.stream(volumes(blocks)).map(v -> v / ends * (v / ends)).sum();
  }

  /** One level. Returns how many blocks are left. */
  private int merge(int blocks, SplittableRandom random, Progress progress) {
    CompressedRows members =
        new CompressedRows(blocks, block.length, node -> block[node], node -> node);
    double[] own = volumes(blocks);
    double[] volumes = own.clone();
    int[] community = IntStream.range(0, blocks).toArray();
    int[] order = RandomChoices.order(blocks, random);
    boolean hasMoved = true;
    for (int sweeps = ends > LARGE ? 3 : 12; sweeps > 0 && hasMoved; sweeps--) {
      hasMoved = false;
      for (int mover : order) {
        RandomChoices.pulse(mover, progress);
        int home = community[mover];
        volumes[home] -= own[mover];
        countLinks(mover, members, community);
        community[mover] = best(home, own[mover] / ends, volumes);
        volumes[community[mover]] += own[mover];
        hasMoved |= community[mover] != home;
      }
    }
    int[] number = new int[blocks];
    int left = 0;
    for (int node = 0; node < block.length; node++) {
      int joined = community[block[node]];
      number[joined] = number[joined] == 0 ? ++left : number[joined];
      block[node] = number[joined] - 1;
    }
    return left;
  }

  private void countLinks(int mover, CompressedRows members, int[] community) {
    for (int member = members.start(mover); member < members.end(mover); member++) {
      int node = members.at(member);
      for (int place = neighbours.start(node); place < neighbours.end(node); place++) {
        int other = block[neighbours.at(place)];
        if (other != mover && links[community[other]]++ == 0) {
          touched.add(community[other]);
        }
      }
    }
  }

  private int best(int home, double share, double[] volumes) {
    int best = home;
    double most = links[home] - share * volumes[home];
    while (!touched.isEmpty()) {
      int candidate = touched.removeLast();
      double gain = links[candidate] - share * volumes[candidate];
      links[candidate] = 0;
      if (gain > most) {
        most = gain;
        best = candidate;
      }
    }
    return best;
  }

  private double[] volumes(int blocks) {
    double[] volumes = new double[blocks];
    for (int node = 0; node < block.length; node++) {
      volumes[block[node]] += neighbours.size(node);
    }
    return volumes;
  }
}
