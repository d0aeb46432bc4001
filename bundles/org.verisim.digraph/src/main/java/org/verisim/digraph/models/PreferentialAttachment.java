package org.verisim.digraph.models;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.RandomChoices;
import org.verisim.digraph.SimpleEdgeSet;

/**
 * Adds edges between old and new nodes, as SDG and SEDGE both do.
 *
 * <p>A node is drawn in proportion to its degree by drawing an edge, so an edge takes constant
 * time. A loop or repeat is drawn again; after some failures both ends are uniform, so that even a
 * complete graph is finished. As in the authors' program, a target of in-degree 0 is one without
 * any edge while there are such. Invariant: the edges left suffice to reach every new node, if they
 * did at the start, since an edge list cannot show a node that has none.
 */
final class PreferentialAttachment {
  private static final int TRIES = 32;

  private final SimpleEdgeSet edges;
  private final int firstNew;
  private final int nodes;
  private final double e1;
  private final double e2;
  private final SplittableRandom random;
  private final BitSet linked = new BitSet();
  private final BitSet targeted = new BitSet();
  private final Scope all;
  private final Scope fresh;

  // The ends of edges that lie at new nodes; unused if all nodes are new.
  private final IntList freshSources = new IntList();
  private final IntList freshTargets = new IntList();
  private int unlinkedNew;

  /** The given edges link nodes below {@code firstNew}, and have room for those to come. */
  PreferentialAttachment(
      SimpleEdgeSet edges,
      int firstNew,
      int nodes,
      ParameterValues settings,
      SplittableRandom random) {
    this.edges = edges;
    this.firstNew = firstNew;
    this.nodes = nodes;
    this.random = random;
    e1 = settings.get(ModelParameter.E1);
    e2 = settings.get(ModelParameter.E2);
    unlinkedNew = nodes - firstNew;
    for (int edge = 0; edge < edges.size(); edge++) {
      note(edges.source(edge), edges.target(edge));
    }
    all = new Scope(0);
    fresh = firstNew == 0 || firstNew == nodes ? all : new Scope(firstNew);
  }

  /** An edge must end at a new node with probability alpha, and start at one with beta. */
  Digraph fill(double alpha, double beta, Progress progress) {
    progress.checkCancelled();
    for (int added = 0; edges.room() > 0; added++) {
      RandomChoices.pulse(added, progress);
      int failures = 0;
      while (!attempt(alpha, beta, failures)) {
        failures = Math.min(failures + 1, 2 * TRIES);
      }
    }
    return edges.toGraph(nodes);
  }

  private boolean attempt(double alpha, double beta, int failures) {
    double kind = fresh == all || failures == 2 * TRIES ? 1 : random.nextDouble();
    Scope from = kind >= alpha && kind < alpha + beta ? fresh : all;
    Scope to = kind < alpha ? fresh : all;
    int source;
    if (unlinkedNew > edges.room()) {
      source = fresh.unlinked.draw();
    } else {
      source = failures < TRIES ? from.source() : from.uniform();
    }
    int target;
    if (unlinkedNew >= edges.room()) {
      target = fresh.unlinked.draw();
    } else {
      target = failures < TRIES ? to.target() : to.uniform();
    }
    if (!edges.add(source, target)) {
      return false;
    }
    note(source, target);
    return true;
  }

  private void note(int source, int target) {
    link(source, freshSources);
    link(target, freshTargets);
    targeted.set(target);
  }

  private void link(int node, IntList freshEnds) {
    if (node >= firstNew && firstNew > 0) {
      freshEnds.add(node);
    }
    if (!linked.get(node)) {
      linked.set(node);
      unlinkedNew -= node >= firstNew ? 1 : 0;
    }
  }

  /** The nodes from one on. */
  private final class Scope {
    private final int first;
    private final Waiting unlinked;
    private final Waiting untargeted;

    Scope(int first) {
      this.first = first;
      unlinked = new Waiting(first, linked);
      untargeted = new Waiting(first, targeted);
    }

    int uniform() {
      return first + random.nextInt(nodes - first);
    }

    int source() {
      int ends = first == 0 ? edges.size() : freshSources.size();
      if (ends == 0 || random.nextDouble() < e1) {
        return uniform();
      }
      int end = random.nextInt(ends);
      return first == 0 ? edges.source(end) : freshSources.get(end);
    }

    int target() {
      int ends = first == 0 ? edges.size() : freshTargets.size();
      if (ends == 0 || random.nextDouble() < e2) {
        int node = unlinked.draw();
        node = node < 0 ? untargeted.draw() : node;
        return node < 0 ? uniform() : node;
      }
      int end = random.nextInt(ends);
      return first == 0 ? edges.target(end) : freshTargets.get(end);
    }
  }

  /** The nodes that are not yet in a set. One that has joined it is dropped when it is drawn. */
  private final class Waiting {
    private final int[] members;
    private final BitSet served;
    private int size;

    Waiting(int first, BitSet served) {
      this.served = served;
      size = nodes - first;
      members = new int[size];
      Arrays.setAll(members, place -> first + place);
    }

    /** Returns -1 if none is left. */
    int draw() {
      while (size > 0) {
        int place = random.nextInt(size);
        if (!served.get(members[place])) {
          return members[place];
        }
        members[place] = members[--size];
      }
      return -1;
    }
  }
}
