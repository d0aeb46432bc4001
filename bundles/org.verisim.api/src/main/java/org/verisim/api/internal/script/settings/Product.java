package org.verisim.api.internal.script.settings;

import java.time.Duration;
import org.verisim.api.internal.digraph.Reported;
import org.verisim.api.internal.ontology.KnowledgeGraphTask;
import org.verisim.dataset.engine.Outcome;

/** What a digraph, ontology or dataset task made. */
public sealed interface Product {
  /** Of a digraph task. */
  record Digraphs(Reported graphs) implements Product {}

  /** Of an ontology task. */
  record KnowledgeGraph(KnowledgeGraphTask.Outcome outcome, boolean verbose) implements Product {}

  /** Of a dataset task. */
  record Dataset(Outcome outcome, Duration elapsed) implements Product {}
}
