package org.verisim.ontology.facts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.ontology.facts.EntityPools.Pool;
import org.verisim.ontology.facts.EntityPools.Reach;

/**
 * Books each entity into one side of one relation, so that it is in a triple. The smallest pools
 * choose first, since the members of the large ones have other chances. The greedy method is our
 * own. Invariant: no entity is booked twice, and no side beyond its quota. It costs the sizes of
 * the pools, and the sides for each entity that is in none.
 */
final class EntityCoverage {
  private record Side(Pool pool, IntList booked, int quota) {}

  private EntityCoverage() {}

  static void book(
      List<RelationState> relations, int entities, SplittableRandom random, Progress progress) {
    List<Side> sides =
        relations.stream()
            .flatMap(
                relation ->
                    IntStream.of(0, 1)
                        .mapToObj(
                            side ->
                                new Side(
                                    relation.pool(side),
                                    relation.newcomers.get(side),
                                    relation.quota)))
            .sorted(Comparator.comparingInt(side -> side.pool().size()))
            .collect(Collectors.toCollection(ArrayList::new));
    BitSet booked = new BitSet(entities);
    Map<Pool, Integer> passed = new HashMap<>();
    double fairShare = (double) entities / Math.max(1, sides.stream().mapToLong(Side::quota).sum());
    for (double share : new double[] {Math.min(1, 2 * fairShare), 1}) {
      for (Side side : sides) {
        progress.checkCancelled();
        int next = passed.getOrDefault(side.pool(), 0);
        for (; next < side.pool().size() && side.booked().size() < share * side.quota(); next++) {
          int entity = side.pool().get(next);
          if (!booked.get(entity)) {
            booked.set(entity);
            side.booked().add(entity);
          }
        }
        passed.put(side.pool(), next);
      }
    }
    for (Reach reach : EnumSet.range(Reach.IN_LINE, Reach.ANY)) {
      sides.removeIf(side -> side.booked().size() >= side.quota());
      for (int entity = booked.nextClearBit(0);
          entity < entities && !sides.isEmpty();
          entity = booked.nextClearBit(entity + 1)) {
        progress.checkCancelled();
        booked.set(entity, recruit(entity, sides, reach, random));
      }
    }
  }

  /**
   * Puts each entity that is still in no triple in the place of one that has several. Being new, it
   * can break no trait, unless the other end may have only one value.
   */
  static void mend(List<RelationState> relations, FactBase facts, Progress progress) {
    BitSet linked = facts.linked();
    int entities = facts.entities().size();
    if (linked.cardinality() == entities) {
      return;
    }
    int[] degrees = facts.degrees();
    for (RelationState relation : relations) {
      for (int side = 0; side < 2; side++) {
        progress.checkCancelled();
        boolean isFree =
            !relation.rule.loopsOnly() && relation.rule.end(1 - side).functional().isEmpty();
        int entity = linked.nextClearBit(0);
        for (int i = 0; isFree && i < relation.triples.size() && entity < entities; i++) {
          int holder = relation.triples.end(i, side);
          while (degrees[holder] > 1
              && entity < entities
              && !relation.pool(side).recruit(entity, Reach.ANY)) {
            entity = linked.nextClearBit(entity + 1);
          }
          if (degrees[holder] > 1 && entity < entities) {
            relation.triples.replace(i, side, entity);
            degrees[holder]--;
            linked.set(entity);
            entity = linked.nextClearBit(entity);
          }
        }
      }
    }
  }

  private static boolean recruit(
      int entity, List<Side> sides, Reach reach, SplittableRandom random) {
    int start = random.nextInt(sides.size());
    for (int i = 0; i < sides.size(); i++) {
      int position = (start + i) % sides.size();
      Side side = sides.get(position);
      if (side.pool().recruit(entity, reach)) {
        side.booked().add(entity);
        if (side.booked().size() >= side.quota()) {
          sides.remove(position);
        }
        return true;
      }
    }
    return false;
  }
}
