package org.verisim.run.output;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.emf.XmiWriter;
import org.verisim.graph.Graph;

/** XMI that ends in our signature. */
record XmiFormat(XmiWriter writer, String extension) implements ModelWriter {
  @Override
  public AtomicFile.Content content(Graph model, Path folder, Progress progress) {
    return FileSignature.XML.sign(out -> writer.write(model, folder.toAbsolutePath(), out));
  }

  @Override
  public Map<Path, AtomicFile.Content> companions(Path folder) {
    Map<Path, AtomicFile.Content> signed = new LinkedHashMap<>(writer.companions(folder));
    signed.replaceAll((file, content) -> FileSignature.XML.sign(content));
    return signed;
  }
}
