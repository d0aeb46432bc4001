package org.verisim.ui.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.resources.IFile;
import org.junit.jupiter.api.Test;

class KnowledgeGraphTest extends ReportCase {
  @Test
  void yamlFileRunsWithTheReasonerAndIsCharted() throws Exception {
    runAs(
        file(
            "films.yml",
            """
            schema_name: films
            format: ttl
            num_classes: 30
            num_relations: 20
            num_entities: 400
            num_triples: 2000
            kg_check_reasoner: true
            """));
    awaitReport();

    assertTrue(project.getFile("films-graph/full_graph.ttl").exists());
    showPart("degree");
    Ui.screenshot("report-knowledge-graph", window.getShell());
    showPart("classes");
    Ui.screenshot("report-classes", window.getShell());
    awaitConsole("HermiT finds it consistent");
  }

  @Test
  void reasonerFindsDeliberateInconsistenciesOfAJsonFile() throws Exception {
    runAs(
        file(
            "bad.json",
            "{\"num_entities\": 200, \"num_triples\": 600, \"num_inconsistencies\": 3}"));
    awaitReport();

    awaitConsole("HermiT finds it inconsistent");
  }

  @Test
  void wrongValueIsMarkedOnItsLine() throws Exception {
    runAs(file("kg.yaml", "num_classes: 10\navg_disjointness: 7\n"));

    assertTrue(User.text(User.dialog("Verisim")).contains("demo/kg.yaml:2"));
    assertTrue(Models.markers(project).get(0).startsWith("kg.yaml:2: "));
  }

  @Test
  void otherYamlIsNotOffered() throws Exception {
    IFile other = file("build.yml", "steps:\n  - run: make\n");

    AssertionError missing = assertThrows(AssertionError.class, () -> runAs(other));
    assertTrue(missing.getMessage().contains(" is not in "), missing::getMessage);
  }
}
