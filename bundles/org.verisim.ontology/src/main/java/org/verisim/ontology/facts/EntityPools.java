package org.verisim.ontology.facts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.ontology.schema.Taxonomy;

/**
 * For each list of classes that a domain or range asks for, the entities that have them all.
 * Invariant: every member of a pool has all its classes. Filling them costs their total size, and a
 * pool asks each entity at most once for each reach.
 */
final class EntityPools {
  /** Who may be given hidden classes, from the most natural choice to the least. */
  enum Reach {
    UNTYPED,
    /** Those whose stated class is above the hidden one. */
    IN_LINE,
    ANY
  }

  /** The entities with some classes, stated or hidden. It only grows. */
  final class Pool {
    private final List<Integer> classes;
    private final IntList members = new IntList();
    private final BitSet isMember = new BitSet();
    private final int start = random.nextInt(Math.max(1, entities.size()));

    /** For each reach, how many entities were asked. One that was refused stays refused. */
    private final int[] asked = new int[Reach.values().length];

    private @Nullable ZipfSampler popularity;

    private Pool(List<Integer> classes) {
      this.classes = classes;
    }

    int size() {
      return members.size();
    }

    int get(int position) {
      return members.get(position);
    }

    boolean contains(int entity) {
      return isMember.get(entity);
    }

    /** Shared by the threads, during whose work no pool grows. */
    synchronized ZipfSampler popularity(double exponent) {
      if (popularity == null || popularity.size() != members.size()) {
        popularity = new ZipfSampler(members.toArray(), exponent, progress);
      }
      return popularity;
    }

    /** Takes in others until it has so many members, or none within reach is left. */
    void growTo(double size, Reach furthest) {
      for (Reach reach : EnumSet.range(Reach.UNTYPED, furthest)) {
        while (members.size() < size && asked[reach.ordinal()] < entities.size()) {
          progress.poll(asked[reach.ordinal()]);
          recruit((start + asked[reach.ordinal()]++) % entities.size(), reach);
        }
      }
    }

    /** Whether the entity is a member now. */
    boolean recruit(int entity, Reach reach) {
      if (!isMember.get(entity)
          && (reach == Reach.ANY
              || entities.classCount(entity) == 0
              || (reach == Reach.IN_LINE && entities.isInLine(entity, classes)))
          && entities.admit(entity, classes)) {
        add(entity);
      }
      return isMember.get(entity);
    }

    private void add(int entity) {
      members.add(entity);
      isMember.set(entity);
    }
  }

  private final TypedEntities entities;
  private final SplittableRandom random;
  private final Progress progress;
  private final Map<List<Integer>, Pool> pools = new HashMap<>();

  EntityPools(
      TypedEntities entities,
      Taxonomy taxonomy,
      List<List<Integer>> demands,
      SplittableRandom random,
      Progress progress) {
    this.entities = entities;
    this.random = random;
    this.progress = progress;
    List<List<Pool>> byFirstClass =
        Stream.<List<Pool>>generate(ArrayList::new).limit(taxonomy.size()).toList();
    for (List<Integer> classes : demands.stream().distinct().toList()) {
      Pool pool = new Pool(classes);
      pools.put(classes, pool);
      if (classes.isEmpty()) {
        IntStream.range(0, entities.size()).forEach(pool::add);
      } else {
        byFirstClass.get(classes.get(0)).add(pool);
      }
    }
    Pool[][] candidates =
        IntStream.range(0, taxonomy.size())
            .mapToObj(
                c ->
                    Arrays.stream(taxonomy.ancestors(c))
                        .mapToObj(byFirstClass::get)
                        .flatMap(List::stream)
                        .toArray(Pool[]::new))
            .toArray(Pool[][]::new);
    for (int entity = 0; entity < entities.size(); entity++) {
      progress.poll(entity);
      for (int i = 0; i < entities.classCount(entity); i++) {
        for (Pool pool : candidates[entities.statedClass(entity, i)]) {
          if (!pool.contains(entity)
              && (pool.classes.size() == 1 || entities.isIn(entity, pool.classes))) {
            pool.add(entity);
          }
        }
      }
    }
  }

  /** The pool of one of the demands. */
  Pool of(List<Integer> classes) {
    return Objects.requireNonNull(pools.get(classes));
  }
}
