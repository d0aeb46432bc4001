package org.verisim.solver.values;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.verisim.query.Aggregator;
import org.verisim.query.Expression;
import org.verisim.query.Operator;
import org.verisim.query.Term;
import org.verisim.query.incremental.Atom;
import org.verisim.query.incremental.Formula;
import org.verisim.query.incremental.Match;
import org.verisim.query.incremental.QueryEngine;
import org.verisim.query.incremental.ValueCodes;

/** Rewrites the variables of a match in terms of the quantities that they were computed from. */
public final class Tracer {
  private static final int WITNESSES = 16;

  private final QueryEngine engine;
  private final SplittableRandom random;
  private final Map<Quantity, String> names = new LinkedHashMap<>();
  private final Set<Atom> tracing = new HashSet<>();

  public Tracer(QueryEngine engine, SplittableRandom random) {
    this.engine = engine;
    this.random = random;
  }

  /** The condition that the atom holds, or that it does not, with the match's nodes as they are. */
  public Condition condition(Match match, Atom atom, boolean wanted) {
    Expression expression;
    if (atom instanceof Atom.Check check) {
      expression = substitute(match, check.formula().expression(), check.formula());
    } else if (atom instanceof Atom.Distinct pair) {
      expression =
          apply(
              Operator.NOT_EQUAL,
              trace(match, pair.left(), null),
              trace(match, pair.right(), null));
    } else {
      int result = Objects.requireNonNull(resultOf(atom));
      expression =
          apply(
              Operator.EQUAL,
              produce(match, atom),
              wanted ? trace(match, result, atom) : constant(valueOf(match, result)));
    }
    Map<String, Quantity> quantities = new LinkedHashMap<>();
    names.forEach((quantity, name) -> quantities.put(name, quantity));
    return new Condition(expression, quantities, wanted);
  }

  /** The variable that an atom computes, or null if it only tests. */
  public static @Nullable Integer resultOf(Atom atom) {
    if (atom instanceof Atom.Value has) {
      return has.value();
    } else if (atom instanceof Atom.Eval eval) {
      return eval.result();
    }
    return atom instanceof Atom.Aggregate fold ? Integer.valueOf(fold.result()) : null;
  }

  private Expression trace(Match match, int variable, @Nullable Atom except) {
    if (!match.rule().isConstant(variable)) {
      for (Atom atom : match.rule().atoms()) {
        boolean ready =
            !atom.equals(except)
                && atom.variables().stream().allMatch(v -> match.get(v) != ValueCodes.UNBOUND);
        if (ready && Objects.equals(resultOf(atom), variable) && !readsOwnResult(atom, variable)) {
          return produce(match, atom);
        }
        if (ready && atom instanceof Atom.Call call && call.arguments().contains(variable)) {
          Match inner = engine.first(call.query(), match.arguments(call));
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
  private boolean readsOwnResult(Atom atom, int variable) {
    return atom instanceof Atom.Eval eval
        && (tracing.contains(eval) || eval.formula().slots().containsValue(variable));
  }

  private Expression produce(Match match, Atom atom) {
    if (atom instanceof Atom.Value has) {
      int node = match.get(has.node());
      int position =
          engine.graph().values(node, has.attribute()).indexOf(valueOf(match, has.value()));
      return variable(new Quantity.Cell(node, has.attribute(), Math.max(0, position)));
    } else if (atom instanceof Atom.Eval eval) {
      tracing.add(eval);
      Expression expression = substitute(match, eval.formula().expression(), eval.formula());
      tracing.remove(eval);
      return expression;
    }
    Atom.Aggregate fold = (Atom.Aggregate) atom;
    Quantity.Tally tally =
        new Quantity.Tally(fold, Arrays.stream(match.arguments(fold)).boxed().toList());
    // A fold of values changes with any one of them, or with its matches.
    Match witness =
        fold.aggregator() == Aggregator.COUNT || random.nextInt(5) == 0 ? null : witness(tally);
    return witness == null ? variable(tally) : throughWitness(tally, witness);
  }

  private Expression throughWitness(Quantity.Tally tally, Match witness) {
    Atom.Aggregate fold = tally.atom();
    int column = witness.rule().parameters().get(fold.column());
    Expression part = trace(witness, column, null);
    if (fold.aggregator() == Aggregator.MIN || fold.aggregator() == Aggregator.MAX) {
      return part;
    }
    Expression change = apply(Operator.SUBTRACT, part, constant(valueOf(witness, column)));
    if (fold.aggregator() == Aggregator.AVG) {
      Atom.Aggregate count =
          new Atom.Aggregate(
              Aggregator.COUNT, fold.query(), fold.arguments(), -1, fold.result(), false);
      change =
          apply(
              Operator.DIVIDE,
              apply(Operator.TO_REAL, change),
              constant(new Quantity.Tally(count, tally.group()).read(engine)));
    }
    return apply(Operator.ADD, constant(tally.read(engine)), change);
  }

  /** The match that gives an extreme; else mostly one with the newest node, which is freest. */
  private @Nullable Match witness(Quantity.Tally tally) {
    Atom.Aggregate fold = tally.atom();
    int[] arguments = tally.arguments();
    if (fold.aggregator() == Aggregator.MIN || fold.aggregator() == Aggregator.MAX) {
      arguments[fold.column()] = engine.codes().encode(tally.read(engine));
    }
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] == ValueCodes.UNBOUND
          && fold.query().domain(i) != null
          && random.nextInt(4) > 0) {
        int[] withNewest = arguments.clone();
        withNewest[i] = engine.graph().size() - 1;
        Match newest = engine.first(fold.query(), withNewest);
        if (newest != null) {
          return newest;
        }
      }
    }
    List<Match> matches = engine.matches(fold.query(), arguments, WITNESSES);
    return matches.isEmpty() ? null : matches.get(random.nextInt(matches.size()));
  }

  private Expression substitute(Match match, Expression expression, Formula formula) {
    if (expression instanceof Expression.Apply apply) {
      return new Expression.Apply(
          apply.operator(),
          apply.arguments().stream()
              .map(argument -> substitute(match, argument, formula))
              .toList());
    }
    return ((Expression.Operand) expression).term() instanceof Term.Variable name
        ? trace(match, formula.slot(name), null)
        : expression;
  }

  private Object valueOf(Match match, int variable) {
    int code = match.get(variable);
    return code < 0 ? engine.codes().decode(code) : "node " + code;
  }

  private Expression variable(Quantity quantity) {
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
}
