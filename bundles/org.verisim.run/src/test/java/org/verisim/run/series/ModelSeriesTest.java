package org.verisim.run.series;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;
import org.verisim.base.files.AtomicFile;
import org.verisim.base.output.OutputRules;
import org.verisim.base.output.OwnedFolder;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Schema;
import org.verisim.graph.schema.SchemaBuilder;
import org.verisim.run.output.FileSignature;
import org.verisim.run.output.ModelOutput;
import org.verisim.run.output.ModelWriter;
import org.verisim.run.series.SeriesResult.Ending;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.Solver;

/** Here a model is nothing but its size, so that the solvers can be scripted. */
class ModelSeriesTest {
  private static final int INVALID_SIZE = 1313;
  private static final Solver VARIED = (seed, progress) -> found(sizeOf(seed));
  private static final Solver STUCK =
      (seed, progress) -> new SearchOutcome.NotFound(graph(7), Map.of("mild", 1L, "stubborn", 9L));

  @TempDir Path out;
  private final List<Diagnostic> reported = new CopyOnWriteArrayList<>();
  private final AtomicBoolean cancelled = new AtomicBoolean();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 50})
  void modelsAreTheFirstDistinctOnesInTheOrderOfSeeds(int threads) {
    Solver uneven =
        (seed, progress) -> {
          LockSupport.parkNanos(Math.floorMod(seed >> 8, 2_000_000));
          return VARIED.solve(seed, progress);
        };
    List<Integer> expected =
        LongStream.range(0, 1000)
            .mapToObj(k -> sizeOf(SeedStreams.derive(5, k)))
            .distinct()
            .limit(20)
            .toList();

    SeriesResult result = run(uneven, new SeriesOptions(20, 5, threads, null));

    assertEquals(expected, result.models().stream().map(SeriesResult.Model::size).toList());
    assertEquals(20, files().size());
  }

  @Test
  void endlessRepeatsEndTheRunAndAreExplained() {
    SeriesResult result = run((seed, progress) -> found(1 + Math.floorMod(seed, 3)), 10);

    assertEquals(Ending.ONLY_REPEATS, result.ending());
    assertEquals(List.of("1.txt", "2.txt", "3.txt"), files());
    assertTrue(explanation(result).contains("only 3 distinct models were found, not 10"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void invalidModelIsOurBugAndIsNeverWritten(int threads) {
    Solver wrong = (seed, progress) -> found(INVALID_SIZE);

    assertThrows(
        IllegalStateException.class, () -> run(wrong, new SeriesOptions(1, 0, threads, null)));
    assertEquals(List.of(), files());
  }

  @Test
  void givingUpNamesTheHardestConstraintFirstAndKeepsTheBestEffort() {
    SeriesResult result = run(STUCK, 1);

    assertEquals(Ending.GAVE_UP, result.ending());
    assertEquals(List.of("partial/1.txt"), files());
    assertTrue(explanation(result).contains("hardest to satisfy: stubborn"));
  }

  @Test
  void successRemovesTheBestEffortOfAnEarlierRun() {
    run(STUCK, 1);
    run(VARIED, 1);

    assertEquals(List.of("1.txt"), files());
  }

  @Test
  void timeoutOutlastsFailures() {
    long lucky = SeedStreams.derive(0, 100);
    Solver rare = (seed, progress) -> (seed == lucky ? VARIED : STUCK).solve(seed, progress);

    SeriesResult result = run(rare, new SeriesOptions(1, 0, 2, Duration.ofMinutes(1)));

    assertEquals(Ending.COMPLETE, result.ending());
  }

  @Test
  void hopelessSearchEndsAtTheTimeout() {
    SeriesResult result = run(STUCK, new SeriesOptions(1, 0, 2, Duration.ofMillis(50)));

    assertEquals(Ending.TIMED_OUT, result.ending());
  }

  @Test
  void cancellingKeepsFinishedModelsAndNothingElse() {
    Solver third =
        (seed, progress) -> {
          cancelled.compareAndSet(false, seed == SeedStreams.derive(0, 2));
          progress.checkCancelled();
          return VARIED.solve(seed, progress);
        };

    SeriesResult result = run(third, new SeriesOptions(9, 0, 1, null));

    assertEquals(Ending.CANCELLED, result.ending());
    assertEquals(List.of("1.txt", "2.txt"), files());
  }

  @Test
  void runningOutOfMemoryKeepsFinishedModels() {
    Solver greedy =
        (seed, progress) -> {
          if (seed == SeedStreams.derive(0, 1)) {
            throw new OutOfMemoryError();
          }
          return VARIED.solve(seed, progress);
        };

    assertEquals(Ending.OUT_OF_MEMORY, run(greedy, 5).ending());
    assertEquals(List.of("1.txt"), files());
  }

  @Test
  void modelsThatDoNotFitSideBySideAreMadeOneByOne() {
    AtomicBoolean first = new AtomicBoolean(true);
    Solver crowded =
        (seed, progress) -> {
          if (seed == SeedStreams.derive(0, 1) && first.getAndSet(false)) {
            throw new OutOfMemoryError();
          }
          return VARIED.solve(seed, progress);
        };

    assertEquals(run(VARIED, 5).models().get(1).size(), run(crowded, 5).models().get(1).size());
    assertEquals(5, files().size());
  }

  @Test
  void usersFileStopsTheRunBeforeAnySearch() throws IOException {
    Files.writeString(out.resolve("2.txt"), "mine");
    Solver unwanted =
        (seed, progress) -> {
          throw new AssertionError("searched");
        };

    assertThrows(InputException.class, () -> run(unwanted, 3));
    assertEquals("mine", Files.readString(out.resolve("2.txt")));
  }

  @Test
  void editedModelBelongsToTheUser() throws IOException {
    run(VARIED, 1);
    Path file = out.resolve("1.txt");
    Files.writeString(file, Files.readString(file).replace("size", "SIZE"));

    assertThrows(InputException.class, () -> run(VARIED, 1));
  }

  @Test
  void shorterRerunPointsOutTheModelsThatItLeaves() {
    run(VARIED, 5);
    run(VARIED, 2);

    assertEquals(5, files().size());
    assertTrue(reported.get(0).message().startsWith("3 models (3.txt to 5.txt) are left"));
  }

  private SeriesResult run(Solver solver, int count) {
    return run(solver, new SeriesOptions(count, 0, 2, null));
  }

  private SeriesResult run(Solver solver, SeriesOptions options) {
    Progress user =
        new Progress() {
          @Override
          public void report(Diagnostic diagnostic) {
            reported.add(diagnostic);
          }

          @Override
          public boolean isCancelled() {
            return cancelled.get();
          }
        };
    try (OwnedFolder folder =
        OwnedFolder.claim(out, ModelOutput.KIND, new OutputRules(List.of(), false))) {
      ModelOutput output = new ModelOutput(folder, new BySize(), false);
      SeriesResult result =
          new ModelSeries(options, new BySize(), output.series("", options.count(), user), user)
              .run(progress -> solver, 10);
      return result.movedBy(output.finish(!result.wasCutShort(), user));
    }
  }

  private List<String> files() {
    try (Stream<Path> all = Files.walk(out)) {
      return all.filter(Files::isRegularFile)
          .map(file -> out.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private static String explanation(SeriesResult result) {
    return ShortfallExplanation.explain(result).toString();
  }

  private static int sizeOf(long seed) {
    return 1 + Math.floorMod(seed, 41);
  }

  private static SearchOutcome found(int size) {
    return new SearchOutcome.Found(graph(size));
  }

  private static Graph graph(int size) {
    SchemaBuilder builder = new SchemaBuilder();
    builder.type("test", "Thing");
    Schema schema = builder.build();
    Graph graph = new Graph(schema);
    for (int i = 0; i < size; i++) {
      graph.addNode(schema.types().get(0));
    }
    return graph;
  }

  private static final class BySize implements ModelJudge, ModelWriter {
    @Override
    public List<String> faults(Graph model, Progress progress) {
      return model.size() == INVALID_SIZE ? List.of("unlucky") : List.of();
    }

    @Override
    public Object fingerprint(Graph model) {
      return model.size();
    }

    @Override
    public String extension() {
      return "txt";
    }

    @Override
    public AtomicFile.Content content(Graph model, Path folder, Progress progress) {
      return FileSignature.TEXT.sign(
          out -> out.write(("size " + model.size() + "\n").getBytes(UTF_8)));
    }
  }
}
