package org.verisim.ontology.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;
import org.verisim.ontology.schema.Axiom.Kind;

/**
 * Generates inverses, subproperties and traits. The first two join the relations into small
 * families. A family is open (it may be reflexive or transitive) or strict (it may be irreflexive,
 * asymmetric, functional or inverse-functional), and none is both symmetric and asymmetric. Nothing
 * else conflicts, so every relation can have instances and the schema is in OWL 2 DL. The method is
 * our own, and costs a few passes over the relations for each trait.
 */
final class RelationTraitGenerator {
  private static final List<Kind> OPEN = List.of(Kind.REFLEXIVE, Kind.TRANSITIVE);

  private final OntologySettings settings;
  private final SplittableRandom random;
  private final int relations;
  private final List<Axiom> axioms = new ArrayList<>();
  private final SmallDigraph kin = new SmallDigraph();
  private final BitSet paired = new BitSet();

  RelationTraitGenerator(OntologySettings settings, SplittableRandom random) {
    this.settings = settings;
    this.random = random;
    relations = settings.whole(OntologyKey.NUM_RELATIONS);
  }

  List<Axiom> axioms() {
    link();
    List<int[]> families = kin.components(relations);
    int open = OPEN.stream().mapToInt(this::wanted).max().orElse(0);
    int strict =
        Kind.traits().stream()
            .filter(Kind::needsSimpleRelation)
            .mapToInt(this::wanted)
            .max()
            .orElse(0);
    List<int[]> openFamilies =
        take(
            IntegerShares.shuffled(families, random),
            open + strict <= relations
                ? random.nextInt(open, relations - strict + 1)
                : part(open, strict));
    List<int[]> strictFamilies = without(families, openFamilies);
    give(Kind.REFLEXIVE, IntegerShares.shuffled(openFamilies, random));
    give(Kind.TRANSITIVE, IntegerShares.shuffled(openFamilies, random));
    give(Kind.IRREFLEXIVE, IntegerShares.shuffled(strictFamilies, random));
    give(Kind.FUNCTIONAL, IntegerShares.shuffled(strictFamilies, random));
    give(Kind.INVERSE_FUNCTIONAL, IntegerShares.shuffled(strictFamilies, random));

    int asymmetric =
        Math.min(wanted(Kind.ASYMMETRIC), part(wanted(Kind.ASYMMETRIC), wanted(Kind.SYMMETRIC)));
    List<int[]> oneWay =
        give(Kind.ASYMMETRIC, IntegerShares.shuffled(strictFamilies, random), asymmetric);
    List<int[]> rest = IntegerShares.shuffled(without(families, oneWay), random);
    // A symmetric relation equals its inverse, so those that have one come last.
    rest.sort(Comparator.comparing(family -> Arrays.stream(family).anyMatch(paired::get)));
    give(Kind.SYMMETRIC, rest);
    mendOddInverse();
    return axioms;
  }

  private int wanted(Kind trait) {
    return (int) Math.round(settings.number(trait.key()) * relations);
  }

  /** The relations for the first of two demands that exclude each other. */
  private int part(int demand, int rival) {
    return demand + rival == 0
        ? 0
        : (int) Math.round((double) relations * demand / (demand + rival));
  }

  private int pairs(OntologyKey key) {
    return (int) Math.min(relations / 2, Math.round(settings.number(key) * relations / 2));
  }

  /** Each relation is at one end of one subproperty axiom at most. */
  private void link() {
    int[] order = IntegerShares.shuffled(IntStream.range(0, relations).toArray(), random);
    int inverses = 2 * pairs(OntologyKey.PROP_INVERSE_RELATIONS);
    for (int i = 0; i < inverses; i += 2) {
      join(
          new Axiom(
              Kind.INVERSE, Math.min(order[i], order[i + 1]), Math.max(order[i], order[i + 1])));
      paired.set(order[i]);
      paired.set(order[i + 1]);
    }
    // Among four in a row, the first two go below the last two, and so never below their inverses.
    List<Axiom> possible = new ArrayList<>();
    for (int i = 0; i + 1 < relations; i += 4) {
      if (i + 2 < relations) {
        possible.add(new Axiom(Kind.SUBPROPERTY, order[i], order[i + 2]));
      } else if (i >= inverses) {
        possible.add(new Axiom(Kind.SUBPROPERTY, order[i], order[i + 1]));
      } else if (i > 0 && pairs(OntologyKey.PROP_SUBPROPERTIES) > possible.size()) {
        possible.add(new Axiom(Kind.SUBPROPERTY, order[i], order[i - 2]));
      }
      if (i + 3 < relations) {
        possible.add(new Axiom(Kind.SUBPROPERTY, order[i + 1], order[i + 3]));
      }
    }
    IntegerShares.shuffled(possible, random).stream()
        .limit(pairs(OntologyKey.PROP_SUBPROPERTIES))
        .forEach(this::join);
  }

  private void join(Axiom axiom) {
    axioms.add(axiom);
    kin.add(axiom.first(), axiom.second());
    kin.add(axiom.second(), axiom.first());
  }

  private void give(Kind trait, List<int[]> families) {
    give(trait, families, wanted(trait));
  }

  /** Gives a trait to whole families, and to part of one more if need be. Returns those touched. */
  private List<int[]> give(Kind trait, List<int[]> families, int count) {
    List<int[]> taken = take(families, count);
    if (taken.stream().mapToInt(family -> family.length).sum() < count) {
      without(families, taken).stream().limit(1).forEach(taken::add);
    }
    taken.stream()
        .flatMapToInt(Arrays::stream)
        .limit(count)
        .forEach(relation -> axioms.add(Axiom.trait(trait, relation)));
    return taken;
  }

  private static List<int[]> take(List<int[]> families, int count) {
    List<int[]> taken = new ArrayList<>();
    int left = count;
    for (int[] family : families) {
      if (family.length <= left) {
        taken.add(family);
        left -= family.length;
      }
    }
    return taken;
  }

  private static List<int[]> without(List<int[]> families, List<int[]> others) {
    Set<Integer> firsts = others.stream().map(family -> family[0]).collect(Collectors.toSet());
    return families.stream().filter(family -> !firsts.contains(family[0])).toList();
  }

  /** Pairs give even counts. Where that is too coarse, a symmetric relation is its own inverse. */
  private void mendOddInverse() {
    double asked = settings.number(OntologyKey.PROP_INVERSE_RELATIONS) * relations;
    int count = paired.cardinality();
    if (Math.abs(asked - count) <= SchemaGenerator.SHARE_TOLERANCE * relations
        || Math.round(asked) == count) {
      return;
    }
    axioms.stream()
        .filter(axiom -> axiom.kind() == Kind.SYMMETRIC && !paired.get(axiom.first()))
        .findFirst()
        .ifPresent(
            symmetric -> {
              if (count > asked) {
                axioms.remove(0);
              }
              axioms.add(new Axiom(Kind.INVERSE, symmetric.first(), symmetric.first()));
            });
  }
}
