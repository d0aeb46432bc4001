package org.verisim.emf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EPackage;
import org.verisim.base.files.AtomicFile;
import org.verisim.emf.ecore.EcoreFile;
import org.verisim.emf.ecore.EcoreMapping;
import org.verisim.emf.write.XmiPlan;
import org.verisim.emf.write.XmiStream;
import org.verisim.graph.Graph;

/** Writes graphs as XMI that plain EMF loads. Safe to share between threads. */
public final class XmiWriter {
  private final XmiPlan plan;
  private final boolean ids;
  private final EcoreMapping mapping;

  public XmiWriter(Metamodel metamodel) {
    this(metamodel, false);
  }

  /** With {@code ids}, every object gets an xmi:id, and references use it. */
  public XmiWriter(Metamodel metamodel, boolean ids) {
    plan = new XmiPlan(metamodel.mapping(), metamodel.completion());
    mapping = metamodel.mapping();
    this.ids = ids;
  }

  /** The mended metamodels that files in the folder name, by where they must be written. */
  public Map<Path, AtomicFile.Content> companions(Path folder) {
    Map<Path, AtomicFile.Content> copies = new LinkedHashMap<>();
    for (EPackage ePackage : mapping.packages()) {
      if (ePackage.eResource() instanceof EcoreFile file && file.isMended()) {
        copies.put(file.mendedCopyIn(folder), file::writeCopy);
      }
    }
    return copies;
  }

  /** Writes a file, whole or not at all. */
  public void write(Graph graph, Path file) {
    AtomicFile.write(file, out -> write(graph, file.toAbsolutePath().resolveSibling(""), out));
  }

  /** Streams a file that is to lie in the folder, from which its schemaLocation is reckoned. */
  public void write(Graph graph, Path folder, OutputStream out) throws IOException {
    new XmiStream(plan, graph.withoutGaps(), ids, out).write(folder);
  }
}
