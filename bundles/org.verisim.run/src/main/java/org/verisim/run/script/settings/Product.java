package org.verisim.run.script.settings;

import java.time.Duration;
import org.verisim.dataset.engine.WrittenDataset;
import org.verisim.run.digraph.ReportedDigraphs;
import org.verisim.run.ontology.KnowledgeGraphTask;

/** What a digraph, ontology or dataset task made. */
public sealed interface Product {
  /** Of a digraph task. */
  record Digraphs(ReportedDigraphs graphs) implements Product {}

  /** Of an ontology task. */
  record KnowledgeGraph(KnowledgeGraphTask.Outcome outcome, boolean verbose) implements Product {}

  /** Of a dataset task. */
  record Dataset(WrittenDataset outcome, Duration elapsed) implements Product {}
}
