package org.verisim.realism.compare;

import org.verisim.graph.Graph;

/**
 * A model to compare.
 *
 * @param path where it came from; only ever shown
 */
public record SampleModel(String path, Graph graph) {
  /** The path's last segment. */
  public String name() {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
