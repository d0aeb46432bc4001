package org.verisim.ontology.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A domain or range that any one of several classes satisfies.
 *
 * @param role whose subjects it is about, numbered as in {@link RoleHierarchy}
 */
public record ClassUnion(int role, List<Integer> classes) {
  /**
   * The given classes, and one of each union that they do not satisfy yet. Of a union with none
   * that fits, one is added all the same, so that the result shows the clash.
   *
   * @param turn varies the choice
   */
  static List<Integer> satisfy(
      List<ClassUnion> unions,
      List<Integer> given,
      int turn,
      Taxonomy taxonomy,
      Predicate<List<Integer>> fit) {
    List<Integer> chosen = new ArrayList<>(given);
    for (ClassUnion union : unions) {
      List<Integer> choices = union.classes;
      if (chosen.stream().noneMatch(c -> choices.stream().anyMatch(d -> taxonomy.isBelow(c, d)))) {
        chosen.add(
            IntStream.range(turn, turn + choices.size())
                .mapToObj(i -> choices.get(i % choices.size()))
                .filter(c -> fit.test(Stream.concat(chosen.stream(), Stream.of(c)).toList()))
                .findFirst()
                .orElse(choices.get(0)));
      }
    }
    return chosen;
  }
}
