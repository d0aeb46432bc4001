package org.verisim.run.output;

import java.nio.file.Path;
import java.util.Map;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.graph.Graph;

/** A kind of file that a model can be written as. Called from several threads at once. */
public interface ModelWriter {
  /** Without the dot. */
  String extension();

  /**
   * The bytes of a model.
   *
   * @param folder where they will lie, for links to other files
   */
  AtomicFile.Content content(Graph model, Path folder, Progress progress);

  /** The files that models in a folder link to and that we supply, by where they must lie. */
  default Map<Path, AtomicFile.Content> companions(Path folder) {
    return Map.of();
  }
}
