package org.verisim.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.verisim.api.Domain;

/** Starts the packaged jars through the class that {@code spark-submit} starts. */
class SparkSubmitTest {
  private static final Path MODULE = Folders.ROOT.resolve("bundles/org.verisim.spark");

  @TempDir Path folder;

  @Test
  void itWritesTheSameModelsWithoutSparksLog() throws Exception {
    Files.copy(
        MODULE.resolveSibling("org.verisim.cli/target/verisim.jar"), folder.resolve("verisim.jar"));
    Files.copy(MODULE.resolve("target/verisim-spark.jar"), folder.resolve("verisim-spark.jar"));
    Path metamodel = Folders.example("library", "ecore");
    Path queries = Folders.example("library", "vql");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + MODULE.resolve("src/main/jvm/spark.options"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Files.readString(MODULE.resolve("target/spark.classpath")),
                "org.apache.spark.deploy.SparkSubmit"));
    command.addAll(
        List.of(
            "--master local[2] verisim-spark.jar generate -q --count 3 --out spark".split(" ")));
    command.addAll(List.of(metamodel.toString(), "--constraints", queries.toString()));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    Process submit = builder.start();
    Domain.load(metamodel, queries).generator().count(3).writeTo(folder.resolve("local"));

    String output = new String(submit.getInputStream().readAllBytes(), UTF_8);
    // SparkSubmit prints that warning before it starts us.
    assertEquals(
        List.of(), output.lines().filter(line -> !line.contains("native-hadoop")).toList());
    assertEquals(0, submit.waitFor());
    assertEquals(
        Folders.contents(folder.resolve("local")), Folders.contents(folder.resolve("spark")));
  }
}
