package org.verisim.ui.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.verisim.api.PropertyGenerator;
import org.verisim.ui.charts.canvas.FollowingView;

class GraphTasksTest extends ReportCase {
  @Test
  void everyKindOfTaskRunsAndItsReportFollowsTheSelection() throws Exception {
    file("real.txt", example("digraphs/classes-1.txt"));
    runAs(
        file(
            "all.vsconfig",
            """
            digraph { nodes = 50 edges = 200 output = "plain" }
            digraph { like = "real.txt" model = match output = "graphs" report = "graphs.html" }
            ontology { num_entities = 100 num_triples = 300 output = "facts" }
            dataset {
              node Part { count = 500 code: string(pattern = "[A-Z]{6}") size: enum(small, large) }
              format = parquet
              output = "rows"
            }
            """));
    awaitReport();

    assertEquals(200, project.getFile("plain/1.txt").readString().lines().count());
    IResource part = project.getFolder("rows/nodes/Part").members()[0];
    String parquet = new String(((IFile) part).readAllBytes(), ISO_8859_1);
    assertTrue(parquet.startsWith("PAR1") && parquet.endsWith("PAR1") && parquet.length() > 1500);
    assertEquals(List.of("demo/rows", "demo/facts", "demo/graphs"), List.of(folders().getItems()));

    select(project.getFile("graphs/1.txt"));
    Ui.await("the digraphs' report", () -> parts().contains("Adjacency spectrum"));
  }

  @Test
  void datasetIsChartedAgainstWhatWasAsked() throws Exception {
    runAs(file("movies.vsconfig", example("movies/movies.vsconfig")));
    FollowingView view = awaitReport();

    awaitConsole("portrayed: 100,000 edges");
    page.toggleZoom(page.getReference(view));
    try {
      for (String part : List.of("degree", "actor")) {
        showPart(part);
        Ui.screenshot("report-" + part, window.getShell());
      }
      String numbers = export(view, ".csv").toLowerCase(Locale.ROOT);
      assertTrue(numbers.contains("asked,united states,0.28"), numbers);
      assertTrue(numbers.contains("achieved,united states,0.2"), numbers);
      summary();
      Ui.screenshot("report-dataset-summary", window.getShell());
    } finally {
      page.toggleZoom(page.getReference(view));
    }
  }

  /** Stands for a class of the user's, which no plug-in that generates can see. */
  public static final class Squares extends PropertyGenerator {
    @Override
    public Object generate(long id, RandomGenerator random, List<@Nullable Object> inputs) {
      return id * id;
    }
  }

  @Test
  void usersOwnGeneratorIsLoadedFromTheProject() throws Exception {
    String name = Squares.class.getName().replace('.', '/') + ".class";
    try (InputStream compiled = Squares.class.getResourceAsStream("/" + name)) {
      file("bin/" + name, "").setContents(compiled, true, false, null);
    }

    runAs(
        file(
            "own.vsconfig",
            "dataset { node N { count = 10 n: integer = java(\"%s\") } jar = \"bin\" output = \"rows\" }"
                .formatted(Squares.class.getName())));
    awaitReport();

    IFile part = (IFile) project.getFolder("rows/nodes/N").members()[0];
    assertTrue(part.readString().lines().anyMatch("9,81"::equals));
  }

  private static String example(String name) throws IOException {
    return Files.readString(Path.of(System.getProperty("verisim.root"), "examples", name));
  }
}
