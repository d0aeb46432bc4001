package org.verisim.ontology.facts;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Admits triples to one relation, if asymmetry and functionality allow them. The guards of a family
 * share what its triples imply. Distinct entities count as different, so no two are ever merged.
 * The method is our own. Invariant: the admitted triples, with all that they imply, break no trait.
 * A triple costs one look-up for each trait that bears on it.
 */
final class TripleGuard {
  /** What the triples of one family imply so far. */
  static final class Implied {
    private final int entities;
    private final Map<Integer, EntityPairs> asymmetric = new HashMap<>();

    /** For each functional role, each entity's value plus 1. */
    private final Map<Integer, int[]> values = new HashMap<>();

    Implied(int entities) {
      this.entities = entities;
    }
  }

  private final RelationState relation;
  private final EntityPairs[] oneWay;
  private final boolean[] isReversed;
  private final int[][][] values = new int[2][][];

  /** Also enters the triples that the relation has already. */
  TripleGuard(RelationState relation, Implied implied) {
    this.relation = relation;
    List<Integer> roles = relation.rule.asymmetric();
    oneWay =
        roles.stream()
            .map(role -> implied.asymmetric.computeIfAbsent(role / 2, unused -> new EntityPairs()))
            .toArray(EntityPairs[]::new);
    isReversed = new boolean[roles.size()];
    IntStream.range(0, roles.size()).forEach(i -> isReversed[i] = roles.get(i) % 2 == 1);
    Arrays.setAll(
        values,
        side ->
            relation.rule.end(side).functional().stream()
                .map(
                    role ->
                        implied.values.computeIfAbsent(role, unused -> new int[implied.entities]))
                .toArray(int[][]::new));
    for (int i = 0; i < relation.triples.size(); i++) {
      enter(relation.triples.subject(i), relation.triples.object(i));
    }
  }

  boolean isFunctional(int side) {
    return values[side].length > 0;
  }

  /** The only entity that can stand opposite this one on that side, or -1 if there is a choice. */
  int partner(int side, int entity) {
    if (relation.rule.loopsOnly()) {
      return entity;
    }
    for (int[] value : values[side]) {
      if (value[entity] != 0) {
        return value[entity] - 1;
      }
    }
    return -1;
  }

  /** Adds a triple if it is new and allowed. Both entities must be in their pools. */
  boolean add(int subject, int object) {
    if ((subject == object ? relation.rule.noLoops() : relation.rule.loopsOnly())
        || isTaken(0, subject, object)
        || isTaken(1, object, subject)) {
      return false;
    }
    for (int i = 0; i < oneWay.length; i++) {
      if (isReversed[i]
          ? oneWay[i].contains(subject, object)
          : oneWay[i].contains(object, subject)) {
        return false;
      }
    }
    if (!relation.triples.add(subject, object)) {
      return false;
    }
    enter(subject, object);
    return true;
  }

  private boolean isTaken(int side, int entity, int other) {
    for (int[] value : values[side]) {
      if (value[entity] != 0 && value[entity] != other + 1) {
        return true;
      }
    }
    return false;
  }

  private void enter(int subject, int object) {
    for (int i = 0; i < oneWay.length; i++) {
      oneWay[i].add(isReversed[i] ? object : subject, isReversed[i] ? subject : object);
    }
    for (int[] value : values[0]) {
      value[subject] = object + 1;
    }
    for (int[] value : values[1]) {
      value[object] = subject + 1;
    }
  }
}
