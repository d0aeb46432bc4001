package org.verisim.dataset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.verisim.base.Progress;
import org.verisim.dataset.survey.TableSurvey;
import org.verisim.dataset.survey.TableSurveyor;

class SurveyTest {
  @TempDir Path folder;

  @Test
  void surveyAgreesWithTheFilesAndThePlan() {
    Made made =
        Made.of(
            folder,
            """
        'nodes': [{'name': 'N', 'count': 5000, 'properties': [{'name': 'c', 'type': 'string', 'generator': {'kind': 'choice', 'values': {'a': 1, 'b': 3}}},
          {'name': 'n', 'type': 'integer', 'generator': {'kind': 'normal', 'mean': 0, 'deviation': 30, 'min': -10}},
          {'name': 'z', 'type': 'integer', 'generator': {'kind': 'zipf', 'exponent': 0.5}}]}],
        'edges': [{'name': 'e', 'source': 'N', 'target': 'N'}]""");

    List<TableSurvey> surveys =
        made.outcome().blueprint().populations().stream()
            .map(population -> TableSurveyor.survey(population, Progress.NONE))
            .toList();

    TableSurvey.Distribution choice = surveys.get(0).properties().get(0);
    assertEquals(List.of(0.75, 0.25), choice.asked());
    assertEquals(Made.share(made.column("N", "c"), "b"::equals), choice.achieved().get(0), 1e-9);
    surveys
        .get(0)
        .properties()
        .forEach(property -> assertEquals(0, property.distance(), 0.03, property.name()));
    assertEquals(
        5000 - made.degrees("e", 1).size(), surveys.get(1).degrees().get(1).achieved().get(0L));
  }
}
