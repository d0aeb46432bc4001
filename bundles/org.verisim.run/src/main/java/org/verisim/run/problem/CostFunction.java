package org.verisim.run.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import org.verisim.base.Location;
import org.verisim.query.Constraint;
import org.verisim.query.Pattern;
import org.verisim.query.batch.BatchEvaluator;
import org.verisim.run.spec.Objective.Comparison;
import org.verisim.solver.problem.Problem;

/** A weighted sum of numbers of matches. */
public record CostFunction(List<Part> parts, Location location) {
  /** What each match of a pattern adds. */
  public record Part(Pattern pattern, long weight) {}

  public long of(BatchEvaluator model) {
    return parts.stream()
        .mapToLong(part -> part.weight() * model.count(part.pattern(), Integer.MAX_VALUE))
        .sum();
  }

  /** The cost that is lowest where this one is highest. */
  public CostFunction negated() {
    return new CostFunction(
        parts.stream().map(part -> new Part(part.pattern(), -part.weight())).toList(), location);
  }

  /** Whether no model could cost less than this. */
  public boolean isLeast(long value) {
    return value <= 0 && parts.stream().allMatch(part -> part.weight() >= 0);
  }

  /** The constraint that a model of the problem breaks unless its cost relates so to the limit. */
  public Constraint keeping(Comparison comparison, BigDecimal limit, Problem problem) {
    String name = this + " " + comparison.spelling() + " " + limit.toPlainString();
    // Costs are whole numbers, so every comparison comes down to "at most".
    return switch (comparison) {
      case AT_MOST -> CostLimit.atMost(this, floor(limit), name, problem);
      case LESS -> CostLimit.atMost(this, -floor(limit.negate()) - 1, name, problem);
      case AT_LEAST -> CostLimit.atMost(negated(), floor(limit.negate()), name, problem);
      case GREATER -> CostLimit.atMost(negated(), -floor(limit) - 1, name, problem);
    };
  }

  private static long floor(BigDecimal number) {
    BigDecimal largest = BigDecimal.valueOf(Long.MAX_VALUE / 2);
    return number
        .setScale(0, RoundingMode.FLOOR)
        .min(largest)
        .max(largest.negate())
        .longValueExact();
  }

  @Override
  public String toString() {
    return parts.stream()
        .map(part -> part.pattern().name() + " = " + part.weight())
        .collect(Collectors.joining(", ", "cost { ", " }"));
  }
}
