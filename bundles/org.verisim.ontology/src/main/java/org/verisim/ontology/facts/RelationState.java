package org.verisim.ontology.facts;

import java.util.List;
import java.util.stream.IntStream;
import org.verisim.base.IntList;
import org.verisim.ontology.facts.EntityPools.Pool;
import org.verisim.ontology.facts.EntityPools.Reach;
import org.verisim.ontology.schema.RoleHierarchy;

/** A usable relation while its triples are made. Side 0 is the subject's, and 1 the object's. */
final class RelationState {
  /**
   * Of all pairs, and of a functional side, one in so many is used unless there is no other way.
   */
  private static final double PAIRS_PER_TRIPLE = 4;

  private static final double ENTITIES_PER_VALUE = 1.25;

  /** The last few triples would have to be searched for. */
  private static final double FULLEST = 0.9;

  final int number;
  final RoleHierarchy.Rule rule;
  final EntityPairs triples = new EntityPairs();

  /** For each side, entities that are in no triple yet and are to get one here. */
  final List<IntList> newcomers = List.of(new IntList(), new IntList());

  int quota;

  /** Whether no further triple fits, with the pools as they are. */
  boolean isFull;

  private final Pool[] pools;

  /** For each side, how many sides of relations use up the same functional role; 0 if none. */
  private final int[] sharers;

  RelationState(int number, RoleHierarchy.Rule rule, EntityPools all, int[] usesOfRole) {
    this.number = number;
    this.rule = rule;
    pools = new Pool[] {all.of(rule.subject().classes()), all.of(rule.object().classes())};
    sharers =
        IntStream.of(0, 1)
            .map(
                side ->
                    rule.end(side).functional().stream()
                        .mapToInt(role -> usesOfRole[role])
                        .max()
                        .orElse(0))
            .toArray();
  }

  Pool pool(int side) {
    return pools[side];
  }

  /** The most triples that it could have among so many entities, whatever their classes. */
  static long bound(RoleHierarchy.Rule rule, long entities) {
    long pairs =
        entities
            * (rule.noLoops() ? entities - 1 : entities)
            / (rule.asymmetric().isEmpty() ? 1 : 2);
    return rule.subject().functional().isEmpty() && rule.object().functional().isEmpty()
        ? pairs
        : Math.min(pairs, entities);
  }

  /** How many triples fit with ease. */
  int room() {
    double pairs = (double) pools[0].size() * pools[1].size();
    double room = pairs / PAIRS_PER_TRIPLE;
    for (int side = 0; side < 2; side++) {
      if (sharers[side] > 0) {
        room = Math.min(room, pools[side].size() / (ENTITIES_PER_VALUE * sharers[side]));
      }
    }
    return pairs == 0 ? 0 : (int) Math.max(1, room);
  }

  /** How many triples may fit at a pinch, when relations that share a role repeat each other. */
  int brim() {
    double brim =
        pools[0].size()
            * (pools[1].size() - 1.0)
            / (rule.asymmetric().isEmpty() && rule.order() < 0 ? 1 : 2);
    for (int side = 0; side < 2; side++) {
      if (sharers[side] > 0) {
        brim = Math.min(brim, pools[side].size());
      }
    }
    return (int) Math.max(room(), FULLEST * brim);
  }

  /** Grows the pools until so many triples fit with ease, as far as the reach allows. */
  void makeRoom(double count, Reach reach) {
    for (int side = 0; side < 2; side++) {
      pools[side].growTo(
          Math.max(Math.sqrt(PAIRS_PER_TRIPLE * count), ENTITIES_PER_VALUE * sharers[side] * count),
          reach);
    }
    for (int side = 0; side < 2; side++) {
      pools[side].growTo(PAIRS_PER_TRIPLE * count / Math.max(1, pools[1 - side].size()), reach);
    }
  }
}
