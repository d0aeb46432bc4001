package org.verisim.ontology.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What follows from the axioms about classes. A class may have several parents, and cycles. Each
 * class keeps its ancestors and the classes that they are disjoint with, found by one search, so a
 * question costs the ancestors of one class.
 */
public final class Taxonomy {
  private final SmallDigraph parents = new SmallDigraph();
  private final SmallDigraph children = new SmallDigraph();
  private final SmallDigraph disjoints = new SmallDigraph();
  private final int[][] ancestors;
  private final int[][] opposed;
  private final int[] depths;

  public Taxonomy(int classes, List<Axiom> axioms) {
    for (Axiom axiom : axioms) {
      if (axiom.kind() == Axiom.Kind.SUBCLASS) {
        parents.add(axiom.first(), axiom.second());
        children.add(axiom.second(), axiom.first());
      } else if (axiom.kind() == Axiom.Kind.DISJOINT) {
        disjoints.add(axiom.first(), axiom.second());
        disjoints.add(axiom.second(), axiom.first());
      }
    }
    ancestors = IntStream.range(0, classes).mapToObj(parents::reach).toArray(int[][]::new);
    opposed =
        Arrays.stream(ancestors)
            .map(
                line ->
                    Arrays.stream(line)
                        .boxed()
                        .flatMap(c -> disjoints.from(c).stream())
                        .mapToInt(c -> c)
                        .distinct()
                        .sorted()
                        .toArray())
            .toArray(int[][]::new);
    depths = new int[classes];
    // An ancestor with as many ancestors as the class itself is an equivalent class.
    for (int c :
        IntStream.range(0, classes)
            .boxed()
            .sorted(Comparator.comparingInt(k -> ancestors[k].length))
            .toList()) {
      depths[c] =
          1
              + Arrays.stream(ancestors[c])
                  .filter(a -> ancestors[a].length < ancestors[c].length)
                  .map(a -> depths[a])
                  .max()
                  .orElse(0);
    }
  }

  public int size() {
    return depths.length;
  }

  /** The length of the longest chain of superclasses; 1 for a top class. */
  public int depth(int c) {
    return depths[c];
  }

  public int height() {
    return Arrays.stream(depths).max().orElse(0);
  }

  /** The classes of each depth, from 1. */
  public List<List<Integer>> layers() {
    List<List<Integer>> layers =
        Stream.<List<Integer>>generate(ArrayList::new).limit(height()).toList();
    IntStream.range(0, size()).forEach(c -> layers.get(depths[c] - 1).add(c));
    return layers;
  }

  public List<Integer> parents(int c) {
    return parents.from(c);
  }

  public List<Integer> children(int c) {
    return children.from(c);
  }

  /** The classes that are declared disjoint with this very one. */
  public List<Integer> disjoints(int c) {
    return disjoints.from(c);
  }

  /** The class, then those above it. */
  public int[] ancestors(int c) {
    return ancestors[c];
  }

  /** The class, then those below it. */
  public int[] descendants(int c) {
    return children.reach(c);
  }

  /** The classes that are declared disjoint with this one or with one above it. */
  public int[] opposed(int c) {
    return opposed[c];
  }

  public boolean isBelow(int c, int ancestor) {
    for (int above : ancestors[c]) {
      if (above == ancestor) {
        return true;
      }
    }
    return false;
  }

  /** Whether one of the two is the other, or below it. */
  public boolean inLine(int c, int d) {
    return isBelow(c, d) || isBelow(d, c);
  }

  /** Whether none of the first classes clashes with any of the others. */
  public boolean agree(List<Integer> some, List<Integer> others) {
    return some.stream().noneMatch(c -> others.stream().anyMatch(d -> clash(c, d)));
  }

  /** Whether nothing can belong to both. */
  public boolean clash(int c, int d) {
    for (int above : ancestors[d]) {
      if (Arrays.binarySearch(opposed[c], above) >= 0) {
        return true;
      }
    }
    return false;
  }
}
