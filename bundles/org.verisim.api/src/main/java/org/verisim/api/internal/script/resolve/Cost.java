package org.verisim.api.internal.script.resolve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.verisim.base.Location;
import org.verisim.query.Aggregator;
import org.verisim.query.Constraint;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Operator;
import org.verisim.query.Pattern;
import org.verisim.query.Term;
import org.verisim.query.Term.Variable;
import org.verisim.query.batch.BatchEvaluator;
import org.verisim.vsconfig.task.Objective.Comparison;

/** A weighted sum of numbers of matches. */
public record Cost(List<Part> parts, Location location) {
  /** What each match of a pattern adds. */
  public record Part(Pattern pattern, long weight) {}

  public long of(BatchEvaluator model) {
    return parts.stream()
        .mapToLong(part -> part.weight() * model.count(part.pattern(), Integer.MAX_VALUE))
        .sum();
  }

  /** The cost that is lowest where this one is highest. */
  public Cost negated() {
    return new Cost(
        parts.stream().map(part -> new Part(part.pattern(), -part.weight())).toList(), location);
  }

  /** Whether no model could cost less than this. */
  public boolean isLeast(long value) {
    return value <= 0 && parts.stream().allMatch(part -> part.weight() >= 0);
  }

  /** The constraint that a model breaks unless its cost relates so to the limit. */
  public Constraint keeping(Comparison comparison, BigDecimal limit) {
    List<Literal> body = new ArrayList<>();
    Expression sum = null;
    for (Part part : parts) {
      Variable count = new Variable("count" + body.size());
      List<Term> anything =
          part.pattern().parameters().stream()
              .<Term>map(parameter -> new Variable(count + "_" + parameter))
              .toList();
      body.add(new Literal.Aggregate(Aggregator.COUNT, part.pattern(), anything, 0, count));
      Expression matches = new Expression.Operand(count);
      Expression product =
          part.weight() == 1 ? matches : apply(Operator.MULTIPLY, constant(part.weight()), matches);
      sum = sum == null ? product : apply(Operator.ADD, sum, product);
    }
    // Costs are whole numbers, so a fraction in the limit can be rounded away.
    Expression floor = constant(whole(limit, RoundingMode.FLOOR));
    Expression ceiling = constant(whole(limit, RoundingMode.CEILING));
    Expression cost = Objects.requireNonNull(sum);
    body.add(
        new Literal.Check(
            switch (comparison) {
              case LESS -> apply(Operator.GREATER_OR_EQUAL, cost, ceiling);
              case AT_MOST -> apply(Operator.GREATER, cost, floor);
              case GREATER -> apply(Operator.LESS_OR_EQUAL, cost, floor);
              case AT_LEAST -> apply(Operator.LESS, cost, ceiling);
            }));
    String name = this + " " + comparison.spelling() + " " + limit.toPlainString();
    return new Constraint(new Pattern(name, List.of(), List.of(body), location), "");
  }

  private static long whole(BigDecimal number, RoundingMode direction) {
    BigDecimal largest = BigDecimal.valueOf(Long.MAX_VALUE);
    return number.setScale(0, direction).min(largest).max(largest.negate()).longValueExact();
  }

  private static Expression constant(long value) {
    return new Expression.Operand(new Term.Constant(value));
  }

  private static Expression apply(Operator operator, Expression left, Expression right) {
    return new Expression.Apply(operator, List.of(left, right));
  }

  @Override
  public String toString() {
    return parts.stream()
        .map(part -> part.pattern().name() + " = " + part.weight())
        .collect(Collectors.joining(", ", "cost { ", " }"));
  }
}
