package org.verisim.edgelist.sort;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.FileFailures;
import org.verisim.base.output.WorkArea;

/** A folder of temporary files, made when the first is written and removed on closing. */
public final class ScratchFolder implements AutoCloseable {
  private final Path parent;
  private final Progress progress;
  private @Nullable WorkArea area;
  private int files;

  public ScratchFolder(Path parent, Progress progress) {
    this.parent = parent;
    this.progress = progress;
    WorkArea.clearDead(parent, false);
  }

  /** Whether anything went to disk. */
  public boolean isUsed() {
    return files > 0;
  }

  Path newFile() throws IOException {
    if (area == null) {
      area = WorkArea.createPrivate(parent);
    }
    return area.folder().resolve(Integer.toString(files++));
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
    if (area != null) {
      area.close();
    }
  }
}
