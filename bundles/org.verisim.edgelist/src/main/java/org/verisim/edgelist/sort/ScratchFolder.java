package org.verisim.edgelist.sort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.FileFailures;

/** A folder of temporary files, made when the first is written and removed on closing. */
public final class ScratchFolder implements AutoCloseable {
  private final Path parent;
  private final Progress progress;
  private @Nullable Path folder;
  private int files;

  public ScratchFolder(Path parent, Progress progress) {
    this.parent = parent;
    this.progress = progress;
  }

  /** Whether anything went to disk. */
  public boolean isUsed() {
    return files > 0;
  }

  Path newFile() throws IOException {
    if (folder == null) {
      folder = Files.createTempDirectory(Files.createDirectories(parent), "verisim-");
    }
    return folder.resolve(Integer.toString(files++));
  }

  void checkCancelled() {
    progress.checkCancelled();
  }

  InputException unusable(IOException failure) {
    return new InputException(
        Location.of(parent), "cannot keep temporary files here: " + FileFailures.explain(failure));
  }

  @Override
  public void close() {
    if (folder == null) {
      return;
    }
    try {
      for (int file = 0; file < files; file++) {
        Files.deleteIfExists(folder.resolve(Integer.toString(file)));
      }
      Files.delete(folder);
    } catch (IOException undeletable) {
      progress.report(
          Diagnostic.warning(
              Location.of(folder), "cannot remove this temporary folder; delete it"));
    }
  }
}
