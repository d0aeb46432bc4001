package org.verisim.install;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpdateSiteTest {
  private static final Path RELENG = Path.of(System.getProperty("verisim.root"), "releng");
  private static final String LAUNCHER = "org.eclipse.equinox.launcher_.*jar";

  @TempDir Path scratch;

  @Test
  void featureInstallsIntoABarePlatformAndGeneratesThere() throws Exception {
    Path platform = scratch.resolve("bare platform");
    copy(RELENG.resolve("org.verisim.product/target/products"), platform);
    assertEquals(
        List.of(), find(find(platform, LAUNCHER).get(0).getParent(), ".*(verisim|xtext).*"));
    Path site = find(RELENG.resolve("org.verisim.site/target"), "org.verisim.site-.*zip").get(0);
    Path workspace = scratch.resolve("workspace");
    Path example = workspace.resolve("verisim-examples/library");

    eclipse(
        platform,
        "org.eclipse.equinox.p2.director",
        "-repository",
        "jar:" + site.toUri() + "!/",
        "-installIU",
        "org.verisim.feature.feature.group");
    eclipse(platform, "org.verisim.ui.examples", "-data", workspace);
    eclipse(
        platform, "org.verisim.ui.run", "-data", workspace, example.resolve("library.vsconfig"));

    assertEquals(5, find(example.resolve("models"), "\\d\\.xmi").size());
    assertTrue(Files.readString(example.resolve("models/1.xmi")).contains("<books "));

    // Each of these needs libraries that its bundle carries.
    Path tasks = example.resolveSibling("digraphs/all.vsconfig");
    Files.writeString(
        tasks,
        """
        digraph { like = "classes-1.txt" output = "graphs" report = "graphs.html" }
        ontology { num_entities = 100 num_triples = 300 output = "facts" report = "facts.html" }
        dataset { node N { count = 10 n: integer } format = parquet output = "rows" }
        """);
    eclipse(platform, "org.verisim.ui.run", "-data", workspace, tasks);

    assertTrue(
        Files.readString(tasks.resolveSibling("graphs.html")).contains("Adjacency spectrum"));
    assertTrue(Files.readString(tasks.resolveSibling("facts.html")).contains("HermiT"));
    assertEquals(1, find(tasks.resolveSibling("rows"), ".*parquet").size());
  }

  private void eclipse(Path platform, String application, Object... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-jar",
            find(platform, LAUNCHER).get(0) + ""));
    command.addAll(List.of("-nosplash", "-consoleLog", "-application", application));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    Path log = scratch.resolve(application + ".log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertTrue(process.waitFor(3, MINUTES), application + " hangs");
    } finally {
      process.destroyForcibly();
    }
    String output = Files.readString(log);
    assertEquals(0, process.exitValue(), output);
    assertFalse(output.contains("Could not resolve module"), output);
  }

  private static List<Path> find(Path folder, String name) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.getFileName().toString().matches(name)).toList();
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    for (Path file : find(from, ".*")) {
      Files.copy(file, to.resolve(from.relativize(file)));
    }
  }
}
