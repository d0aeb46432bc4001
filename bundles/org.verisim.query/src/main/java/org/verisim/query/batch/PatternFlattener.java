package org.verisim.query.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.IntList;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Aggregator;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.LiteralVariables;
import org.verisim.query.Operator;
import org.verisim.query.Pattern;
import org.verisim.query.Term;

/**
 * Turns a pattern and all that it calls into goals over one frame.
 *
 * <p>Source: unfolding of non-recursive Datalog. Invariant: the goals have the pattern's matches.
 * Cost: the size of the unfolded pattern.
 */
final class PatternFlattener {
  private final NegativeValueCodes codes;
  private final IntList frame = new IntList();
  private final Map<Integer, Integer> slotsOfCodes = new HashMap<>();

  PatternFlattener(NegativeValueCodes codes) {
    this.codes = codes;
  }

  int[] newSlots(int count) {
    return IntStream.range(0, count).map(i -> newSlot(0)).toArray();
  }

  /** A frame that holds the constants. */
  int[] frame() {
    return frame.toArray();
  }

  SlotSet constants() {
    return SlotSet.of(slotsOfCodes.values().stream().mapToInt(Integer::intValue).toArray());
  }

  /** The goals that say that the pattern matches these slots. */
  List<FrameGoal> call(Pattern pattern, int[] arguments) {
    List<List<FrameGoal>> alternatives =
        pattern.bodies().stream()
            .map(body -> new Body(pattern, body, arguments).flatten())
            .toList();
    return alternatives.size() == 1
        ? alternatives.get(0)
        : List.of(new FrameGoal.Choice(alternatives, SlotSet.of(arguments)));
  }

  private int newSlot(int content) {
    frame.add(content);
    return frame.size() - 1;
  }

  /** One use of one body. */
  private final class Body implements Literal.Handler {
    private final Pattern pattern;
    private final List<Literal> literals;
    private final Map<Term, Integer> slots = new HashMap<>();
    private final List<FrameGoal> goals = new ArrayList<>();

    Body(Pattern pattern, List<Literal> literals, int[] arguments) {
      this.pattern = pattern;
      this.literals = literals;
      for (int i = 0; i < arguments.length; i++) {
        unify(pattern.parameters().get(i), arguments[i]);
      }
    }

    List<FrameGoal> flatten() {
      // Equal variables share a slot, which lets the planner see the join.
      for (Literal literal : literals) {
        if (literal instanceof Literal.Equal equal) {
          unify(equal.left(), equal.right());
        } else if (literal instanceof Literal.Check check) {
          unifyEqualOperands(check.condition());
        }
      }
      literals.forEach(literal -> literal.dispatch(this));
      return goals;
    }

    private void unifyEqualOperands(Expression condition) {
      if (!(condition instanceof Expression.Apply apply)) {
        return;
      }
      if (apply.operator() == Operator.AND) {
        apply.arguments().forEach(this::unifyEqualOperands);
      } else if (apply.operator() == Operator.EQUAL
          && apply.arguments().get(0) instanceof Expression.Operand left
          && apply.arguments().get(1) instanceof Expression.Operand right) {
        // Only within one kind does the operator agree with equals: 1 == 1.0.
        ValueKind kind = attributeKind(left.term());
        if (kind != null && kind == attributeKind(right.term())) {
          unify(left.term(), right.term());
        }
      }
    }

    private @Nullable ValueKind attributeKind(Term term) {
      for (Literal literal : literals) {
        if (literal instanceof Literal.HasValue has && has.value().equals(term)) {
          return has.attribute().type().kind();
        }
      }
      return null;
    }

    private void unify(Term left, Term right) {
      if (left instanceof Term.Variable && !slots.containsKey(left)) {
        unify(left, slot(right));
      } else {
        unify(right, slot(left));
      }
    }

    private void unify(Term term, int other) {
      if (term instanceof Term.Variable) {
        slots.putIfAbsent(term, other);
      }
      if (slot(term) != other) {
        goals.add(new FrameGoal.Compare(true, slot(term), other));
      }
    }

    @Override
    public void handle(Literal.IsType is) {
      goals.add(new FrameGoal.Type(is.type(), slot(is.node())));
    }

    @Override
    public void handle(Literal.Link link) {
      goals.add(new FrameGoal.Link(link.reference(), slot(link.source()), slot(link.target())));
    }

    @Override
    public void handle(Literal.HasValue has) {
      goals.add(new FrameGoal.Value(has.attribute(), slot(has.node()), slot(has.value())));
    }

    @Override
    public void handle(Literal.OneOf oneOf) {
      goals.add(
          new FrameGoal.OneOf(
              oneOf.values().stream().map(codes::encode).toList(), slot(oneOf.value())));
    }

    @Override
    public void handle(Literal.Call call) {
      goals.addAll(call(call.pattern(), slots(call.arguments())));
    }

    @Override
    public void handle(Literal.Closure path) {
      goals.add(new FrameGoal.Closure(path.step(), slot(path.source()), slot(path.target())));
    }

    @Override
    public void handle(Literal.Not not) {
      goals.add(
          new FrameGoal.Not(
              call(not.pattern(), slots(not.arguments())), shared(not, not.arguments())));
    }

    @Override
    public void handle(Literal.Equal equal) {
      // Its sides were unified beforehand.
    }

    @Override
    public void handle(Literal.NotEqual differ) {
      goals.add(new FrameGoal.Compare(false, slot(differ.left()), slot(differ.right())));
    }

    @Override
    public void handle(Literal.Aggregate fold) {
      addFold(fold);
    }

    @Override
    public void handle(Literal.Check check) {
      addEval(check.condition(), new Term.Constant(true));
    }

    @Override
    public void handle(Literal.Eval eval) {
      addEval(eval.expression(), eval.result());
    }

    private void addFold(Literal.Aggregate aggregate) {
      int[] arguments = slots(aggregate.arguments());
      SlotSet inputs = shared(aggregate, aggregate.arguments());
      int column = aggregate.aggregator() == Aggregator.COUNT ? -1 : arguments[aggregate.column()];
      goals.add(
          new FrameGoal.Fold(
              aggregate,
              call(aggregate.pattern(), arguments),
              inputs,
              SlotSet.of(arguments).minus(inputs),
              column,
              slot(aggregate.result())));
    }

    private void addEval(Expression expression, Term result) {
      Map<Term.Variable, Integer> variables = new HashMap<>();
      expression.variables().forEach(variable -> variables.put(variable, slot(variable)));
      SlotSet inputs = SlotSet.of(slots(List.copyOf(expression.variables())));
      goals.add(new FrameGoal.Eval(expression, variables, inputs, slot(result)));
    }

    private SlotSet shared(Literal literal, List<Term> arguments) {
      Set<Term.Variable> locals = LiteralVariables.localTo(literal, literals, pattern.parameters());
      return SlotSet.of(slots(arguments.stream().filter(term -> !locals.contains(term)).toList()));
    }

    private int[] slots(List<? extends Term> terms) {
      return terms.stream().mapToInt(this::slot).toArray();
    }

    private int slot(Term term) {
      return term.match(
          variable -> slots.computeIfAbsent(variable, unseen -> newSlot(0)),
          constant ->
              slotsOfCodes.computeIfAbsent(
                  codes.encode(constant.value()), PatternFlattener.this::newSlot));
    }
  }
}
