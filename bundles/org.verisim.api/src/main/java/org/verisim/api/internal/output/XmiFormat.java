package org.verisim.api.internal.output;

import java.nio.file.Path;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.emf.XmiWriter;
import org.verisim.graph.Graph;

/** XMI that ends in our signature. */
public record XmiFormat(XmiWriter writer) implements ModelFormat {
  @Override
  public String extension() {
    return "xmi";
  }

  @Override
  public AtomicFile.Content content(Graph model, Path folder, Progress progress) {
    return Signature.XML.sign(out -> writer.write(model, folder.toAbsolutePath(), out));
  }

  @Override
  public boolean isOurs(Path file) {
    return Signature.XML.isOn(file);
  }
}
