package org.verisim.api;

import org.verisim.base.Located;
import org.verisim.run.spec.EngineSpec;

/**
 * Where the work is done. Every engine writes the same files.
 *
 * <p>Spark needs the module {@code org.verisim.spark} and Spark itself on the class path. The
 * machines of a cluster must all see the inputs and the output folder under the same paths.
 */
public final class Engine {
  private static final Engine LOCAL = new Engine(EngineSpec.LOCAL);

  private final EngineSpec spec;

  private Engine(EngineSpec spec) {
    this.spec = spec;
  }

  /** Returns the default: threads of this process. */
  public static Engine local() {
    return LOCAL;
  }

  /** Returns Apache Spark, with the master that {@code spark-submit} set, or else a local one. */
  public static Engine spark() {
    return new Engine(new EngineSpec(true, null));
  }

  /** Returns Apache Spark with a master such as {@code local[4]} or {@code spark://host:7077}. */
  public static Engine spark(String master) {
    return new Engine(Calls.read(() -> EngineSpec.of(true, Located.nowhere(master))));
  }

  EngineSpec spec() {
    return spec;
  }
}
