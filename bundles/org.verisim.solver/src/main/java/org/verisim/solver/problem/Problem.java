package org.verisim.solver.problem;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Schema;
import org.verisim.query.Constraint;

/**
 * What every generated model must satisfy. Safe to share between threads.
 *
 * @param root the class of the root, which may be abstract; that of the start model if there is one
 * @param scopes all must hold; without one on every object, a model has about 100 objects
 * @param excludedTypes no new object has one of these classes or their subclasses
 * @param excludedFeatures no new link or value is given to these, unless they are required
 * @param start a model with one root and no gaps, which every result contains under the same node
 *     numbers
 * @param otherRoots classes that a solver may take for the root instead, for variety
 */
public record Problem(
    Schema schema,
    List<Constraint> constraints,
    NodeType root,
    List<TypeScopeBound> scopes,
    Set<NodeType> excludedTypes,
    Set<Feature> excludedFeatures,
    @Nullable Graph start,
    List<NodeType> otherRoots) {

  public Problem(
      Schema schema,
      List<Constraint> constraints,
      NodeType root,
      List<TypeScopeBound> scopes,
      Set<NodeType> excludedTypes,
      Set<Feature> excludedFeatures,
      @Nullable Graph start) {
    this(schema, constraints, root, scopes, excludedTypes, excludedFeatures, start, List.of());
  }

  public Problem withRoots(NodeType first, List<NodeType> others) {
    return new Problem(
        schema, constraints, first, scopes, excludedTypes, excludedFeatures, start, others);
  }

  public Problem withScopes(List<TypeScopeBound> others) {
    return new Problem(
        schema, constraints, root, others, excludedTypes, excludedFeatures, start, otherRoots);
  }

  public Problem withConstraints(List<Constraint> others) {
    return new Problem(
        schema, others, root, scopes, excludedTypes, excludedFeatures, start, otherRoots);
  }
}
