package org.verisim.base.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.verisim.base.CancelledException;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.base.TimeLimit;
import org.verisim.base.files.AtomicFile;

class OwnedFolderTest {
  @TempDir Path folder;

  private OwnedFolder claim() {
    return OwnedFolder.claim(folder, "test", new OutputRules(List.of(), false));
  }

  private static void put(OwnedFolder owned, String name, String text) {
    owned.put(name, owned.stage(name, AtomicFile.Content.of(text), Progress.NONE));
  }

  private void write(String text, String... names) {
    try (OwnedFolder owned = claim()) {
      Stream.of(names).forEach(name -> put(owned, name, text));
      owned.commit();
    }
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  /** Leaves what a run leaves that is killed after the first of three renames. */
  private void dieInACommit() throws IOException {
    write("old", "a", "b", "c");
    Path area = Files.createDirectory(WorkArea.in(folder, 0));
    List<CommitJournal.Step> steps = new ArrayList<>();
    for (String name : List.of("a", "b", "c")) {
      Files.writeString(area.resolve(name), "new");
      steps.add(new CommitJournal.Step(CommitJournal.stamp(folder.resolve(name)), name, name));
    }
    new CommitJournal(folder, area).record(steps);
    Files.move(area.resolve("a"), folder.resolve("a"), StandardCopyOption.ATOMIC_MOVE);
  }

  @Test
  void theNextClaimFinishesACommitThatWasCutShort() throws IOException {
    dieInACommit();
    // A claim on another output must not clear it away.
    OwnedFile.claim(
            folder.resolve("report"),
            new OutputRules(List.of(), false),
            file -> true,
            Progress.NONE)
        .close();

    claim().close();

    assertEquals(List.of("new", "new", "new"), List.of(read("a"), read("b"), read("c")));
    assertFalse(Files.exists(WorkArea.in(folder, 0)));
  }

  @Test
  void finishingACommitSparesAFileThatWasEditedSince() throws IOException {
    dieInACommit();
    Files.writeString(folder.resolve("b"), "edited");

    claim().close();

    assertEquals(List.of("edited", "new"), List.of(read("b"), read("c")));
  }

  @Test
  void aFileThatArrivesDuringTheRunStopsTheWholeCommit() throws IOException {
    write("old", "a");
    try (OwnedFolder owned = claim()) {
      put(owned, "a", "new");
      put(owned, "b", "new");
      Files.writeString(folder.resolve("b"), "mine");

      assertThrows(InputException.class, owned::commit);
    }
    assertEquals(List.of("old", "mine"), List.of(read("a"), read("b")));
  }

  @Test
  void aFolderIsHeldOnceWhileSingleFilesBesideItAreFree() {
    try (OwnedFolder unused = claim();
        OwnedFile one =
            OwnedFile.claim(
                folder.resolve("one"),
                new OutputRules(List.of(), false),
                file -> true,
                Progress.NONE)) {
      assertTrue(
          assertThrows(InputException.class, this::claim)
              .getMessage()
              .contains("process " + ProcessHandle.current().pid()));
      assertThrows(
          InputException.class,
          () ->
              OwnedFile.claim(
                  one.path(), new OutputRules(List.of(), false), file -> true, Progress.NONE));
      OwnedFile.claim(
              folder.resolve("two"), new OutputRules(List.of(), false), file -> true, Progress.NONE)
          .close();
    }
    claim().close();
  }

  @Test
  void aCommitThatCouldNotFinishDoesNotBegin() throws IOException {
    write("old", "a");
    try (OwnedFolder owned = claim()) {
      put(owned, "a", "new");
      put(owned, "inner/b", "new");
      Files.writeString(folder.resolve("inner"), "mine");

      assertThrows(InputException.class, owned::commit);
    }
    assertEquals("old", read("a"));
  }

  @Test
  void theLedgersOfASharedFolderAreSharedToo() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("unix"));
    Files.setAttribute(folder, "unix:mode", 01777);

    write("text", "a");

    assertEquals(
        Files.getAttribute(folder, "unix:mode"),
        Files.getAttribute(folder.resolve(".verisim"), "unix:mode"));
  }

  @Test
  void anyNameIsRemembered() throws IOException {
    String[] names = {"with space.txt", "100%0A", "deep/er/file"};
    write("old", names);
    write("new", names);

    assertEquals("new", read("100%0A"));
  }

  @Test
  void aLedgerCannotNameFilesOutsideItsFolder() throws IOException {
    Files.writeString(folder.resolve("outside"), "mine");
    Path inner = Files.createDirectories(folder.resolve("out/.verisim")).getParent();
    Files.writeString(
        inner.resolve(".verisim/test"),
        "# heading\n../outside "
            + Long.toHexString(FileChecksums.of(folder.resolve("outside"), Progress.NONE)));

    try (OwnedFolder owned = OwnedFolder.claim(inner, "test", new OutputRules(List.of(), false))) {
      assertEquals(List.of(), owned.earlierFiles());
    }
  }

  @Test
  void draftsOfDeadRunsGoAndSimilarNamesStay() throws IOException {
    Path draft = Files.writeString(folder.resolve(".verisim-12ab.tmp"), "half");
    Path mine = Files.writeString(folder.resolve(".verisim-notes.tmp"), "mine");

    claim().close();

    assertFalse(Files.exists(draft));
    assertTrue(Files.exists(mine));
  }

  @Test
  void stagingStopsWhenItIsCancelled() {
    try (OwnedFolder owned = claim()) {
      AtomicFile.Content endless =
          out -> {
            while (true) {
              out.write(new byte[1000]);
            }
          };
      assertThrows(
          CancelledException.class,
          () -> owned.stage("a", endless, new TimeLimit(Progress.NONE, Duration.ZERO)));
    }
  }
}
