package org.verisim.run.problem;

import java.util.List;
import org.verisim.base.Location;
import org.verisim.graph.schema.Attribute;
import org.verisim.query.Constraint;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.Term;
import org.verisim.query.Term.Variable;

/** Constraints on attribute values that a task implies. */
final class ValueRules {
  private static final Variable OBJECT = new Variable("object");
  private static final Variable VALUE = new Variable("value");

  private ValueRules() {}

  /** No object has the value, not even by default. */
  static Constraint forbid(Attribute attribute, Object value, String name, Location place) {
    List<Literal> body =
        List.of(
            new Literal.IsType(attribute.owner(), OBJECT),
            new Literal.HasValue(attribute, OBJECT, new Term.Constant(value)));
    return new Constraint(new Pattern(name, List.of(OBJECT), List.of(body), place), "");
  }

  /** Matches each value that one of the attributes has somewhere. */
  static Pattern valuesOf(List<Attribute> attributes, String name, Location place) {
    List<List<Literal>> bodies =
        attributes.stream()
            .map(
                attribute ->
                    List.<Literal>of(
                        new Literal.IsType(attribute.owner(), OBJECT),
                        new Literal.HasValue(attribute, OBJECT, VALUE)))
            .toList();
    return new Pattern(name, List.of(VALUE), bodies, place);
  }
}
