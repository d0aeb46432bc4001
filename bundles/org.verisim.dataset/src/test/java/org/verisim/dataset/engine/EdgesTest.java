package org.verisim.dataset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EdgesTest {
  private static final String PROPERTIES =
      """
      'properties': [{'name': 'kind', 'type': 'string', 'generator': {'kind': 'choice', 'values': {'x': 5, 'y': 3, 'z': 2}}},
        {'name': 'year', 'type': {'kind': 'integer', 'min': %d, 'max': %d}}]""";
  private static final String POWER_LAW = "{'kind': 'powerLaw', 'exponent': 2.3}";
  private static final String SAME = "'match': {'source': 'kind', 'target': 'kind', 'same': 0.8}";

  @TempDir Path folder;

  /** Edges from the type A to the type A or B, which have so many nodes each. */
  private Made made(int nodes, String target, String rest) {
    return Made.of(
        folder,
        "'nodes': [{'name': 'A', 'count': %d, %s}, {'name': 'B', 'count': %d, %s}], 'edges': [{'name': 'e', 'source': 'A', 'target': '%s', %s}]"
            .formatted(
                nodes,
                PROPERTIES.formatted(0, 60),
                nodes,
                PROPERTIES.formatted(40, 100),
                target,
                rest));
  }

  private static double shareOf(Made made, String target, String sourceKind, String targetKind) {
    List<String> from = made.column("A", "kind");
    List<String> to = made.column(target, "kind");
    return Made.share(
        made.edges("e"),
        edge -> from.get(edge.get(0)).equals(sourceKind) && to.get(edge.get(1)).equals(targetKind));
  }

  private static double sameShare(Made made, String target) {
    List<String> from = made.column("A", "kind");
    List<String> to = made.column(target, "kind");
    return Made.share(made.edges("e"), edge -> from.get(edge.get(0)).equals(to.get(edge.get(1))));
  }

  private static double clustering(Made made) {
    Map<Integer, Set<Integer>> near = new HashMap<>();
    for (List<Integer> edge : made.edges("e")) {
      near.computeIfAbsent(edge.get(0), node -> new HashSet<>()).add(edge.get(1));
      near.computeIfAbsent(edge.get(1), node -> new HashSet<>()).add(edge.get(0));
    }
    return near.values().stream()
        .filter(own -> own.size() > 1)
        .mapToDouble(
            own ->
                own.stream()
                        .mapToLong(
                            other ->
                                near.getOrDefault(other, Set.of()).stream()
                                    .filter(own::contains)
                                    .count())
                        .sum()
                    / (own.size() * (own.size() - 1.0)))
        .average()
        .orElseThrow();
  }

  @Test
  void everyStructureGivesExactlyItsEdgesWithoutLoopsOrRepeats() {
    for (String structure :
        List.of(
            "'degrees'",
            "'degrees', 'out': " + POWER_LAW,
            "'rmat'",
            "'sdg'",
            "'bter', 'clustering': 0.3, 'degrees': " + POWER_LAW)) {
      for (boolean directed : List.of(true, false)) {
        Made made =
            made(
                9_001,
                "A",
                "'count': 33001, 'directed': "
                    + directed
                    + ", 'structure': {'kind': "
                    + structure
                    + "}");

        assertEquals(
            33_001,
            made.edges("e").stream()
                .filter(edge -> !edge.get(0).equals(edge.get(1)) && Collections.max(edge) < 9_001)
                .map(edge -> directed ? edge : Set.copyOf(edge))
                .distinct()
                .count(),
            structure);
      }
    }
  }

  @Test
  void everyPairCanBeJoined() {
    assertEquals(30 * 29, Set.copyOf(made(30, "A", "'count': 870").edges("e")).size());
    assertEquals(
        30 * 29 / 2,
        made(30, "A", "'count': 435, 'directed': false").edges("e").stream()
            .map(Set::copyOf)
            .distinct()
            .count());
  }

  @Test
  void givenDegreesHoldExactlyAtBothEnds() {
    Made made =
        made(
            10_000,
            "B",
            "'structure': {'kind': 'degrees', 'out': {'kind': 'choice', 'values': {'2': 3, '10': 1}}, 'in': {'kind': 'choice', 'values': [4]}}");

    assertEquals(
        Map.of(2L, 7500L, 10L, 2500L),
        made.degrees("e", 0).values().stream()
            .collect(Collectors.groupingBy(degree -> degree, Collectors.counting())));
    assertEquals(Set.of(4L), Set.copyOf(made.degrees("e", 1).values()));
    assertEquals(
        Set.of(3L),
        Set.copyOf(
            made(
                    1000,
                    "A",
                    "'directed': false, 'structure': {'kind': 'degrees', 'out': {'kind': 'choice', 'values': [3]}}")
                .degrees("e", 0, 1)
                .values()));
  }

  @Test
  void powerLawHasItsExponent() {
    Collection<Long> degrees =
        made(
                20_000,
                "B",
                "'count': 80000, 'structure': {'kind': 'degrees', 'out': " + POWER_LAW + "}")
            .degrees("e", 0)
            .values();

    // The estimator of Clauset, Shalizi and Newman, from degree 6 on.
    assertEquals(
        2.3,
        1
            + 1
                / degrees.stream()
                    .filter(degree -> degree >= 6)
                    .mapToDouble(degree -> Math.log(degree / 5.5))
                    .average()
                    .orElseThrow(),
        0.05);
  }

  @Test
  void rmatFavoursItsFirstRow() {
    Made made =
        made(
            1 << 12,
            "B",
            "'count': 40000, 'structure': {'kind': 'rmat', 'a': 0.45, 'b': 0.25, 'c': 0.15}");

    assertEquals(
        40_000 * Math.pow(0.7, 12), (double) Collections.max(made.degrees("e", 0).values()), 70);
    assertEquals(
        40_000 * Math.pow(0.6, 12), (double) Collections.max(made.degrees("e", 1).values()), 30);
  }

  @Test
  void bterHasItsClusteringAndKeepsItUnderAMatch() {
    String bter =
        "'directed': false, 'count': 30000, 'structure': {'kind': 'bter', 'clustering': 0.3, 'degrees': "
            + POWER_LAW
            + "}";
    assertEquals(0.3, clustering(made(8000, "A", bter)), 0.03);

    Made matched = made(8000, "A", bter + ", " + SAME);

    assertEquals(0.3, clustering(matched), 0.03);
    assertEquals(0.8, sameShare(matched, "A"), 0.005);
  }

  @Test
  void matchAndConstraintChangeNoDegree() {
    String structure =
        "'count': 40000, 'structure': {'kind': 'degrees', 'out': "
            + POWER_LAW
            + ", 'in': {'kind': 'normal', 'mean': 5, 'deviation': 2}}";
    Made free = made(8000, "B", structure);
    List<Map<Integer, Long>> degrees = List.of(free.degrees("e", 0), free.degrees("e", 1));

    Made made =
        made(
            8000,
            "B",
            structure
                + ", "
                + SAME
                + ", 'constraints': [{'left': 'source.year', 'operator': '<', 'right': 'target.year'}]");

    double[] from = made.numbers("A", "year");
    double[] to = made.numbers("B", "year");
    assertEquals(degrees, List.of(made.degrees("e", 0), made.degrees("e", 1)));
    assertEquals(0.8, sameShare(made, "B"), 0.005);
    assertEquals(1, Made.share(made.edges("e"), edge -> from[edge.get(0)] < to[edge.get(1)]));
  }

  @Test
  void jointTableHoldsAtFreeEndsAndWarnsAtFixedOnes() {
    String joint =
        "'match': {'source': 'kind', 'target': 'kind', 'joint': [{'source': 'x', 'target': 'z', 'weight': 1}, {'source': 'y', 'target': 'x', 'weight': 3}]}";

    Made made = made(5000, "B", joint);

    assertEquals(0.25, shareOf(made, "B", "x", "z"), 0.002);
    assertEquals(0.75, shareOf(made, "B", "y", "x"), 0.002);
    assertEquals(List.of(), made.outcome().warnings());
    assertTrue(
        made(5000, "B", joint + ", 'structure': {'kind': 'degrees', 'out': " + POWER_LAW + "}")
            .outcome()
            .warnings()
            .toString()
            .contains("miss the match"));
  }

  @Test
  void cardinalitiesHoldUnderAMatch() {
    Made oneToMany = made(20_000, "B", "'cardinality': 'one-to-many', " + SAME);
    assertEquals(
        List.of(20_000, 20_000),
        List.of(oneToMany.edges("e").size(), oneToMany.degrees("e", 1).size()));
    assertEquals(0.8, sameShare(oneToMany, "B"), 0.005);
    assertEquals(
        900,
        made(1000, "B", "'count': 900, 'cardinality': 'many-to-one', " + SAME)
            .degrees("e", 0)
            .size());
    Made oneToOne = made(1000, "B", "'cardinality': 'one-to-one', " + SAME);
    assertEquals(
        List.of(1000, 1000),
        List.of(oneToOne.degrees("e", 0).size(), oneToOne.degrees("e", 1).size()));
    assertEquals(
        800,
        made(1000, "A", "'count': 400, 'directed': false, 'cardinality': 'one-to-one', " + SAME)
            .degrees("e", 0, 1)
            .size());
  }

  @Test
  void oneToOneEdgesUseSpareNodesToKeepAConstraint() {
    Made made =
        made(
            1000,
            "B",
            "'count': 100, 'cardinality': 'one-to-one', 'constraints': [{'left': 'source.year', 'operator': '>', 'right': 'target.year'}]");

    double[] from = made.numbers("A", "year");
    double[] to = made.numbers("B", "year");
    assertEquals(
        List.of(100, 100), List.of(made.degrees("e", 0).size(), made.degrees("e", 1).size()));
    assertEquals(1, Made.share(made.edges("e"), edge -> from[edge.get(0)] > to[edge.get(1)]));
  }

  @Test
  void edgePropertyLiesBetweenItsEnds() {
    Made made =
        made(
            1000,
            "B",
            """
        'properties': [{'name': 'when', 'type': {'kind': 'integer', 'min': 0, 'max': 55}}], 'constraints': [
          {'left': 'when', 'operator': '>', 'right': 'source.year'}, {'left': 'target.year', 'operator': '>', 'right': 'when'},
          {'left': 'target.kind', 'operator': '==', 'right': 'source.kind'}]""");

    double[] from = made.numbers("A", "year");
    double[] to = made.numbers("B", "year");
    for (var row : made.rows("e")) {
      int when = Integer.parseInt(row.get("when"));
      assertTrue(
          from[Integer.parseInt(row.get("source"))] < when
              && when < to[Integer.parseInt(row.get("target"))]
              && when <= 55);
    }
    assertEquals(1, sameShare(made, "B"));
  }

  @Test
  void sampleIsCopiedOrImitated() throws IOException {
    Path file = Files.writeString(folder.resolve("sample.txt"), "a b\nb c\nc a\nc d\nc d\nd d\n");
    String plan =
        "'nodes': [{'name': 'A'}], 'edges': [{'name': 'e', 'source': 'A', 'target': 'A', 'structure': {'kind': '%s', 'file': '"
            + file.toString().replace('\\', '/')
            + "'}}]";

    assertEquals(
        List.of(List.of(0, 1), List.of(1, 2), List.of(2, 0), List.of(2, 3)),
        Made.of(folder, plan.formatted("sample")).edges("e"));
    assertEquals(
        List.of(6, 7),
        Made.of(folder, "'scale': {'nodes': 8}, " + plan.formatted("sample")).edges("e").get(7));
    Made like = Made.of(folder, "'scale': {'nodes': 400}, " + plan.formatted("like"));
    assertEquals(
        Map.of(1L, 200L, 2L, 100L),
        like.degrees("e", 0).values().stream()
            .collect(Collectors.groupingBy(degree -> degree, Collectors.counting())));
  }
}
