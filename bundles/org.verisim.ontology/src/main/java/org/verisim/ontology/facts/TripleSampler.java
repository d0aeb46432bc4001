package org.verisim.ontology.facts;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;
import org.verisim.ontology.facts.EntityPools.Pool;
import org.verisim.ontology.schema.IntegerShares;

/**
 * Fills one relation up to its quota: by sampling, which takes constant time for a triple while
 * there is room, and then by trying every pair that is left. This is rejection sampling, in which
 * only the {@link TripleGuard} admits a triple. The exhaustive part can cost the product of the
 * pools.
 */
final class TripleSampler {
  private static final int FAILURES = 64;
  private static final int FAILURES_WITH_SKEW = 8;

  private final RelationState relation;
  private final TripleGuard guard;
  private final @Nullable ZipfSampler[] popularity = new ZipfSampler[2];
  private final SplittableRandom random;
  private final Progress progress;

  TripleSampler(
      RelationState relation,
      TripleGuard guard,
      double skew,
      SplittableRandom random,
      Progress progress) {
    this.relation = relation;
    this.guard = guard;

    this.random = random;
    this.progress = progress;
    relation.triples.reserve(relation.quota);
    for (int side = 0; side < 2; side++) {
      popularity[side] =
          skew == 0 || guard.isFunctional(side) ? null : relation.pool(side).popularity(skew);
    }
  }

  /** Gives each booked entity a triple. */
  void seatNewcomers() {
    IntList subjects = relation.newcomers.get(0);
    IntList objects = relation.newcomers.get(1);
    // Newcomers are linked to each other only as far as the quota demands it.
    int together = subjects.size() + objects.size() - relation.quota;
    for (; together > 0 && isOpen(); together--) {
      progress.poll(together);
      int subject = takeAny(subjects);
      int object = takeAny(objects);
      if (!link(subject, object)) {
        seat(0, subject);
        seat(1, object);
      }
    }
    for (int side = 0; side < 2; side++) {
      IntList waiting = relation.newcomers.get(side);
      while (!waiting.isEmpty()) {
        progress.poll(waiting.size());
        seat(side, waiting.removeLast());
      }
    }
  }

  /** Repeats up to half a quota of triples that imply triples of this relation. */
  void restate(EntityPairs source, boolean isReversed) {
    int count = Math.min(source.size(), relation.quota / 2);
    for (int i = 0; i < count && isOpen(); i++) {
      progress.poll(i);
      tryPair(isReversed ? 1 : 0, source.subject(i), source.object(i));
    }
  }

  /** Draws triples until it has so many, or draws keep failing. */
  void sample(int count) {

    int failures = relation.room() == 0 ? FAILURES : 0;
    while (relation.triples.size() < count && failures < FAILURES) {
      failures = link(draw(0, failures), draw(1, failures)) ? 0 : failures + 1;
      progress.poll(relation.triples.size());
    }
  }

  /** Reaches the quota, or else marks the relation as full. */
  void exhaust() {
    if (isOpen()) {
      IntList subjects = unpartnered(0);
      IntList objects = unpartnered(1);
      // One side takes the entities of a functional other side in turn, so that no hub arises.
      boolean swap = guard.isFunctional(1) && !guard.isFunctional(0);
      for (int i = 0; i < (swap ? objects : subjects).size() && isOpen(); i++) {
        progress.checkCancelled();
        pairUp(swap ? 1 : 0, (swap ? objects : subjects).get(i), swap ? subjects : objects);
      }
    }
    for (int i = 0; i < relation.pool(0).size() && isOpen(); i++) {
      tryPair(0, relation.pool(0).get(i), relation.pool(0).get(i));
    }
    relation.isFull |= isOpen();
  }

  private boolean isOpen() {
    return relation.triples.size() < relation.quota;
  }

  /** Links each entity whose partner is fixed to that one, and returns the others. */
  private IntList unpartnered(int side) {
    IntList free = new IntList();
    Pool pool = relation.pool(side);
    for (int i : IntegerShares.shuffled(IntStream.range(0, pool.size()).toArray(), random)) {
      int partner = guard.partner(side, pool.get(i));
      if (partner < 0) {
        free.add(pool.get(i));
      } else if (isOpen()) {
        tryPair(side, pool.get(i), partner);
      }
    }
    return free;
  }

  private void pairUp(int side, int entity, IntList others) {
    int start = others.isEmpty() ? 0 : random.nextInt(others.size());
    for (int tried = 0; tried < others.size() && isOpen() && guard.partner(side, entity) < 0; ) {
      int position = (start + tried) % others.size();
      int other = others.get(position);
      if (guard.partner(1 - side, other) >= 0) {
        others.swapRemove(position);
      } else {
        if (other != entity) {
          tryPair(side, entity, other);
        }
        tried++;
      }
    }
    int partner = guard.partner(side, entity);
    if (partner >= 0 && isOpen()) {
      tryPair(side, entity, partner);
    }
  }

  private boolean tryPair(int side, int entity, int other) {
    return relation.pool(side).contains(entity)
        && relation.pool(1 - side).contains(other)
        && (side == 0 ? guard.add(entity, other) : guard.add(other, entity));
  }

  /** After some failures the hubs are taken to be saturated. */
  private int draw(int side, int failures) {
    ZipfSampler skewed = popularity[side];
    return skewed != null && failures < FAILURES_WITH_SKEW
        ? skewed.draw(random)
        : relation.pool(side).get(random.nextInt(relation.pool(side).size()));
  }

  private int takeAny(IntList entities) {
    int position = random.nextInt(entities.size());
    int entity = entities.get(position);
    entities.swapRemove(position);
    return entity;
  }

  private void seat(int side, int entity) {
    Pool others = relation.pool(1 - side);
    if (relation.rule.loopsOnly() && isOpen()) {
      tryPair(side, entity, entity);
    }

    for (int tries = 0; tries < FAILURES && isOpen() && others.size() > 0; tries++) {
      int other = draw(1 - side, tries);
      if (side == 0 ? link(entity, other) : link(other, entity)) {
        return;
      }
    }
  }

  /** Adds no loops, and keeps a transitive relation acyclic, as real ones are. */
  private boolean link(int subject, int object) {
    int order = relation.rule.order();
    if (order >= 0
        && SeedStreams.derive(order / 2, subject) < SeedStreams.derive(order / 2, object)
            == (order % 2 == 0)
        && relation.pool(0).contains(object)
        && relation.pool(1).contains(subject)) {
      return guard.add(object, subject);
    }
    return subject != object && guard.add(subject, object);
  }
}
