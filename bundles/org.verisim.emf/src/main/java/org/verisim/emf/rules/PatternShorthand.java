package org.verisim.emf.rules;

import java.util.List;
import org.verisim.base.Location;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.Reference;
import org.verisim.query.Constraint;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.Term.Variable;

/** Shorthand for the patterns that this package builds. */
final class PatternShorthand {
  static final Variable A = new Variable("a");
  static final Variable B = new Variable("b");
  static final Variable OWNER = new Variable("owner");

  private PatternShorthand() {}

  /** The node's feature has the value or target. */
  static Literal holds(Feature feature, Variable node, Variable value) {
    return feature instanceof Reference reference
        ? new Literal.Link(reference, node, value)
        : new Literal.HasValue((Attribute) feature, node, value);
  }

  /** The node's feature has no value and no target. */
  static Literal lacks(Feature feature, Variable node) {
    return none("has " + feature, List.of(node), holds(feature, node, new Variable("any")));
  }

  /** The literals do not all hold, whatever the variables that are not listed stand for. */
  static Literal none(String name, List<Variable> bound, Literal... literals) {
    Pattern pattern = new Pattern(name, bound, List.of(List.of(literals)), Location.NOWHERE);
    return new Literal.Not(pattern, List.copyOf(bound));
  }

  static Constraint forbid(
      String name, String message, Location place, List<Variable> key, List<List<Literal>> bodies) {
    return new Constraint(new Pattern(name, key, bodies, place), message);
  }
}
