package org.verisim.run.output;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.emf.XmiWriter;
import org.verisim.graph.Graph;

/** XMI that ends in our signature. */
public record XmiFormat(XmiWriter writer, String extension) implements ModelWriter {
  public XmiFormat(XmiWriter writer) {
    this(writer, "xmi");
  }

  @Override
  public AtomicFile.Content content(Graph model, Path folder, Progress progress) {
    writer.companions(folder).forEach(this::provide);
    return FileSignature.XML.sign(out -> writer.write(model, folder.toAbsolutePath(), out));
  }

  @Override
  public boolean isOurs(Path file) {
    return FileSignature.XML.isOn(file);
  }

  /** A copy that the user has edited stays, and the models then use theirs. */
  private synchronized void provide(Path file, AtomicFile.Content content) {
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS) || isOurs(file)) {
      AtomicFile.write(file, FileSignature.XML.sign(content));
    }
  }
}
