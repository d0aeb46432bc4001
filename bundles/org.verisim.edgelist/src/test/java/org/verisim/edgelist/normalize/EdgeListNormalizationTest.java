package org.verisim.edgelist.normalize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verisim.base.CancelledException;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.edgelist.read.EdgeFile;

class EdgeListNormalizationTest {
  private static final long PLENTY = 1 << 28;

  @TempDir Path folder;
  private boolean adjacency;

  @ParameterizedTest
  @CsvSource({"false, 12000", "true, 12000", "true, 150000"})
  void resultIsThatOfAMapAndAListWhateverTheMemory(boolean withLoneNodes, int lines)
      throws IOException {
    adjacency = withLoneNodes;
    Map<String, Integer> numbers = new LinkedHashMap<>();
    List<int[]> edges = new ArrayList<>();
    StringBuilder input = new StringBuilder();
    Random random = new Random(1);
    for (int line = 0; line < lines; line++) {
      List<String> names =
          Stream.generate(() -> name(random))
              .limit(withLoneNodes && line % 50 == 9 ? 1 : 2)
              .toList();
      names.forEach(name -> numbers.putIfAbsent(name, numbers.size()));
      input.append(String.join(" ", names)).append('\n');
      if (names.size() == 2) {
        edges.add(names.stream().mapToInt(numbers::get).toArray());
      }
    }
    edges.sort(Arrays::compare);
    Files.writeString(folder.resolve("in"), input);

    // Many lines make the sort use threads; the least memory makes few lines fill many blocks.
    for (long memory :
        new long[] {lines > 100_000 ? 1 << 20 : EdgeListNormalization.MIN_MEMORY, PLENTY}) {
      assertEquals(memory < PLENTY, normalize(memory, Progress.NONE).usedDisk());
      assertEquals(
          edges.stream().map(edge -> edge[0] + " " + edge[1]).toList(),
          Files.readAllLines(folder.resolve("out")));
      assertEquals(
          numbers.keySet().stream().map(name -> numbers.get(name) + "," + name).toList(),
          Files.readAllLines(folder.resolve("names")).stream().skip(1).toList());
      assertEquals(List.of(".verisim", "in", "names", "out"), files());
    }
  }

  @Test
  void malformedLastLineLeavesNoFile() throws IOException {
    Files.writeString(folder.resolve("in"), chain() + "oops\n");

    assertThrows(
        InputException.class, () -> normalize(EdgeListNormalization.MIN_MEMORY, Progress.NONE));
    assertEquals(List.of("in"), files());
  }

  @Test
  void cancellingWhileWritingLeavesNoFile() throws IOException {
    Files.writeString(folder.resolve("in"), chain());
    Progress impatient =
        new Progress() {
          private boolean writing;

          @Override
          public void begin(String stage, long totalWork) {
            writing = stage.equals("writing");
          }

          @Override
          public boolean isCancelled() {
            return writing;
          }
        };

    assertThrows(
        CancelledException.class, () -> normalize(EdgeListNormalization.MIN_MEMORY, impatient));
    assertEquals(List.of("in"), files());
  }

  private static String name(Random random) {
    int value = random.nextInt(1 << random.nextInt(1, 17));
    return switch (random.nextInt(3)) {
      case 0 -> "" + value;
      case 1 -> "" + value * 1_000_003L;
      default -> "n" + value + (value % 1000 == 999 ? "x".repeat(700) : "");
    };
  }

  private static String chain() {
    return IntStream.range(0, 5_000)
        .mapToObj(i -> i + " " + (i + 1) + "\n")
        .collect(Collectors.joining());
  }

  private EdgeListNormalization.Counts normalize(long memory, Progress progress) {
    EdgeListNormalization.Options options =
        new EdgeListNormalization.Options(
            SortedGraphFormat.EDGELIST,
            false,
            false,
            false,
            folder.resolve("names"),
            false,
            memory,
            folder,
            2);
    return EdgeListNormalization.run(
        new EdgeFile(folder.resolve("in"), null, null, adjacency),
        folder.resolve("out"),
        options,
        progress);
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
