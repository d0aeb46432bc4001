package org.verisim.ontology.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;
import org.verisim.ontology.schema.Axiom.Kind;

/**
 * Generates domains and ranges. Roles that imply each other, and both ends of a transitive
 * relation, form a group. All domains in a group are one class or its parent, so they never clash,
 * and a subproperty's is never above its superproperty's. The depth of each class corrects the
 * error of the mean so far. A reflexive relation gets none, as everything would belong to it. The
 * method is our own, and makes one pass over the groups.
 */
final class DomainRangeGenerator {
  private final OntologySettings settings;
  private final SplittableRandom random;
  private final Taxonomy taxonomy;
  private final List<List<Integer>> layers;
  private final int relations;
  private final SmallDigraph sameClass = new SmallDigraph();
  private final SmallDigraph kin = new SmallDigraph();
  private final BitSet reflexive = new BitSet();
  private final BitSet general = new BitSet();

  DomainRangeGenerator(
      OntologySettings settings, Taxonomy taxonomy, List<Axiom> traits, SplittableRandom random) {
    this.settings = settings;
    this.random = random;
    this.taxonomy = taxonomy;
    layers = taxonomy.layers();
    relations = settings.whole(OntologyKey.NUM_RELATIONS);
    for (Axiom axiom : traits) {
      switch (axiom.kind()) {
        case REFLEXIVE -> reflexive.set(axiom.first());
        case SYMMETRIC, TRANSITIVE -> join(2 * axiom.first(), 2 * axiom.first() + 1);
        case INVERSE -> join(2 * axiom.first(), 2 * axiom.second() + 1);
        case SUBPROPERTY -> {
          join(2 * axiom.first(), 2 * axiom.second());
          general.set(axiom.second());
        }
        default -> {}
      }
    }
    traits.stream()
        .filter(
            axiom ->
                axiom.kind() == Kind.INVERSE
                    && (general.get(axiom.first()) || general.get(axiom.second())))
        .forEach(axiom -> IntStream.of(axiom.first(), axiom.second()).forEach(general::set));
  }

  List<Axiom> axioms() {
    BitSet declared = chooseRoles();
    double asked = settings.number(OntologyKey.RELATION_SPECIFICITY);
    List<int[]> groups =
        IntegerShares.shuffled(sameClass.components(2 * relations), random).stream()
            .map(group -> Arrays.stream(group).filter(declared::get).toArray())
            .filter(group -> group.length > 0)
            .sorted(Comparator.comparingInt(group -> -group.length))
            .toList();
    List<Axiom> axioms = new ArrayList<>();
    double excess = 0;
    int left = declared.cardinality();
    for (int[] group : groups) {
      left -= group.length;
      // Stray only while enough is left to make up for it.
      double noise = left > 4 * group.length ? random.nextDouble(-1, 1) : 0;
      int depth =
          (int)
              Math.max(
                  1, Math.min(layers.size(), Math.round(asked - excess / group.length + noise)));
      int specific = IntegerShares.any(layers.get(depth - 1), random);
      int wider = depth > 1 && random.nextBoolean() ? taxonomy.parents(specific).get(0) : specific;
      for (int role : group) {
        int c = general.get(role / 2) ? wider : specific;
        axioms.add(new Axiom(role % 2 == 0 ? Kind.DOMAIN : Kind.RANGE, role / 2, c));
        excess += taxonomy.depth(c) - asked;
      }
    }
    return axioms;
  }

  private void join(int role, int other) {
    for (int side = 0; side < 2; side++) {
      sameClass.add(role ^ side, other ^ side);
      sameClass.add(other ^ side, role ^ side);
    }
    kin.add(role / 2, other / 2);
    kin.add(other / 2, role / 2);
  }

  private BitSet chooseRoles() {
    List<Integer> roles =
        IntegerShares.shuffled(kin.components(relations), random).stream()
            .filter(family -> Arrays.stream(family).noneMatch(reflexive::get))
            .flatMapToInt(Arrays::stream)
            .flatMap(relation -> IntStream.of(2 * relation, 2 * relation + 1))
            .boxed()
            .toList();
    double wanted =
        settings.number(OntologyKey.PROP_PROFILED_RELATIONS)
            * (relations - reflexive.cardinality());
    boolean both = settings.text(OntologyKey.PROFILE_SIDE).equals("both");
    BitSet declared = new BitSet();
    (both ? roles : IntegerShares.shuffled(roles, random))
        .stream()
            .limit(both ? 2 * Math.round(wanted) : Math.round(2 * wanted))
            .forEach(declared::set);
    return declared;
  }
}
