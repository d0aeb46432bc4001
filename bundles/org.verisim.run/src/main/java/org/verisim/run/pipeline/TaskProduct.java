package org.verisim.run.pipeline;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.verisim.dataset.engine.WrittenDataset;
import org.verisim.digraph.measure.GraphComparison;
import org.verisim.run.digraph.DigraphBatch;
import org.verisim.run.generate.GenerationOutcome;
import org.verisim.run.ontology.KnowledgeGraphRunner;

/** What one run of a task made. */
public sealed interface TaskProduct {
  /** Of a generation, whose runs are numbered from 1. */
  record Models(int run, int runs, GenerationOutcome outcome) implements TaskProduct {}

  /** Graphs, and their comparison with the real one if a report was wanted. */
  record Digraphs(DigraphBatch batch, @Nullable GraphComparison comparison, Duration elapsed)
      implements TaskProduct {}

  /** A schema and its facts. */
  record KnowledgeGraph(KnowledgeGraphRunner.Outcome outcome, boolean verbose)
      implements TaskProduct {}

  /** A property graph. */
  record Dataset(WrittenDataset outcome, Duration elapsed) implements TaskProduct {}

  /** Nothing, as a task that makes all or nothing was cancelled or ran out of time. */
  record Interrupted() implements TaskProduct {}
}
