package org.verisim.solver.values;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.query.Expression;
import org.verisim.query.Operator;
import org.verisim.query.incremental.QueryEngine;
import org.verisim.solver.problem.SearchBudget.ValueBudget;

/**
 * Draws a number that meets some conditions. Their breakpoints cut the number line into stretches
 * on which no comparison changes its outcome; it samples the bounded stretches, longer ones more
 * often, then the two open ends, then the breakpoints themselves.
 *
 * <p>Our own method. It returns only a number that has passed the test, so a missed breakpoint can
 * lose a solution but never give a wrong one. It costs a few tests for each breakpoint.
 */
public final class NumberSearch {
  /**
   * An open end is sampled about half its own size far, within these limits: numbers stay ordinary.
   */
  private static final double LEAST_REACH = 20;

  private static final double GREATEST_REACH = 1000;

  /** Adding matches is preferred to taking them away, by this factor on the distance. */
  private static final int REMOVAL_PENALTY = 4;

  private final ValueBudget budget;
  private final QueryEngine engine;
  private final SplittableRandom random;
  private final ModelQuantity quantity;
  private final List<ValueCondition> conditions;
  private final boolean whole;

  public NumberSearch(
      QueryEngine engine,
      SplittableRandom random,
      ValueBudget budget,
      ModelQuantity quantity,
      List<ValueCondition> conditions,
      boolean whole) {
    this.budget = budget;
    this.engine = engine;
    this.random = random;
    this.quantity = quantity;
    this.conditions = conditions;
    this.whole = whole;
  }

  /** A number that passes the test, or null. */
  public @Nullable Object draw(Collection<Double> landmarks, Predicate<Object> test) {

    Object found = whole ? onlyChoice(test) : null;
    if (found != null) {
      return found;
    }
    NavigableSet<Double> cuts = breakpoints();
    cuts.addAll(landmarks);
    if (cuts.isEmpty()) {
      cuts.add(present());
    }
    List<Double> points = List.copyOf(cuts);
    found = inStretches(points, test);
    boolean upFirst = random.nextBoolean() || points.get(0) <= 0;
    for (int i = 0; i < 2 && found == null; i++) {
      boolean up = upFirst == (i == 0);
      double end = up ? cuts.last() : cuts.first();
      // A positive limit suggests a positive quantity.
      double reach =
          !up && end > 1 ? end : Math.max(LEAST_REACH, Math.min(Math.abs(end) / 2, GREATEST_REACH));
      found = sample(up ? end : end - reach, up ? end + reach : end, test);
    }
    int offset = random.nextInt(points.size());
    for (int i = 0; i < points.size() && found == null; i++) {
      found = at(points.get((offset + i) % points.size()), test);
    }
    return found == null
            && whole
            && conditions.stream().anyMatch(condition -> isPeriodic(condition.expression()))
        ? inRun(
            points.get(offset) + random.nextInt(budget.numberRun()) - budget.numberRun(),
            2 * budget.numberRun(),
            test)
        : found;
  }

  /** The number that passes the test and lies nearest the present one, or null. */
  public @Nullable Object nearest(Predicate<Object> test) {
    double present = present();
    if (whole && !test.test(box(present)) && test.test(box(present + 1))) {
      return box(present + 1);
    }
    List<Double> candidates = new ArrayList<>();
    for (double point : breakpoints()) {
      candidates.addAll(
          List.of(
              Math.floor(point), Math.ceil(point), Math.floor(point) - 1, Math.ceil(point) + 1));
    }
    IntStream.rangeClosed(-budget.nearestRadius(), budget.nearestRadius())
        .forEach(step -> candidates.add(present + step));

    candidates.sort(
        Comparator.comparingDouble(
            x -> x > present ? x - present : REMOVAL_PENALTY * (present - x)));
    for (double candidate : candidates) {
      if (test.test(box(candidate))) {
        return box(candidate);
      }
    }
    return null;
  }

  /** The other side of an equation, where that passes the test: a total follows its parts. */
  private @Nullable Object onlyChoice(Predicate<Object> test) {
    for (ValueCondition condition : conditions) {
      if (condition.fixesValue()) {
        for (Expression side : ((Expression.Apply) condition.expression()).arguments()) {
          if (condition.evaluate(side, engine) instanceof Long number
              && number.doubleValue() != present()
              && test.test(number)) {
            return number;
          }
        }
      }
    }
    return null;
  }

  private static boolean isPeriodic(Expression expression) {
    return expression instanceof Expression.Apply apply
        && (apply.operator() == Operator.REMAINDER
            || apply.operator() == Operator.DIVIDE
            || apply.arguments().stream().anyMatch(NumberSearch::isPeriodic));
  }

  private NavigableSet<Double> breakpoints() {
    NavigableSet<Double> cuts = new TreeSet<>();
    for (ValueCondition condition : conditions) {
      new ComparisonBreakpoints(
              whole, (part, number) -> condition.evaluate(part, quantity, number, engine))
          .collect(condition.expression(), present(), cuts);
    }
    cuts.removeIf(cut -> !Double.isFinite(cut));
    return cuts;
  }

  private @Nullable Object inStretches(List<Double> points, Predicate<Object> test) {
    Object chosen = null;
    double total = 0;
    for (int i = 1; i < points.size(); i++) {
      Object sample = sample(points.get(i - 1), points.get(i), test);
      double weight = Math.sqrt(points.get(i) - points.get(i - 1));
      if (sample != null) {
        total += weight;
        chosen = random.nextDouble() * total < weight ? sample : chosen;
      }
    }
    return chosen;
  }

  private @Nullable Object sample(double low, double high, Predicate<Object> test) {
    if (whole) {
      double x =
          Math.ceil(low)
              + Math.floor(random.nextDouble() * (Math.floor(high) - Math.ceil(low) + 1));
      Object found = inRun(x, 3, test);
      return found == null ? inRun(Math.floor((low + high) / 2), 1, test) : found;
    }
    double x = low + random.nextDouble() * (high - low);
    // Short decimals read better, and survive being stored as floats.
    for (double scale = 100; scale <= 1e6; scale *= 100) {
      double rounded = Math.round(x * scale) / scale;
      if (rounded > low && rounded < high) {
        return test.test(rounded) ? (Object) rounded : null;
      }
    }
    return test.test(x) ? (Object) x : null;
  }

  private @Nullable Object at(double point, Predicate<Object> test) {
    if (whole) {
      return inRun(Math.floor(point) - 1, 4, test);
    }
    return Stream.<Object>of(
            Math.round(point * 1e6) / 1e6, point, Math.nextUp(point), Math.nextDown(point))
        .filter(test)
        .findFirst()
        .orElse(null);
  }

  private @Nullable Object inRun(double first, int length, Predicate<Object> test) {
    for (int i = 0; i < length; i++) {
      Object number = box(first + i);
      if (test.test(number)) {
        return number;
      }
    }
    return null;
  }

  private double present() {
    return quantity.read(engine) instanceof Number number ? number.doubleValue() : 0;
  }

  private Object box(double number) {
    return whole ? (Object) Math.round(number) : (Object) number;
  }
}
