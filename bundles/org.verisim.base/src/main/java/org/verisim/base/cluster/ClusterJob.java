package org.verisim.base.cluster;

import java.io.Serializable;
import org.verisim.base.Progress;

/** A small description of some work, from which any process can do any of its tasks. */
public interface ClusterJob<R extends Serializable> extends Serializable {
  /** Builds what the tasks share. Called once in each process that gets a task. */
  Tasks<R> prepare(Progress progress);

  /** The tasks of a job. Called from several threads at once. */
  interface Tasks<R> {
    /**
     * Does one task and returns a small summary. A task may be run twice, even at the same time, so
     * it must write the same bytes under the same name, atomically.
     */
    R run(long task, Progress progress);
  }
}
