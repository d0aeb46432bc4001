package org.verisim.emf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.verisim.base.files.AtomicFile;
import org.verisim.emf.write.XmiPlan;
import org.verisim.emf.write.XmiStream;
import org.verisim.graph.Graph;

/** Writes graphs as XMI that plain EMF loads. Safe to share between threads. */
public final class XmiWriter {
  private final XmiPlan plan;
  private final boolean ids;

  public XmiWriter(Metamodel metamodel) {
    this(metamodel, false);
  }

  /** With {@code ids}, every object gets an xmi:id, and references use it. */
  public XmiWriter(Metamodel metamodel, boolean ids) {
    plan = new XmiPlan(metamodel.mapping());
    this.ids = ids;
  }

  /** Writes a file, whole or not at all. */
  public void write(Graph graph, Path file) {
    AtomicFile.write(file, out -> write(graph, file.toAbsolutePath().resolveSibling(""), out));
  }

  /** Streams a file that is to lie in the folder, from which its schemaLocation is reckoned. */
  public void write(Graph graph, Path folder, OutputStream out) throws IOException {
    new XmiStream(plan, graph, ids, out).write(folder);
  }
}
