package org.verisim.ontology.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.verisim.base.Progress;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;

/**
 * Generates the class hierarchy and its disjointness. The mean depth depends only on the sizes of
 * the layers, and they also bound the inheritance ratio, so a local search settles those sizes
 * before any class is placed. In a tree, declaring two classes disjoint of which neither is above
 * the other leaves every class satisfiable. The method is our own. It costs a fixed number of
 * moves, and at worst the square of the classes for disjointness.
 */
final class ClassTree {
  private static final int MOVES = 20_000;
  private static final double SIBLING_SHARE = 0.8;

  private final OntologySettings settings;
  private final SplittableRandom random;
  private final int classes;
  private final double meanDepth;
  private final double ratio;

  ClassTree(OntologySettings settings, SplittableRandom random) {
    this.settings = settings;
    this.random = random;
    classes = settings.whole(OntologyKey.NUM_CLASSES);
    meanDepth = settings.number(OntologyKey.AVG_CLASS_DEPTH);
    ratio = Math.max(1, settings.number(OntologyKey.CLASS_INHERITANCE_RATIO));
  }

  List<Axiom> axioms(Progress progress) {
    List<Axiom> axioms = place(layerSizes());
    progress.checkCancelled();
    axioms.addAll(disjointness(new Taxonomy(classes, axioms), progress));
    return axioms;
  }

  private int[] layerSizes() {
    int height = settings.whole(OntologyKey.MAX_HIERARCHY_DEPTH);
    double[] bell = IntStream.range(0, height).mapToDouble(i -> (i + 1.0) * (height - i)).toArray();
    int[] best = IntegerShares.of(classes, IntegerShares.tilted(bell, meanDepth));
    double least = cost(best);
    for (int move = 0; move < MOVES && least > 0; move++) {
      int[] tried = best.clone();
      int step = random.nextBoolean() ? 1 : 1 + random.nextInt(1 + classes / 20);
      for (int shifts = random.nextInt(1, 4); shifts > 0; shifts--) {
        tried[random.nextInt(height)] -= step;
        tried[random.nextInt(height)] += step;
      }
      if (Arrays.stream(tried).allMatch(size -> size > 0) && cost(tried) <= least) {
        best = tried;
        least = cost(tried);
      }
    }
    return best;
  }

  /** The mean depth gives way to the ratio only within half its tolerance. */
  private double cost(int[] sizes) {
    double depthError =
        Math.abs(
            IntStream.range(0, sizes.length).mapToDouble(i -> sizes[i] * (i + 1.0)).sum() / classes
                - meanDepth);
    double ratioError =
        sizes.length == 1
            ? 0
            : Math.abs((classes - sizes[0]) / (double) parentCount(sizes) / ratio - 1);
    return Math.max(0, depthError - 0.005)
        + 1000 * Math.max(0, depthError - 0.05)
        + 2 * Math.max(0, ratioError - 0.005);
  }

  private static int[] mostParents(int[] sizes) {
    return IntStream.range(1, sizes.length).map(i -> Math.min(sizes[i - 1], sizes[i])).toArray();
  }

  private int parentCount(int[] sizes) {
    return (int)
        Math.max(
            sizes.length - 1,
            Math.min(
                IntegerShares.sum(mostParents(sizes)), Math.round((classes - sizes[0]) / ratio)));
  }

  private List<Axiom> place(int[] sizes) {
    int[] parents =
        IntegerShares.of(
            parentCount(sizes),
            Arrays.stream(sizes).skip(1).asDoubleStream().toArray(),
            mostParents(sizes));
    List<Axiom> axioms = new ArrayList<>();
    int first = 0;
    for (int layer = 0; layer < parents.length; layer++) {
      int next = first + sizes[layer];
      int[] chosen = IntegerShares.shuffled(IntStream.range(first, next).toArray(), random);
      for (int i = 0; i < sizes[layer + 1]; i++) {
        axioms.add(
            new Axiom(
                Axiom.Kind.SUBCLASS,
                next + i,
                chosen[i < parents[layer] ? i : random.nextInt(parents[layer])]));
      }
      first = next;
    }
    return axioms;
  }

  /** Each axiom brings in two more classes; for an odd last one, it takes a class that is in. */
  private List<Axiom> disjointness(Taxonomy tree, Progress progress) {
    long wanted = Math.round(2 * settings.number(OntologyKey.AVG_DISJOINTNESS) * classes);
    List<Integer> order =
        IntegerShares.shuffled(IntStream.range(0, classes).boxed().toList(), random);
    List<Integer> tops = tree.layers().get(0);
    List<Axiom> axioms = new ArrayList<>();
    BitSet involved = new BitSet();
    for (int c : order) {
      progress.checkCancelled();
      long left = wanted - involved.cardinality();
      if (left > 0 && !involved.get(c)) {
        Predicate<Integer> ideal = d -> !tree.inLine(c, d) && involved.get(d) == (left == 1);
        List<Integer> siblings = tree.depth(c) == 1 ? tops : tree.children(tree.parents(c).get(0));
        find(random.nextDouble() < SIBLING_SHARE ? siblings : order, ideal)
            .or(() -> find(order, ideal))
            .or(
                () ->
                    find(
                        order,
                        d ->
                            !tree.inLine(c, d)
                                && (left > 1 || involved.get(d) || involved.isEmpty())))
            .ifPresent(
                d -> {
                  axioms.add(new Axiom(Axiom.Kind.DISJOINT, Math.min(c, d), Math.max(c, d)));
                  involved.set(c);
                  involved.set(d);
                });
      }
    }
    return axioms;
  }

  private Optional<Integer> find(List<Integer> among, Predicate<Integer> test) {
    int start = random.nextInt(among.size());
    return IntStream.range(0, among.size())
        .mapToObj(i -> among.get((start + i) % among.size()))
        .filter(test)
        .findFirst();
  }
}
