package org.verisim.solver.values;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.SolverException;
import org.chocosolver.solver.expression.discrete.arithmetic.ArExpression;
import org.chocosolver.solver.expression.discrete.relational.ReExpression;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.selectors.variables.Random;
import org.chocosolver.solver.variables.IVariableMonitor;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Expression;
import org.verisim.query.Operator;
import org.verisim.query.incremental.QueryEngine;
import org.verisim.solver.problem.SearchBudget.ValueBudget;

/**
 * Solves conditions for several numbers at once with Choco, for the groups in which no single
 * number can be changed to meet them all, such as simultaneous equations.
 *
 * <p>Reals are sought among multiples of a quarter, whose sums are exact. The search is bounded by
 * failures and not by time, so its result depends only on the seed.
 */
public final class GroupSearch {
  private static final int STEPS_PER_UNIT = 4;
  private static final int FINEST_DENOMINATOR = 10_000;
  private static final int NARROWINGS_BETWEEN_CANCEL_CHECKS = 256;

  /** The ranges tried in turn: ordinary values first. */
  private static final int[][] RANGES = {{0, 1_000}, {-30_000, 30_000}, {-5_000_000, 5_000_000}};

  /** A rational number: an integer expression over a constant. */
  private record Fraction(ArExpression numerator, int denominator, boolean whole) {
    ArExpression over(int common) {
      return common == denominator ? numerator : numerator.mul(common / denominator);
    }
  }

  private final Progress progress;
  private final ValueBudget budget;
  private final QueryEngine engine;
  private final Model model = new Model();
  private final Map<ModelQuantity, IntVar> unknowns = new LinkedHashMap<>();

  private int narrowings;

  private GroupSearch(QueryEngine engine, ValueBudget budget, Progress progress) {
    this.budget = budget;
    this.progress = progress;
    this.engine = engine;
  }

  /** Values for the numeric cells, in their order; empty if none were found. */
  public static List<Object> solve(
      QueryEngine engine,
      SplittableRandom random,
      ValueBudget budget,
      Progress progress,
      List<ModelQuantity.Cell> cells,
      List<ValueCondition> conditions) {
    for (int[] range : RANGES) {
      try {
        List<Object> found =
            new GroupSearch(engine, budget, progress).search(random, cells, conditions, range);
        if (!found.isEmpty()) {
          return found;
        }
      } catch (UnsupportedOperationException | ArithmeticException | SolverException beyondChoco) {
        break;
      }
    }
    return List.of();
  }

  private List<Object> search(
      SplittableRandom random,
      List<ModelQuantity.Cell> cells,
      List<ValueCondition> conditions,
      int[] range) {
    for (ModelQuantity.Cell cell : cells) {
      DataType type = cell.attribute().type();
      int low = (int) Math.max(range[0], Math.ceil(type.minimum()));
      int high = (int) Math.min(range[1], Math.floor(type.maximum()));
      if (low > high) {
        return List.of();
      }
      IntVar unknown =
          model.intVar("x" + unknowns.size(), low * steps(cell), high * steps(cell), true);
      // One propagation can creep through millions of bounds, and Choco's own limits wait for it.
      unknown.addMonitor(
          (IVariableMonitor<IntVar>)
              (variable, event) -> {
                if (++narrowings % NARROWINGS_BETWEEN_CANCEL_CHECKS == 0) {
                  progress.checkCancelled();
                }
              });
      unknowns.put(cell, unknown);
    }
    for (ValueCondition condition : conditions) {
      ReExpression truth = truth(condition, condition.expression());
      (condition.wanted() ? truth : truth.not()).post();
    }
    org.chocosolver.solver.Solver solver = model.getSolver();
    solver.setSearch(
        Search.intVarSearch(
            new Random<>(random.nextLong()),
            unknown -> random.nextInt(unknown.getLB(), unknown.getUB()),
            DecisionOperatorFactory.makeIntSplit(),
            unknowns.values().toArray(IntVar[]::new)));
    solver.makeCompleteStrategy(true);
    solver.limitFail(budget.groupFailures());
    if (!solver.solve()) {
      return List.of();
    }
    List<Object> values = new ArrayList<>();
    unknowns.forEach(
        (cell, unknown) ->
            values.add(
                steps(cell) == 1
                    ? (Object) (long) unknown.getValue()
                    : (Object) ((double) unknown.getValue() / STEPS_PER_UNIT)));
    return values;
  }

  private ReExpression truth(ValueCondition condition, Expression expression) {
    if (isKnown(condition, expression)) {
      return model.boolVar(Objects.equals(condition.evaluate(expression, engine), true));
    }
    return expression.match(
        operand -> {
          throw new UnsupportedOperationException();
        },
        apply -> truthOf(condition, apply));
  }

  private ReExpression truthOf(ValueCondition condition, Expression.Apply apply) {
    List<Expression> parts = apply.arguments();
    return switch (apply.operator()) {
      case NOT -> truth(condition, parts.get(0)).not();
      case AND -> truth(condition, parts.get(0)).and(truth(condition, parts.get(1)));
      case OR -> truth(condition, parts.get(0)).or(truth(condition, parts.get(1)));
      case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
          compare(
              apply.operator(), number(condition, parts.get(0)), number(condition, parts.get(1)));
      default -> throw new UnsupportedOperationException();
    };
  }

  private static ReExpression compare(Operator operator, Fraction first, Fraction second) {
    int common = common(first, second);
    ArExpression left = first.over(common);
    ArExpression right = second.over(common);
    return switch (operator) {
      case EQUAL -> left.eq(right);
      case NOT_EQUAL -> left.ne(right);
      case LESS -> left.lt(right);
      case LESS_OR_EQUAL -> left.le(right);
      case GREATER -> left.gt(right);
      default -> left.ge(right);
    };
  }

  private Fraction number(ValueCondition condition, Expression expression) {
    if (isKnown(condition, expression)) {
      return constant(condition.evaluate(expression, engine));
    }
    return expression.match(
        operand -> unknown(condition, operand), apply -> numberOf(condition, apply));
  }

  private Fraction unknown(ValueCondition condition, Expression.Operand operand) {
    ModelQuantity cell =
        Objects.requireNonNull(
            condition.quantities().get(operand.variables().iterator().next().name()));
    return new Fraction(Objects.requireNonNull(unknowns.get(cell)), steps(cell), steps(cell) == 1);
  }

  private Fraction numberOf(ValueCondition condition, Expression.Apply apply) {
    Fraction first = number(condition, apply.arguments().get(0));
    return switch (apply.operator()) {
      case NEGATE -> new Fraction(first.numerator().neg(), first.denominator(), first.whole());
      case ABS -> new Fraction(first.numerator().abs(), first.denominator(), first.whole());
      case TO_REAL -> new Fraction(first.numerator(), first.denominator(), false);
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, MIN, MAX ->
          combine(apply.operator(), first, number(condition, apply.arguments().get(1)));
      default -> throw new UnsupportedOperationException();
    };
  }

  private static Fraction combine(Operator operator, Fraction first, Fraction second) {
    boolean whole = first.whole() && second.whole();
    if (operator == Operator.MULTIPLY) {
      return new Fraction(
          first.numerator().mul(second.numerator()),
          Math.multiplyExact(first.denominator(), second.denominator()),
          whole);
    }
    if (operator == Operator.DIVIDE
        && !whole
        && second.numerator() instanceof IntVar divisor
        && divisor.isInstantiated()
        && divisor.getValue() > 0) {
      return new Fraction(
          first.numerator().mul(second.denominator()),
          Math.multiplyExact(first.denominator(), divisor.getValue()),
          false);
    }
    int common = common(first, second);
    ArExpression left = first.over(common);
    ArExpression right = second.over(common);
    return new Fraction(
        switch (operator) {
          case ADD -> left.add(right);
          case SUBTRACT -> left.sub(right);
          case MIN -> left.min(right);
          case MAX -> left.max(right);
          case REMAINDER -> left.mod(right);
          default -> {
            if (!whole) {
              throw new UnsupportedOperationException();
            }
            yield left.div(right);
          }
        },
        common,
        whole);
  }

  private Fraction constant(@Nullable Object value) {
    for (int denominator = 1;
        value instanceof Number number && denominator <= FINEST_DENOMINATOR;
        denominator *= 10) {
      double scaled = number.doubleValue() * denominator;
      if (Math.abs(scaled - Math.rint(scaled)) < 1e-9) {
        return new Fraction(
            model.intVar(Math.toIntExact(Math.round(scaled))), denominator, value instanceof Long);
      }
    }
    throw new UnsupportedOperationException();
  }

  private boolean isKnown(ValueCondition condition, Expression expression) {
    return expression.variables().stream()
        .noneMatch(variable -> unknowns.containsKey(condition.quantities().get(variable.name())));
  }

  private static int common(Fraction first, Fraction second) {
    int a = first.denominator();
    int b = second.denominator();
    return a % b == 0 ? a : b % a == 0 ? b : Math.multiplyExact(a, b);
  }

  private static int steps(ModelQuantity cell) {
    return ((ModelQuantity.Cell) cell).attribute().type().kind() == ValueKind.REAL
        ? STEPS_PER_UNIT
        : 1;
  }
}
