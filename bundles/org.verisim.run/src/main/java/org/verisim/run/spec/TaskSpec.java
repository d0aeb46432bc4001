package org.verisim.run.spec;

import org.verisim.base.Location;

/**
 * One piece of work that writes a folder, complete and immutable. Its names are not looked up yet,
 * and carry the place at which the user wrote them.
 */
public sealed interface TaskSpec
    permits GenerationSpec, DigraphSpec, EvolutionSpec, KnowledgeGraphSpec, DatasetSpec {
  /** Where errors land that belong to no one option. */
  Location origin();

  Destination destination();

  <R> R accept(Visitor<R> visitor);

  /** Work that varies by the kind of task. */
  interface Visitor<R> {
    R models(GenerationSpec spec);

    R digraphs(DigraphSpec spec);

    R evolution(EvolutionSpec spec);

    R knowledgeGraph(KnowledgeGraphSpec spec);

    R dataset(DatasetSpec spec);
  }
}
