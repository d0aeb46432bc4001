package org.verisim.vql.compile;

import java.util.ArrayList;
import java.util.List;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.Feature;
import org.verisim.query.Aggregator;
import org.verisim.query.Constraint;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Operator;
import org.verisim.query.Pattern;
import org.verisim.query.Term;

/** Turns a derived feature's bounds into constraints, which count only beyond a bound of one. */
final class MultiplicityConstraints {
  private static final Term.Variable SELF = new Term.Variable("self");
  private static final Term.Variable VALUE = new Term.Variable("value");
  private static final Term.Variable OTHER = new Term.Variable("other");

  private MultiplicityConstraints() {}

  static List<Constraint> of(Feature feature, Pattern pattern) {
    List<Constraint> constraints = new ArrayList<>();
    Bounds bounds = feature.bounds();
    List<Term> arguments = List.of(SELF, VALUE);
    if (bounds.lower() > 0) {
      List<Literal> tooFew =
          bounds.lower() == 1
              ? List.of(new Literal.Not(pattern, arguments))
              : counted(pattern, Operator.LESS, bounds.lower());
      constraints.add(
          constraint(feature, pattern, "lowerBound", "at least " + bounds.lower(), tooFew));
    }
    if (bounds.upper() != Bounds.UNBOUNDED) {
      List<Literal> tooMany =
          bounds.upper() == 1
              ? List.of(
                  new Literal.Call(pattern, arguments),
                  new Literal.Call(pattern, List.of(SELF, OTHER)),
                  new Literal.NotEqual(VALUE, OTHER))
              : counted(pattern, Operator.GREATER, bounds.upper());
      constraints.add(
          constraint(feature, pattern, "upperBound", "at most " + bounds.upper(), tooMany));
    }
    return constraints;
  }

  private static List<Literal> counted(Pattern pattern, Operator comparison, long bound) {
    Term.Variable count = new Term.Variable("count");
    List<Expression> operands =
        List.of(new Expression.Operand(count), new Expression.Operand(new Term.Constant(bound)));
    return List.of(
        new Literal.Aggregate(Aggregator.COUNT, pattern, List.of(SELF, VALUE), 0, count),
        new Literal.Check(new Expression.Apply(comparison, operands)));
  }

  private static Constraint constraint(
      Feature feature, Pattern pattern, String bound, String amount, List<Literal> violation) {
    List<Literal> body = new ArrayList<>(List.of(new Literal.IsType(feature.owner(), SELF)));
    body.addAll(violation);
    return new Constraint(
        new Pattern(
            feature.qualifiedName() + "." + bound,
            List.of(SELF),
            List.of(body),
            pattern.location()),
        "the number of values of the derived feature "
            + feature.qualifiedName()
            + " must be "
            + amount);
  }
}
