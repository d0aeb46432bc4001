package org.verisim.run.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.emf.GraphWriter;
import org.verisim.emf.Metamodel;
import org.verisim.graph.Graph;

/** GraphML or JSON that ends in our signature. */
public record GraphFormat(String extension, FileSignature signature, Encoder encoder)
    implements ModelWriter {
  /** Writes all of a file but its signature. */
  public interface Encoder {
    void write(Graph model, OutputStream out) throws IOException;
  }

  public static GraphFormat graphml(Metamodel metamodel, String extension) {
    return new GraphFormat(extension, FileSignature.XML, new GraphWriter(metamodel)::writeGraphml);
  }

  public static GraphFormat json(Metamodel metamodel, String extension) {

    return new GraphFormat(
        extension, FileSignature.JSON, new GraphWriter(metamodel)::writeOpenJson);
  }

  @Override
  public AtomicFile.Content content(Graph model, Path folder, Progress progress) {
    return signature.sign(out -> encoder.write(model, out));
  }
}
