package org.verisim.solver.values;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.verisim.query.Aggregator;
import org.verisim.query.Expression;
import org.verisim.query.Operator;
import org.verisim.query.Term;
import org.verisim.query.incremental.QueryEngine;
import org.verisim.query.incremental.RuleAtom;
import org.verisim.query.incremental.RuleExpression;
import org.verisim.query.incremental.RuleMatch;
import org.verisim.query.incremental.ValueCodes;
import org.verisim.solver.problem.SearchBudget.ValueBudget;

/**
 * Rewrites the variables of a match in terms of the quantities that they were computed from.
 *
 * <p>Our own method, by substitution. With the quantities as they are, the expression has the value
 * that the match has. It costs the size of the rules passed through, and one sampled match for each
 * aggregate.
 */
public final class QuantityTracer {
  /** Once in so many times a fold of values is mended by its matches, and not by one value. */
  private static final int RECOUNT_ODDS = 5;

  /** Once in so many times the newest node is passed over, since an old one may be at fault. */
  private static final int OLD_WITNESS_ODDS = 4;

  private static final int NO_RESULT = Integer.MIN_VALUE;
  private static final ComputedVariable RESULT = new ComputedVariable();

  private final ValueBudget budget;
  private final QueryEngine engine;
  private final SplittableRandom random;
  private final Map<ModelQuantity, String> names = new LinkedHashMap<>();
  private final Set<RuleAtom> tracing = new HashSet<>();

  public QuantityTracer(QueryEngine engine, SplittableRandom random, ValueBudget budget) {
    this.budget = budget;
    this.engine = engine;
    this.random = random;
  }

  /** The condition that the atom holds, or that it does not, with the match's nodes as they are. */
  public ValueCondition condition(RuleMatch match, RuleAtom atom, boolean wanted) {
    Expression expression = atom.accept(new AtomExpression(match));
    int result = atom.accept(RESULT);
    if (result != NO_RESULT) {
      expression =
          apply(
              Operator.EQUAL,
              expression,
              wanted ? trace(match, result, atom) : constant(valueOf(match, result)));
    }
    Map<String, ModelQuantity> quantities = new LinkedHashMap<>();
    names.forEach((quantity, name) -> quantities.put(name, quantity));
    return new ValueCondition(expression, quantities, wanted);
  }

  private Expression trace(RuleMatch match, int variable, @Nullable RuleAtom except) {
    if (!match.rule().isConstant(variable)) {
      for (RuleAtom atom : match.rule().atoms()) {
        boolean ready =
            !atom.equals(except)
                && atom.variables().stream().allMatch(v -> match.get(v) != ValueCodes.UNBOUND);
        if (ready && atom.accept(RESULT) == variable && !readsOwnResult(atom, variable)) {
          return atom.accept(new AtomExpression(match));
        }
        if (ready && atom instanceof RuleAtom.Call call && call.arguments().contains(variable)) {
          RuleMatch inner = engine.first(call.query(), match.arguments(call));
          if (inner != null) {
            return trace(
                inner, inner.rule().parameters().get(call.arguments().indexOf(variable)), null);
          }
        }
      }
    }
    return constant(valueOf(match, variable));
  }

  /** An evaluation is being traced already if it defines a variable in terms of itself. */
  private boolean readsOwnResult(RuleAtom atom, int variable) {
    return atom instanceof RuleAtom.Eval eval
        && (tracing.contains(eval) || eval.formula().slots().containsValue(variable));
  }

  private Expression throughWitness(ModelQuantity.Tally tally, RuleMatch witness) {
    RuleAtom.Aggregate fold = tally.atom();
    int column = witness.rule().parameters().get(fold.column());
    Expression part = trace(witness, column, null);
    if (fold.aggregator() == Aggregator.MIN || fold.aggregator() == Aggregator.MAX) {
      return part;
    }
    Expression change = apply(Operator.SUBTRACT, part, constant(valueOf(witness, column)));
    if (fold.aggregator() == Aggregator.AVG) {
      RuleAtom.Aggregate count =
          new RuleAtom.Aggregate(
              Aggregator.COUNT, fold.query(), fold.arguments(), -1, fold.result(), false);
      change =
          apply(
              Operator.DIVIDE,
              apply(Operator.TO_REAL, change),
              constant(new ModelQuantity.Tally(count, tally.group()).read(engine)));
    }
    return apply(Operator.ADD, constant(tally.read(engine)), change);
  }

  /** The match that gives an extreme; else mostly one with the newest node, which is freest. */
  private @Nullable RuleMatch witness(ModelQuantity.Tally tally) {
    RuleAtom.Aggregate fold = tally.atom();
    int[] arguments = tally.arguments();
    if (fold.aggregator() == Aggregator.MIN || fold.aggregator() == Aggregator.MAX) {
      arguments[fold.column()] = engine.codes().encode(tally.read(engine));
    }
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] == ValueCodes.UNBOUND
          && fold.query().domain(i) != null
          && random.nextInt(OLD_WITNESS_ODDS) > 0) {
        int[] withNewest = arguments.clone();
        withNewest[i] = engine.graph().size() - 1;
        RuleMatch newest = engine.first(fold.query(), withNewest);
        if (newest != null) {
          return newest;
        }
      }
    }
    List<RuleMatch> matches = engine.matches(fold.query(), arguments, budget.sampledMatches());
    return matches.isEmpty() ? null : matches.get(random.nextInt(matches.size()));
  }

  private Expression substitute(RuleMatch match, Expression expression, RuleExpression formula) {
    return expression.<Expression>match(
        operand ->
            operand
                .term()
                .<Expression>match(
                    name -> trace(match, formula.slot(name), null), constant -> operand),
        apply ->
            new Expression.Apply(
                apply.operator(),
                apply.arguments().stream()
                    .map(argument -> substitute(match, argument, formula))
                    .toList()));
  }

  private Object valueOf(RuleMatch match, int variable) {
    int code = match.get(variable);
    return code < 0 ? engine.codes().decode(code) : "node " + code;
  }

  private Expression variable(ModelQuantity quantity) {
    return new Expression.Operand(
        new Term.Variable(
            names.computeIfAbsent(quantity, unseen -> Integer.toString(names.size()))));
  }

  private static Expression constant(Object value) {
    return new Expression.Operand(new Term.Constant(value));
  }

  private static Expression apply(Operator operator, Expression... arguments) {
    return new Expression.Apply(operator, List.of(arguments));
  }

  /** What an atom tests, or the value that it computes. */
  private final class AtomExpression implements ValueAtomVisitor<Expression> {
    private final RuleMatch match;

    AtomExpression(RuleMatch match) {
      this.match = match;
    }

    @Override
    public Expression visit(RuleAtom.Check check) {
      return substitute(match, check.formula().expression(), check.formula());
    }

    @Override
    public Expression visit(RuleAtom.Distinct pair) {
      return apply(
          Operator.NOT_EQUAL, trace(match, pair.left(), null), trace(match, pair.right(), null));
    }

    @Override
    public Expression visit(RuleAtom.Value has) {
      int node = match.get(has.node());
      int position =
          engine.graph().values(node, has.attribute()).indexOf(valueOf(match, has.value()));
      return variable(new ModelQuantity.Cell(node, has.attribute(), Math.max(0, position)));
    }

    @Override
    public Expression visit(RuleAtom.Eval eval) {
      tracing.add(eval);
      Expression expression = substitute(match, eval.formula().expression(), eval.formula());
      tracing.remove(eval);
      return expression;
    }

    @Override
    public Expression visit(RuleAtom.Aggregate fold) {
      ModelQuantity.Tally tally =
          new ModelQuantity.Tally(fold, Arrays.stream(match.arguments(fold)).boxed().toList());
      // A fold of values changes with any one of them, or with its matches.
      RuleMatch witness =
          fold.aggregator() == Aggregator.COUNT || random.nextInt(RECOUNT_ODDS) == 0
              ? null
              : witness(tally);
      return witness == null ? variable(tally) : throughWitness(tally, witness);
    }

    @Override
    public Expression visitOther(RuleAtom atom) {
      throw new IllegalArgumentException(atom + " is not about values");
    }
  }

  /** The variable that an atom computes, or {@link #NO_RESULT} if it only tests. */
  private static final class ComputedVariable implements ValueAtomVisitor<Integer> {
    @Override
    public Integer visit(RuleAtom.Value has) {
      return has.value();
    }

    @Override
    public Integer visit(RuleAtom.Eval eval) {
      return eval.result();
    }

    @Override
    public Integer visit(RuleAtom.Aggregate fold) {
      return fold.result();
    }

    @Override
    public Integer visit(RuleAtom.Distinct pair) {
      return NO_RESULT;
    }

    @Override
    public Integer visit(RuleAtom.Check check) {
      return NO_RESULT;
    }

    @Override
    public Integer visitOther(RuleAtom atom) {
      return NO_RESULT;
    }
  }
}
