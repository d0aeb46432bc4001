package org.verisim.ocl.types;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Schema;

/** What OCL needs to know of a metamodel: its schema, and the expressions that it defines. */
public interface OclDefinitions {
  /**
   * An operation of a class.
   *
   * @param declaration tells it from all others, those that it overrides included
   * @param body null if it is not defined in OCL
   */
  record Operation(
      String declaration, String name, List<String> parameters, @Nullable String body) {}

  Schema schema();

  /** The OCL that computes a derived feature. */
  Optional<String> derivation(Feature feature);

  /** The operation that an object of exactly this class runs, be it inherited. */
  Optional<Operation> operation(NodeType type, String name, int arity);
}
