package org.verisim.run.spec;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What every model must be.
 *
 * @param vocabulary what models are made of, and the required features of that; empty for all
 * @param exclusions what no model has, even where that rules out the class that requires it
 * @param constraints those in force; null for all
 * @param optionalConstraints whether a model that breaks them will do if no other is found
 * @param violate the one constraint to break; {@code each} stands for all in turn
 */
public record ProblemSpec(
    List<NameSelection<ElementName>> vocabulary,
    List<ElementName> exclusions,
    @Nullable List<NameSelection<PatternName>> constraints,
    boolean optionalConstraints,
    @Nullable PatternName violate,
    @Nullable ElementName root,
    List<ObjectScope> objectScopes,
    List<ValueScope> valueScopes,
    List<StartSource> startModels,
    List<IgnoredAttribute> ignoredAttributes,
    List<Objective> objectives)
    implements Serializable {
  public ProblemSpec {
    vocabulary = List.copyOf(vocabulary);
    exclusions = List.copyOf(exclusions);
    constraints = constraints == null ? null : List.copyOf(constraints);
    objectScopes = List.copyOf(objectScopes);
    valueScopes = List.copyOf(valueScopes);
    startModels = List.copyOf(startModels);
    ignoredAttributes = List.copyOf(ignoredAttributes);
    objectives = List.copyOf(objectives);
  }
}
