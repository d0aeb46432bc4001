package org.verisim.dataset.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.verisim.base.files.AtomicFile;
import org.verisim.dataset.table.RowSink;
import org.verisim.dataset.table.TablePart;

/** A way to store a dataset. Many threads use one instance. */
public interface StorageFormat {
  /**
   * A file beside the parts.
   *
   * @param path from the output folder, with forward slashes
   */
  record SideFile(String path, AtomicFile.Content content) {}

  /** Of the parts' files, without the dot. */
  String extension();

  /** Starts a part's file. */
  RowSink open(TablePart part, OutputStream out) throws IOException;

  /** Files whose content is written once all parts lie in the folder, so that it may read them. */
  default List<SideFile> sideFiles(List<TablePart> parts, Path folder) {
    return List.of();
  }

  /** False if the side files take the parts' place, which are then removed. */
  default boolean keepsParts() {
    return true;
  }
}
