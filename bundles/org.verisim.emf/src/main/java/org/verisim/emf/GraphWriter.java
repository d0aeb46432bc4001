package org.verisim.emf;

import java.io.IOException;
import java.io.OutputStream;
import org.verisim.emf.write.GraphmlStream;
import org.verisim.emf.write.JsonStream;
import org.verisim.graph.Graph;

/** Writes models for tools that know graphs but not EMF. Safe to share between threads. */
public record GraphWriter(Metamodel metamodel) {
  public void writeGraphml(Graph graph, OutputStream out) throws IOException {
    new GraphmlStream(graph.withoutGaps(), metamodel.completion(), out).write();
  }

  /**
   * Writes a JSON object up to a comma. The caller adds a last member, such as a checksum, and
   * closes it.
   */
  public void writeOpenJson(Graph graph, OutputStream out) throws IOException {
    new JsonStream(graph.withoutGaps(), metamodel.completion(), out).write();
  }
}
