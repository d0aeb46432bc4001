package org.verisim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.verisim.cli.Run.example;
import static org.verisim.cli.Run.verisim;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  @TempDir Path folder;

  private Path task(String entries) throws IOException {
    String imports = "import epackage \"" + example("library", "ecore").toUri() + "\"\n";
    return Files.writeString(
        folder.resolve("t.vsconfig"), imports + "generate { " + entries + " }");
  }

  @Test
  void theExampleRunsIntoAnotherFolder() {
    Run run = verisim("run", example("library", "vsconfig"), "--out", folder, "--json");

    assertEquals(0, run.status(), run::err);
    JsonObject first = run.json().getAsJsonArray("runs").get(0).getAsJsonObject();
    assertEquals(5, first.getAsJsonArray("models").size());
    assertTrue(Files.exists(folder.resolve("5.xmi")));
  }

  @Test
  void eachKindOfTaskIsSummedUpAsByItsOwnCommand() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.vsconfig"),
            """
            digraph { nodes = 9 edges = 20 }
            ontology { num_entities = 0 kg_check_reasoner = false }
            dataset { node N { count = 7 } }
            """);

    Run run = verisim("run", file, "--json");

    assertEquals(0, run.status(), run::err);
    List<String> members = List.of("graphs", "triples", "nodes");
    List<String> lines =
        List.of("Task 1: Wrote 1 graph", "Task 2: Wrote a schema", "Task 3: Wrote 7 nodes");
    for (int i = 0; i < members.size(); i++) {
      JsonObject task = run.json().getAsJsonArray("runs").get(i).getAsJsonObject();
      assertTrue(task.has(members.get(i)) && task.get("complete").getAsBoolean(), task::toString);
      assertTrue(run.err().contains(lines.get(i)), run::err);
    }
  }

  @Test
  void aDryRunWritesNothing() throws IOException {
    assertEquals(0, verisim("run", task("output = \"o\""), "--dry-run").status());
    assertFalse(Files.exists(folder.resolve("o")));
  }

  @Test
  void eachKindOfFailureHasItsStatusAndItsLine() throws IOException {
    Map<String, Integer> statuses =
        Map.of(
            "numbr = 2", 2,
            "scope = { #node = 3, #<Book> = 5 }", 3,
            "scope = { #node = 40000000 } config = { runtime = 1 }", 4);
    for (Map.Entry<String, Integer> failure : statuses.entrySet()) {
      Run run = verisim("run", task(failure.getKey()));

      assertEquals(failure.getValue(), run.status(), run::err);
      assertTrue(run.err().contains("t.vsconfig:2:"), run::err);
    }
  }
}
