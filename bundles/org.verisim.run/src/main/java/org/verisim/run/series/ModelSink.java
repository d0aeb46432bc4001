package org.verisim.run.series;

import java.nio.file.Path;
import java.util.Optional;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;

/** Takes the models of a series, in two steps, so that the slow one can run on any thread. */
public interface ModelSink {

  /** Prepares a model that may yet be rejected. Called from several threads at once. */
  Draft draft(Graph model, Progress progress);

  /** Keeps the furthest that a failed search got, and returns its file. */
  default Optional<Path> keepBestEffort(Graph model) {
    return Optional.empty();
  }

  /** Called once the series has ended with so many models. */
  default void close(int count, Progress progress) {}

  /** A prepared model, which is either committed or discarded. */
  interface Draft {
    /** Makes it the model of this number, from 1, and returns its file. Called in order. */
    Optional<Path> commit(int number);

    /** Whether it adds enough to those committed so far; if not, it counts as a repeat. */
    default boolean isWanted() {
      return true;
    }

    default void discard() {}
  }
}
