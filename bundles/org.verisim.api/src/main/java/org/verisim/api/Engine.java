package org.verisim.api;

import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.base.cluster.Cluster;

/**
 * Where the work is done. Every engine writes the same files.
 *
 * <p>Spark needs the module {@code org.verisim.spark} and Spark itself on the class path. The
 * machines of a cluster must all see the inputs and the output folder under the same paths.
 */
public final class Engine {
  private static final Engine LOCAL = new Engine(false, null);

  private final boolean spark;
  private final @Nullable String master;

  private Engine(boolean spark, @Nullable String master) {
    this.spark = spark;
    this.master = master;
  }

  /** Returns the default: threads of this process. */
  public static Engine local() {
    return LOCAL;
  }

  /** Returns Apache Spark, with the master that {@code spark-submit} set, or else a local one. */
  public static Engine spark() {
    return new Engine(true, null);
  }

  /** Returns Apache Spark with a master such as {@code local[4]} or {@code spark://host:7077}. */
  public static Engine spark(String master) {
    Calls.require(!master.isBlank(), "the master is empty; write local[4] or spark://HOST:PORT");
    return new Engine(true, master);
  }

  /** Not for the local engine. */
  Cluster connect(int threads, Progress progress) {
    return Cluster.connect(master, threads, progress);
  }

  boolean isLocal() {
    return !spark;
  }
}
