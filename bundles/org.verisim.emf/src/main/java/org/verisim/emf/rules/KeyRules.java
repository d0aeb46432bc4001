package org.verisim.emf.rules;

import static org.verisim.emf.rules.PatternShorthand.A;
import static org.verisim.emf.rules.PatternShorthand.B;
import static org.verisim.emf.rules.PatternShorthand.OWNER;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.verisim.emf.ecore.EcoreFeatures;
import org.verisim.emf.ecore.EcoreMapping;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.Reference;
import org.verisim.query.Constraint;
import org.verisim.query.Literal;
import org.verisim.query.Term.Variable;

/** No two targets of a reference share their eKeys, and no two entries of a map their key. */
public final class KeyRules {
  /** Each key that may be unset doubles the number of ways in which two objects can agree. */
  private static final int MAX_BODIES = 16;

  private KeyRules() {}

  public static List<Constraint> of(EcoreMapping mapping) {
    List<Constraint> rules = new ArrayList<>();
    for (Reference reference : mapping.schema().references()) {
      List<Feature> keys =
          EcoreFeatures.keysOf((EReference) mapping.origin(reference)).stream()
              .filter(mapping::has)
              .map(mapping::feature)
              .filter(key -> !key.isDerived())
              .toList();
      boolean identified =
          keys.stream()
              .anyMatch(
                  key ->
                      key instanceof Attribute one
                          && one.isIdentifier()
                          && one.bounds().lower() > 0);
      if (!keys.isEmpty() && !identified && !reference.isDerived() && reference.bounds().isMany()) {
        rules.add(unique(reference, keys));
      }
    }
    return List.copyOf(rules);
  }

  private static Constraint unique(Reference reference, List<Feature> keys) {
    List<List<Literal>> bodies =
        List.of(
            List.of(
                new Literal.Link(reference, OWNER, A),
                new Literal.Link(reference, OWNER, B),
                new Literal.NotEqual(A, B)));
    for (Feature key : keys) {
      Variable value = new Variable("key " + key.name());
      boolean mayLack =
          key.bounds().lower() == 0
              && !(key instanceof Attribute attribute && attribute.defaultValue() != null);
      List<List<Literal>> longer = new ArrayList<>();
      for (List<Literal> body : bodies) {
        longer.add(
            with(
                body,
                PatternShorthand.holds(key, A, value),
                PatternShorthand.holds(key, B, value)));
        if (mayLack && bodies.size() < MAX_BODIES) {
          longer.add(with(body, PatternShorthand.lacks(key, A), PatternShorthand.lacks(key, B)));
        }
      }
      bodies = longer;
    }
    String names = keys.stream().map(Feature::name).collect(Collectors.joining(" and "));
    return PatternShorthand.forbid(
        "uniqueKeysOf" + reference.owner() + "_" + reference.name(),
        "two objects in " + reference + " have the same " + names,
        reference.location(),
        List.of(OWNER, A, B),
        bodies);
  }

  private static List<Literal> with(List<Literal> body, Literal... more) {
    return Stream.concat(body.stream(), Stream.of(more)).toList();
  }
}
