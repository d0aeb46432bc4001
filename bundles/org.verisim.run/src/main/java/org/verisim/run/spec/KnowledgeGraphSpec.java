package org.verisim.run.spec;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;
import org.verisim.ontology.config.OntologySettings;

/**
 * A request for a knowledge graph.
 *
 * @param configuration the file that the settings were read from, if any
 * @param schema an ontology to make facts for, in place of a generated one
 */
public record KnowledgeGraphSpec(
    Location origin,
    OntologySettings settings,
    @Nullable Path configuration,
    @Nullable Path schema,
    Destination destination)
    implements TaskSpec {
  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.knowledgeGraph(this);
  }
}
