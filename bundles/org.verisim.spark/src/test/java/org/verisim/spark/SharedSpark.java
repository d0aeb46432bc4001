package org.verisim.spark;

import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.verisim.api.Engine;
import org.verisim.base.Progress;
import org.verisim.base.cluster.Cluster;

/** Keeps one Spark running for all tests, as an application that calls the API would. */
final class SharedSpark implements BeforeAllCallback {
  /** Two threads, and a second try for a task that fails. */
  private static final String MASTER = "local[2,2]";

  static final Engine ENGINE = Engine.spark(MASTER);

  static Cluster connect() {
    return Cluster.connect(MASTER, 1, Progress.NONE);
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    context
        .getRoot()
        .getStore(ExtensionContext.Namespace.GLOBAL)
        .getOrComputeIfAbsent(Cluster.class, unused -> connect());
  }
}
