package org.verisim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.verisim.cli.Run.verisim;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.verisim.api.DatasetGenerator;

class DatasetCommandTest {
  private static final Path MOVIES = Run.example("movies", "vsconfig");

  @TempDir Path folder;

  /** For files in which no cell is quoted. */
  private List<String[]> rows(String table) throws IOException {
    return Files.readAllLines(folder.resolve("out/" + table + "/part-00000.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  private Run write(Path plan, Object... options) {
    return verisim(
        Stream.concat(
                Stream.of("dataset", plan, "--out", folder.resolve("out")), Stream.of(options))
            .toArray());
  }

  @Test
  void moviesHaveTheirEdgesTheirMatchAndTheirConstraint() throws IOException {
    Run run = write(MOVIES, "--edges", 200_000, "--json");

    List<String[]> actors = rows("nodes/Actor");
    List<String[]> movies = rows("nodes/Movie");
    List<String[]> edges = rows("edges/portrayed");
    int same = 0;
    for (String[] edge : edges) {
      String[] actor = actors.get(Integer.parseInt(edge[1]));
      String[] movie = movies.get(Integer.parseInt(edge[2]));
      same += actor[3].equals(movie[4]) ? 1 : 0;
      assertTrue(LocalDate.parse(actor[4]).isBefore(LocalDate.parse(movie[3])));
    }
    assertEquals(200_000, edges.size());
    assertEquals(200_000, run.json().getAsJsonObject("edges").get("portrayed").getAsInt());
    assertEquals(0.7, same / 200_000.0, 0.002);
  }

  @Test
  void printedPlanWritesTheSameFilesWithAnyThreadsAndAnotherSeedOthers() throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.json"), verisim("dataset", "plan", MOVIES, "--nodes", 3000).out());
    Path manifest = folder.resolve("out/manifest.json");
    write(MOVIES, "--nodes", 3000, "--threads", 3);
    String checksums = Files.readString(manifest);

    assertEquals(0, write(plan, "--threads", 1).status());
    assertEquals(checksums, Files.readString(manifest));
    write(plan, "--seed", 1);
    assertNotEquals(checksums, Files.readString(manifest));
  }

  @Test
  void sizeIsMetAndTheReportShowsTheMatch() throws IOException {
    Run run = write(MOVIES, "--size", "1MB", "--report", folder.resolve("report.html"), "--json");

    assertEquals(1e6, run.json().get("bytes").getAsDouble(), 5e4);
    assertTrue(
        Files.readString(folder.resolve("report.html"))
            .contains("source.country = target.country"));
  }

  @Test
  void wrongUseEndsWithTwoAndATimeoutWithFour() {
    assertEquals(2, verisim("dataset", MOVIES).status());
    assertEquals(2, write(MOVIES, "--size", "much").status());
    assertEquals(2, write(MOVIES, "--size", "1MB", "--edges", 5).status());
    assertEquals(4, write(MOVIES, "--timeout", 0.001).status());
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void ownGeneratorsComeFromAJar() throws Exception {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Path api =
        Path.of(DatasetGenerator.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path example = MOVIES.resolveSibling("../own-generators");
    tool(
        "javac",
        "-proc:none",
        "-cp",
        api,
        "-d",
        classes,
        example.resolve("Ring.java"),
        example.resolve("Ticket.java"));
    tool("jar", "cf", folder.resolve("own.jar"), "-C", classes, ".");
    Path plan = example.resolve("ring.json");

    assertTrue(
        write(plan).err().matches("(?s).*ring.json:\\d+:\\d+: there is no class 'Ring'.*--jar.*"));
    assertEquals(0, write(plan, "--nodes", 5, "--jar", folder.resolve("own.jar")).status());
    assertEquals(
        List.of("0>1", "1>2", "2>3", "3>4", "4>0"),
        rows("edges/next").stream().map(edge -> edge[1] + ">" + edge[2]).toList());
    assertTrue(rows("nodes/Station").get(3)[2].matches("T-(north|south)-3"));
  }

  private static void tool(String name, Object... arguments) {
    assertEquals(
        0,
        ToolProvider.findFirst(name)
            .orElseThrow()
            .run(
                System.out,
                System.err,
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new)));
  }
}
