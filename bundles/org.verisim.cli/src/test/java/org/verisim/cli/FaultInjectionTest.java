package org.verisim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedWriter;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The same faults for every generator. None may cost the user an earlier output or a file. */
class FaultInjectionTest {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /** A command with a small and an endless size, and the file that a foreign one stands in for. */
  enum Job {
    MODELS(
        "generate @library.ecore --out @out",
        "--nodes 30 --count 3",
        "--nodes 2000 --count 1000000",
        "2.xmi"),
    TASK("run --out @out", "@small.vsconfig", "@endless.vsconfig", "run2/2_1.xmi"),
    DIGRAPHS(
        "digraph generate --out @out",
        "--nodes 9 --edges 20 --count 3",
        "--nodes 9000 --edges 50000 --count 2000",
        "2.txt"),
    VERSIONS(
        "digraph evolve @few.txt --out @out",
        "--add-nodes 2 --add-edges 4 --steps 2",
        "--add-nodes 9000 --add-edges 50000 --steps 2 --count 2000",
        "step-1/1.txt"),
    KNOWLEDGE_GRAPH(
        "kg @kg.yml --out @out",
        "--no-reasoner",
        "--set num_entities=20000 --set num_triples=100000",
        "full_graph.nt"),
    DATASET(
        "dataset @club.vsconfig --out @out",
        "--edges 50",
        "--edges 100000000",
        "nodes/Person/part-00000.csv"),
    NORMALIZE(
        "normalize --out @out/edges.txt --mapping @out/names.csv",
        "@few.txt",
        "@many.txt --memory 1 --temp @out",
        "names.csv");

    final String command;
    final String small;
    final String endless;
    final String file;

    Job(String command, String small, String endless, String file) {
      this.command = command;
      this.small = small;
      this.endless = endless;
      this.file = file;
    }
  }

  @TempDir static Path inputs;
  @TempDir Path folder;

  @BeforeAll
  static void writeInputs() throws IOException {
    Files.copy(Run.example("library", "ecore"), inputs.resolve("library.ecore"));
    String task =
        "import epackage 'library.ecore' generate { runs = 2 log = 'log.txt' statistics = 'runs.csv' %s }";
    Files.writeString(inputs.resolve("small.vsconfig"), task.formatted("scope = { #node = 30 }"));
    Files.writeString(
        inputs.resolve("endless.vsconfig"),
        task.formatted("scope = { #node = 2000 } number = 1000000"));
    Files.writeString(
        inputs.resolve("kg.yml"),
        "num_classes: 10\nnum_relations: 10\nnum_entities: 20\nnum_triples: 40\nformat: ntriples\n");
    Files.writeString(
        inputs.resolve("club.vsconfig"),
        "dataset club { node Person { count = 20_000 name: string = fullName } edge knows: Person -> Person { count = 100_000 } }");
    Files.writeString(inputs.resolve("few.txt"), "1 2\n2 3\n3 1\n");
    try (BufferedWriter many = Files.newBufferedWriter(inputs.resolve("many.txt"))) {
      for (int edge = 0; edge < 1_000_000; edge++) {
        many.write("n" + edge + " n" + edge * 7L % 1_000_003 + "\n");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSecondRunIsRefusedAndAKilledOneLeavesTheEarlierOutput(Job job) throws Exception {
    assumeTrue(hasShell());
    Map<String, String> earlier = runSmall(job);
    Process first = start(job, "");
    try {
      awaitStagedFile(first);
      // Stopped, it holds its lock for as long as the test likes.
      assertEquals(
          0, new ProcessBuilder("sh", "-c", "kill -STOP " + first.pid()).start().waitFor());
      Run second = run(job, job.small);
      assertEquals(2, second.status(), second.err());
      assertTrue(
          second.err().contains("in use") && second.err().contains("process " + first.pid()),
          second.err());
    } finally {
      first.destroyForcibly().waitFor();
    }

    assertEquals(earlier, output());
    assertNotEquals(List.of(), temporaries());
    runSmall(job);
    assertEquals(List.of(), temporaries());
  }

  @ParameterizedTest
  @EnumSource
  void aFullDiskLeavesTheEarlierOutput(Job job) throws Exception {
    assumeTrue(hasShell());
    Map<String, String> earlier = runSmall(job);

    // A limit on the size of files makes writes fail as a full disk does, and needs no privileges.
    Process run = start(job, "ulimit -f 40; ");
    assertTrue(run.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS));

    String said = Files.readString(folder.resolve("said.txt"));
    assertEquals(2, run.exitValue(), said);
    assertTrue(said.contains("cannot") && !said.contains("\tat "), said);
    assertEquals(withoutRecords(earlier), withoutRecords(output()));
    assertEquals(List.of(), temporaries());
  }

  @ParameterizedTest
  @EnumSource
  void aTimeOutLeavesTheEarlierOutput(Job job) throws IOException {
    Map<String, String> earlier = runSmall(job);

    Run late = run(job, job.endless + " --timeout 0.2");

    assertEquals(4, late.status(), late.err());
    Map<String, String> now = withoutRecords(output());
    now.keySet().removeIf(name -> name.endsWith(".new") || name.contains("partial/"));
    assertEquals(withoutRecords(earlier), now);
    assertEquals(List.of(), temporaries());
    assertEquals(withoutRecords(earlier), withoutRecords(runSmall(job)));
  }

  @ParameterizedTest
  @EnumSource
  void aForeignFileStaysUnlessOverwritingIsAllowed(Job job) throws IOException {
    Path mine = folder.resolve("out").resolve(job.file);
    Files.createDirectories(mine.getParent());
    Files.writeString(mine, "id,name\n0,mine\n");

    assertRefusedThenReplaced(job, mine);
  }

  @ParameterizedTest
  @EnumSource
  void anEditedFileIsTheUsers(Job job) throws IOException {
    runSmall(job);
    Path edited = folder.resolve("out").resolve(job.file);
    byte[] bytes = Files.readAllBytes(edited);
    bytes[bytes.length / 2] ^= 1;
    Files.write(edited, bytes);

    assertRefusedThenReplaced(job, edited);
  }

  private void assertRefusedThenReplaced(Job job, Path file) throws IOException {
    Map<String, String> before = withoutRecords(output());

    Run refused = run(job, job.small);
    assertEquals(2, refused.status(), refused.err());
    assertTrue(
        refused.err().contains(file + ": will not overwrite")
            && refused.err().contains("--overwrite"),
        refused.err());
    assertEquals(before, withoutRecords(output()));

    assertEquals(0, run(job, job.small + " --overwrite").status());
    assertNotEquals(before.get(job.file), runSmall(job).get(job.file));
  }

  private Map<String, String> runSmall(Job job) throws IOException {
    Run run = run(job, job.small);
    assertEquals(0, run.status(), run.err());
    assertTrue(output().containsKey(job.file));
    return output();
  }

  private Run run(Job job, String size) {
    return Run.verisim(arguments(job, size).toArray());
  }

  private List<String> arguments(Job job, String size) {
    return Stream.of((job.command + " " + size).split(" "))
        .map(
            word ->
                word.startsWith("@")
                    ? (word.startsWith("@out") ? folder : inputs)
                        .resolve(word.substring(1))
                        .toString()
                    : word)
        .toList();
  }

  private Process start(Job job, String limit) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                limit + "exec \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(arguments(job, job.endless));
    return new ProcessBuilder(command)
        .redirectOutput(Redirect.DISCARD)
        .redirectError(folder.resolve("said.txt").toFile())
        .start();
  }

  private void awaitStagedFile(Process run) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (temporaries().stream()
        .noneMatch(
            area ->
                Stream.ofNullable(area.toFile().list())
                    .flatMap(Stream::of)
                    .anyMatch(name -> !name.equals("lock")))) {
      assertTrue(
          run.isAlive() && Instant.now().isBefore(deadline),
          Files.readString(folder.resolve("said.txt")));
      Thread.sleep(5);
    }
  }

  private List<Path> temporaries() throws IOException {
    try (Stream<Path> entries = Files.list(folder.resolve("out"))) {
      return entries.filter(entry -> entry.toString().endsWith(".tmp")).toList();
    }
  }

  private Map<String, String> output() throws IOException {
    Map<String, String> files = Folders.contents(folder.resolve("out"));
    files.keySet().removeIf(name -> name.contains(".tmp/"));
    return files;
  }

  /** A log and its statistics tell of the latest run, however that ended. */
  private static Map<String, String> withoutRecords(Map<String, String> files) {
    Map<String, String> rest = new TreeMap<>(files);
    rest.keySet().removeIf(name -> name.endsWith("log.txt") || name.endsWith("runs.csv"));
    return rest;
  }

  private static boolean hasShell() {
    return Files.isExecutable(Path.of("/bin/sh"));
  }
}
