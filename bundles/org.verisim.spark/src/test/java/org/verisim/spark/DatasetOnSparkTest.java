package org.verisim.spark;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.verisim.api.DatasetFormat;
import org.verisim.api.DatasetGenerator;
import org.verisim.api.InvalidInputException;
import org.verisim.api.PropertyGenerator;

@ExtendWith(SharedSpark.class)
class DatasetOnSparkTest {
  /** Past the rows that are tried before anything is written. */
  private static final long LATE_ID = 25_000;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void theLanguageThePlanAndSparkWriteTheSameBytes(DatasetFormat format) throws IOException {
    DatasetGenerator movies =
        DatasetGenerator.load(Folders.example("movies", "vsconfig")).edges(3000).seed(3);
    Path plan = Files.writeString(folder.resolve("plan.json"), movies.plan());

    Map<String, String> local = written(movies.format(format), "local");
    assertTrue(local.get("manifest.json").contains("\"portrayed\": 3000"));
    assertEquals(local, written(DatasetGenerator.load(plan).format(format), "plan"));
    assertEquals(local, written(movies.engine(SharedSpark.ENGINE), "spark"));
  }

  @Test
  void manyPartsAreWrittenInBatchesOfWhichTheLastIsShort() throws IOException {
    String types =
        IntStream.range(0, 101)
            .mapToObj(n -> "node N" + n + " { count = 2 }")
            .collect(joining("\n"));
    DatasetGenerator dataset =
        DatasetGenerator.load(
            Files.writeString(folder.resolve("n.vsconfig"), "dataset n {" + types + "}"));
    assertEquals(written(dataset, "local"), written(dataset.engine(SharedSpark.ENGINE), "spark"));
  }

  @Test
  void aTaskThatDiesHalfWayDuplicatesNoRow() throws IOException {
    DatasetGenerator dataset = numbered(DiesOnce.class);
    assertEquals(written(dataset, "local"), written(dataset.engine(SharedSpark.ENGINE), "spark"));
    assertEquals(1, DiesOnce.DEATHS.get());
  }

  @Test
  void aLateFaultNamesTheUsersLineAndLeavesTheFolderMarked() throws IOException {
    DatasetGenerator dataset = numbered(Refuses.class);
    String local =
        assertThrows(InvalidInputException.class, () -> written(dataset, "local")).getMessage();
    dataset.engine(SharedSpark.ENGINE);
    assertEquals(
        local,
        assertThrows(InvalidInputException.class, () -> written(dataset, "spark")).getMessage());
    assertTrue(local.contains("n.vsconfig:2"), local);
    assertTrue(Files.exists(folder.resolve("spark/_INCOMPLETE")));
    assertFalse(Files.exists(folder.resolve("spark/manifest.json")));
  }

  private DatasetGenerator numbered(Class<?> generator) throws IOException {
    String text = "dataset n { node N { count = 30000\n n: integer = java(\"%s\") } }";
    return DatasetGenerator.load(
        Files.writeString(folder.resolve("n.vsconfig"), text.formatted(generator.getName())));
  }

  private Map<String, String> written(DatasetGenerator dataset, String name) throws IOException {
    dataset.writeTo(folder.resolve(name));
    return Folders.contents(folder.resolve(name));
  }

  public static final class DiesOnce extends PropertyGenerator {
    static final AtomicInteger DEATHS = new AtomicInteger();

    @Override
    public Object generate(long id, RandomGenerator random, List<Object> inputs) {
      if (id == LATE_ID && TaskContext.get() != null && TaskContext.get().attemptNumber() == 0) {
        DEATHS.incrementAndGet();
        throw new AssertionError("lost");
      }
      return id;
    }
  }

  public static final class Refuses extends PropertyGenerator {
    @Override
    public Object generate(long id, RandomGenerator random, List<Object> inputs) {
      if (id == LATE_ID) {
        throw new IllegalArgumentException("too many");
      }
      return id;
    }
  }
}
