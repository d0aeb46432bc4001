package org.verisim.dataset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.verisim.base.InputException;
import org.verisim.dataset.plan.DatasetPlan;

class FaultsTest {
  @TempDir Path folder;

  private void assertRefused(String words, String members) {
    String message =
        String.valueOf(
            assertThrows(
                    InputException.class, () -> Made.of(folder.resolve("out"), members), members)
                .getMessage());
    assertTrue(message.startsWith("plan.json:2:") && message.contains(words), message);
    assertFalse(Files.exists(folder.resolve("out")));
  }

  private void assertPropertyRefused(String words, String rest) {
    assertRefused(
        words,
        "'nodes': [{'name': 'N', 'count': 100, 'properties': [{'name': 'other', 'type': 'integer'},\n{'name': 'p', "
            + rest
            + "}]}]");
  }

  private void assertEdgeRefused(String words, String rest) {
    assertRefused(
        words,
        "'nodes': [{'name': 'N', 'count': 10, 'properties': [{'name': 'a', 'type': 'integer', 'generator': 1}, {'name': 's', 'type': 'string'}]}],"
            + "'edges': [\n{'name': 'e', 'source': 'N', 'target': 'N', "
            + rest
            + "}]");
  }

  @Test
  void faultsOfPropertiesHaveTheirLineAndWriteNothing() {
    assertPropertyRefused("did you mean 'integer'", "'type': 'integr'");
    assertPropertyRefused("did you mean 'unique'", "'type': 'integer', 'uniqe': true");
    assertPropertyRefused(
        "makes numbers",
        "'type': 'string', 'generator': {'kind': 'normal', 'mean': 1, 'deviation': 1}");
    assertPropertyRefused(
        "not of the type integer",
        "'type': 'integer', 'generator': {'kind': 'choice', 'values': [1, 1.5]}");
    assertPropertyRefused("not of the type date", "'type': {'kind': 'date', 'min': '2023-02-29'}");
    assertPropertyRefused(
        "a weight cannot be",
        "'type': 'string', 'generator': {'kind': 'choice', 'values': {'a': -1, 'b': 2}}");
    assertPropertyRefused(
        "weight above 0", "'type': 'string', 'generator': {'kind': 'choice', 'values': {'a': 0}}");
    assertPropertyRefused(
        "only 99 values for 100 rows",
        "'type': {'kind': 'integer', 'min': 1, 'max': 99}, 'unique': true");
    assertPropertyRefused(
        "only 90 values", "'type': {'kind': 'string', 'pattern': '[1-9][0-9]'}, 'unique': true");
    assertPropertyRefused(
        "must show the id",
        "'type': 'string', 'unique': true, 'generator': {'kind': 'template', 'text': '{other}{id}'}");
    assertPropertyRefused(
        "cycle (p -> p)", "'type': 'integer', 'generator': {'kind': 'copy', 'of': 'p'}");
    assertPropertyRefused(
        "its generator gives",
        "'type': {'kind': 'string', 'maxLength': 2}, 'generator': {'kind': 'fullName'}");
    assertPropertyRefused(
        "no case",
        "'type': 'string', 'generator': {'kind': 'when', 'on': 'other', 'cases': {'1': 'a'}}");
    assertPropertyRefused(
        "no such file",
        "'type': 'string', 'generator': {'kind': 'dictionary', 'file': 'missing.txt'}");
    assertPropertyRefused("no string that fits", "'type': {'kind': 'string', 'pattern': '(?=a)b'}");
    assertPropertyRefused(
        "no string of these lengths",
        "'type': {'kind': 'string', 'pattern': 'a{3}', 'maxLength': 2}");
    assertPropertyRefused(
        "look-around", "'type': {'kind': 'string', 'pattern': '(?!a).{9}'}, 'unique': true");
    assertPropertyRefused("well-formed", "'type': 'string',,");
  }

  @Test
  void faultsOfEdgesHaveTheirLineAndWriteNothing() {
    assertEdgeRefused("room for 90", "'count': 91");
    assertEdgeRefused("many-to-many", "'cardinality': 'one-to-one', 'structure': {'kind': 'rmat'}");
    assertEdgeRefused("between 0 and 1", "'match': {'source': 'a', 'target': 'a', 'same': 70}");
    assertEdgeRefused("cannot be compared", "'match': {'source': 'a', 'target': 's', 'same': 0.7}");
    assertEdgeRefused(
        "too few pairs",
        "'constraints': [{'left': 'source.a', 'operator': '<', 'right': 'target.a'}]");
    assertEdgeRefused(
        "mean degree of 5.00",
        "'count': 50, 'structure': {'kind': 'degrees', 'out': {'kind': 'uniform', 'min': 1, 'max': 2}}");
  }

  @Test
  void allFaultsAreToldAtOnceAndNoneTwice() {
    DatasetPlan plan =
        Made.plan(
            """
        'types': [{'name': 'Loop', 'type': {'kind': 'list', 'of': 'Loop'}}],
        'nodes': [{'name': '../N', 'properties': [{'name': 'l', 'type': 'Loop'},
          {'name': 'a', 'type': 'integer', 'generator': {'kind': 'copy', 'of': 'b'}},
          {'name': 'b', 'type': 'integer', 'generator': {'kind': 'copy', 'of': 'a'}}]}],
        'edges': [{'name': 'e', 'source': '../N', 'target': 'M'}]""");

    assertEquals(
        List.of(1, 2, 4, 5),
        DatasetPlanner.check(plan).stream().map(fault -> fault.location().line()).toList());
  }
}
