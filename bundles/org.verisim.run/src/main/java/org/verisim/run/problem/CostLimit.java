package org.verisim.run.problem;

import java.util.ArrayList;
import java.util.List;
import org.verisim.base.Location;
import org.verisim.query.Aggregator;
import org.verisim.query.Constraint;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Operator;
import org.verisim.query.Pattern;
import org.verisim.query.Term;
import org.verisim.query.Term.Variable;
import org.verisim.solver.problem.Problem;

/**
 * Words "this cost is at most that" as a constraint.
 *
 * <p>A growing model must be valid after every step, but a limit below zero, such as "30 links or
 * more", is broken by every small model. Such a limit is therefore phased in: it applies in
 * proportion to how far the model has grown towards its least size. From that size on it applies in
 * full, so the problem has the same models.
 */
final class CostLimit {
  private final List<Literal> body = new ArrayList<>();

  private CostLimit() {}

  static Constraint atMost(CostFunction cost, long limit, String name, Problem problem) {
    CostLimit rule = new CostLimit();
    Expression sum =
        cost.parts().stream()
            .map(part -> times(part.weight(), rule.count(part.pattern())))
            .reduce((left, right) -> apply(Operator.ADD, left, right))
            .orElseThrow();
    rule.body.add(new Literal.Check(apply(Operator.GREATER, sum, constant(limit))));
    long given = problem.start() == null ? 1 : problem.start().size();
    long growth = leastSize(problem) - given;
    if (limit < 0 && limit > Integer.MIN_VALUE && growth > 0) {
      Expression grown =
          apply(Operator.SUBTRACT, rule.count(objects(problem, cost.location())), constant(given));
      Expression better = apply(Operator.SUBTRACT, sum, constant(1));
      rule.body.add(
          new Literal.Check(
              apply(Operator.GREATER_OR_EQUAL, times(growth, better), times(limit, grown))));
    }
    return new Constraint(new Pattern(name, List.of(), List.of(rule.body), cost.location()), "");
  }

  private static int leastSize(Problem problem) {
    return problem.scopes().stream().mapToInt(scope -> scope.bounds().lower()).max().orElse(0);
  }

  private static Pattern objects(Problem problem, Location place) {
    Variable object = new Variable("object");
    List<List<Literal>> bodies =
        problem.schema().types().stream()
            .filter(type -> type.supertypes().isEmpty())
            .map(type -> List.<Literal>of(new Literal.IsType(type, object)))
            .toList();
    return new Pattern("#node", List.of(object), bodies, place);
  }

  private Expression count(Pattern pattern) {
    Variable count = new Variable("count" + body.size());
    List<Term> anything =
        pattern.parameters().stream()
            .<Term>map(parameter -> new Variable(count + "_" + parameter))
            .toList();
    body.add(new Literal.Aggregate(Aggregator.COUNT, pattern, anything, 0, count));
    return new Expression.Operand(count);
  }

  private static Expression times(long factor, Expression value) {
    return factor == 1 ? value : apply(Operator.MULTIPLY, constant(factor), value);
  }

  private static Expression constant(long value) {
    return new Expression.Operand(new Term.Constant(value));
  }

  private static Expression apply(Operator operator, Expression left, Expression right) {
    return new Expression.Apply(operator, List.of(left, right));
  }
}
