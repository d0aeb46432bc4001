package org.verisim.ontology.facts;

import java.util.List;
import java.util.function.IntPredicate;
import org.verisim.base.IntList;
import org.verisim.ontology.schema.Taxonomy;

/**
 * The entities and their classes. Besides its stated classes an entity may have hidden ones, which
 * are not written but follow from domains and ranges. No two classes of an entity clash.
 */
public final class TypedEntities {
  private final Taxonomy taxonomy;
  private final int[] starts;
  private final IntList stated;

  /** For each entity, the newest link of its chain of hidden classes, counted from 1. */
  private final int[] newest;

  private final IntList hiddenClass = new IntList();
  private final IntList older = new IntList();

  /** The classes of entity e are those from {@code starts[e]} up to {@code starts[e + 1]}. */
  TypedEntities(Taxonomy taxonomy, int[] starts, IntList stated) {
    this.taxonomy = taxonomy;
    this.starts = starts;
    this.stated = stated;
    newest = new int[starts.length - 1];
  }

  public int size() {
    return newest.length;
  }

  public int classCount(int entity) {
    return starts[entity + 1] - starts[entity];
  }

  public int statedClass(int entity, int position) {
    return stated.get(starts[entity] + position);
  }

  /** Whether the stated classes imply all of these. */
  boolean isIn(int entity, List<Integer> classes) {
    for (int c : classes) {
      if (!hasStated(entity, own -> taxonomy.isBelow(own, c))) {
        return false;
      }
    }
    return true;
  }

  /** Whether each of these is above or below a stated class. */
  boolean isInLine(int entity, List<Integer> classes) {
    for (int c : classes) {
      if (!hasStated(entity, own -> taxonomy.inLine(own, c))) {
        return false;
      }
    }
    return true;
  }

  /** Adds hidden classes, unless one of them clashes with a class that the entity has. */
  boolean admit(int entity, List<Integer> classes) {
    for (int c : classes) {
      if (hasStated(entity, own -> taxonomy.clash(own, c))) {
        return false;
      }
      for (int link = newest[entity]; link > 0; link = older.get(link - 1)) {
        if (taxonomy.clash(hiddenClass.get(link - 1), c)) {
          return false;
        }
      }
    }
    for (int c : classes) {
      hiddenClass.add(c);
      older.add(newest[entity]);
      newest[entity] = older.size();
    }
    return true;
  }

  boolean hasStated(int entity, IntPredicate test) {
    for (int i = starts[entity]; i < starts[entity + 1]; i++) {
      if (test.test(stated.get(i))) {
        return true;
      }
    }
    return false;
  }
}
