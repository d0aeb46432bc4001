package org.verisim.dataset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.verisim.base.CancelledException;
import org.verisim.base.InputException;
import org.verisim.dataset.plan.DatasetPlan;

class FolderTest {
  private static final String PART = "nodes/N/part-00000.csv";

  @TempDir Path folder;

  private static DatasetPlan nodes(String type) {
    return Made.plan(
        "'nodes': [{'name': '" + type + "', 'count': 3}, {'name': 'Empty', 'count': 0}]");
  }

  private List<String> files() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  @Test
  void interruptedRunLeavesTheEarlierDatasetAndTheNextOneReplacesIt() throws IOException {
    Made.of(folder, nodes("Earlier"), false, Made.IN_ORDER);
    Files.writeString(folder.resolve("nodes/Earlier/notes.txt"), "mine");
    List<String> earlier = files();

    assertThrows(
        CancelledException.class,
        () ->
            Made.of(
                folder,
                nodes("N"),
                false,
                (writer, progress) -> {
                  writer.write(0, progress);
                  throw new CancelledException();
                }));
    assertEquals(earlier, files());

    Made.of(folder, nodes("M"), false, Made.IN_ORDER);
    assertEquals(
        List.of(
            ".verisim/dataset",
            "manifest.json",
            "nodes/Earlier/notes.txt",
            "nodes/Empty/part-00000.csv",
            "nodes/M/part-00000.csv"),
        files());
  }

  @Test
  void editedOrForeignFilesAreNotOverwritten() throws IOException {
    Made.of(folder, nodes("N"), false, Made.IN_ORDER);
    String edited = Files.readString(folder.resolve(PART)).replace('2', '7');
    Files.writeString(folder.resolve(PART), edited);

    assertThrows(InputException.class, () -> Made.of(folder, nodes("N"), false, Made.IN_ORDER));
    assertEquals(edited, Files.readString(folder.resolve(PART)));

    Files.writeString(folder.resolve("manifest.json"), "{\"name\": \"my app\"}");
    assertThrows(InputException.class, () -> Made.of(folder, nodes("M"), false, Made.IN_ORDER));
  }

  @Test
  void partsWrittenFromTheJobAloneAndTwiceAreTheSame() {
    DatasetPlan plan =
        Made.plan(
            """
        'seed': 5, 'scale': {'edges': 600000}, 'nodes': [{'name': 'N', 'properties': [{'name': 'p', 'type': 'date'}]}],
        'edges': [{'name': 'e', 'source': 'N', 'target': 'N', 'count': 50000}]""");
    List<DatasetFolder.Entry> here = Made.of(folder, plan, false, Made.IN_ORDER).outcome().files();

    Made elsewhere =
        Made.of(
            folder,
            plan,
            false,
            (writer, progress) -> {
              writer.write(2, progress);
              return Stream.of(2, 1, 0)
                  .map(
                      part ->
                          DatasetPlanner.open(writer.job(), Made.NO_USERS).write(part, progress))
                  .toList();
            });

    assertEquals(3, here.size());
    assertEquals(here, elsewhere.outcome().files());
  }
}
