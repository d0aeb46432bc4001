package org.verisim.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the archive under a path with a space, and uses it from a shell. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveTest {
  private static final Path ROOT = Path.of(System.getProperty("verisim.root"));
  private static final String NAME = System.getProperty("verisim.archive");
  private static final Path ARCHIVE = ROOT.resolve("releng/org.verisim.archive/target/" + NAME);

  /** Spark has other versions of Parquet's libraries, and the jar must have all of its own. */
  private static final String DATASET =
      "bin/verisim dataset examples/movies/movies.vsconfig --edges 2000 --format parquet -q --out ";

  @TempDir static Path temporary;
  private static Path installed;

  @BeforeAll
  static void unpack() throws Exception {
    Path folder = Files.createDirectory(temporary.resolve("my tools"));
    assertEquals("", shell(folder, 0, "tar -xzf \"$ARCHIVE.tar.gz\""));
    installed = folder.resolve(NAME);
  }

  @Test
  void theMainJobRunsThroughALinkFromAnotherFolder() throws Exception {
    Files.createSymbolicLink(temporary.resolve("verisim"), installed.resolve("bin/verisim"));
    String example = "my\\ tools/*/examples/statecharts/statecharts";
    shell(temporary, 0, "./verisim run %s.vsconfig --out 'my models'".formatted(example));
    assertTrue(Files.exists(temporary.resolve("my models/1.xmi")));
    shell(
        temporary,
        0,
        "./verisim check %1$s.ecore --constraints %1$s.vql 'my models'/*.xmi".formatted(example));
  }

  @Test
  void sparkIsAskedForAndThenUsed() throws Exception {
    String advice = shell(installed, 2, DATASET + "../spark --engine spark");
    assertTrue(advice.contains("set SPARK_HOME"), advice);
    Files.writeString(temporary.resolve("spark.vsconfig"), "dataset { node N engine = spark }");
    assertEquals(advice, shell(installed, 2, "bin/verisim run ../../spark.vsconfig"));

    Path jars = Files.createDirectories(installed.resolveSibling("spark home/jars"));
    for (String jar :
        Files.readString(ROOT.resolve("bundles/org.verisim.spark/target/spark.classpath"))
            .split(":")) {
      Files.createSymbolicLink(jars.resolve(Path.of(jar).getFileName()), Path.of(jar));
    }
    assertEquals(
        "",
        shell(installed, 0, "SPARK_HOME='../spark home' " + DATASET + "../spark --engine=spark"));
    shell(installed, 0, DATASET + "../local && diff -r ../local ../spark");
  }

  @Test
  void theShellCompletesOptions() throws Exception {
    String script =
        """
        source completion/verisim.bash
        COMP_WORDS=(verisim generate --engine sp) COMP_CWORD=3 COMP_LINE='verisim generate --engine sp'
        _complete_verisim 2>/dev/null
        echo "${COMPREPLY[@]}"
        """;
    assertEquals("spark", shell(installed, 0, script).strip());
  }

  @Test
  void theZipHoldsTheSameFiles() throws Exception {
    List<String> tarred =
        shell(temporary, 0, "tar -tzf \"$ARCHIVE.tar.gz\"")
            .lines()
            .filter(name -> !name.endsWith("/"))
            .sorted()
            .toList();
    try (ZipFile zip = new ZipFile(ARCHIVE + ".zip")) {
      assertEquals(
          tarred,
          zip.stream()
              .filter(entry -> !entry.isDirectory())
              .map(ZipEntry::getName)
              .sorted()
              .toList());
    }
    for (String file : List.of("LICENSE", "NOTICE", "README.md", "bin/verisim.bat")) {
      assertTrue(tarred.contains(NAME + "/" + file), file);
    }
  }

  private static String shell(Path folder, int status, String script) throws Exception {
    ProcessBuilder builder = new ProcessBuilder("bash", "-c", script).directory(folder.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("SPARK_HOME", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().put("ARCHIVE", ARCHIVE.toString());
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(status, process.waitFor(), output);
    return output;
  }
}
