package org.verisim.query.incremental;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Reference;
import org.verisim.query.Aggregator;

/**
 * A condition of a {@link QueryRule}, over its numbered variables. Classes are the variables'
 * domains.
 */
public sealed interface RuleAtom {

  /** Calls the visitor's method for this kind. */
  <R extends @Nullable Object> R accept(Visitor<R> visitor);

  /** Calls the handler's method for this kind. */
  void dispatch(Handler handler);

  /** A result that varies by kind. No method has a default, so a new kind cannot be overlooked. */
  interface Visitor<R extends @Nullable Object> {
    R visit(Link atom);

    R visit(Value atom);

    R visit(OneOf atom);

    R visit(Distinct atom);

    R visit(Call atom);

    R visit(Not atom);

    R visit(Closure atom);

    R visit(Aggregate atom);

    R visit(Check atom);

    R visit(Eval atom);
  }

  /** Like {@link Visitor}, for work without a result. */
  interface Handler {
    void handle(Link atom);

    void handle(Value atom);

    void handle(OneOf atom);

    void handle(Distinct atom);

    void handle(Call atom);

    void handle(Not atom);

    void handle(Closure atom);

    void handle(Aggregate atom);

    void handle(Check atom);

    void handle(Eval atom);
  }

  /** An argument that stands for any value. */
  int ANY = -1;

  /** The variables that it mentions. */
  List<Integer> variables();

  /** Those of its variables that must be bound before it can bind the others. */
  List<Integer> prerequisites();

  /** Whether it stays true whatever is added to the graph. */
  boolean isMonotone();

  /** The same condition over other variables. */
  RuleAtom renumbered(IntUnaryOperator numbering);

  /** An atom that consults another query. */
  sealed interface Nested extends RuleAtom {
    CompiledQuery query();

    /** A variable or {@link #ANY} for each parameter of the query. */
    List<Integer> arguments();

    /** The arguments that are variables. */
    default List<Integer> inputs() {
      return arguments().stream().filter(argument -> argument != ANY).toList();
    }

    @Override
    default List<Integer> variables() {
      return inputs();
    }
  }

  /** A link, in its primary direction. */
  record Link(Reference reference, int source, int target) implements RuleAtom {
    @Override
    public List<Integer> variables() {
      return List.of(source, target);
    }

    @Override
    public List<Integer> prerequisites() {
      return List.of();
    }

    @Override
    public boolean isMonotone() {
      return true;
    }

    @Override
    public RuleAtom renumbered(IntUnaryOperator to) {
      return new Link(reference, to.applyAsInt(source), to.applyAsInt(target));
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  /** An attribute value. */
  record Value(Attribute attribute, int node, int value) implements RuleAtom {
    @Override
    public List<Integer> variables() {
      return List.of(node, value);
    }

    @Override
    public List<Integer> prerequisites() {
      return List.of();
    }

    @Override
    public boolean isMonotone() {
      return true;
    }

    @Override
    public RuleAtom renumbered(IntUnaryOperator to) {
      return new Value(attribute, to.applyAsInt(node), to.applyAsInt(value));
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  /** One of the listed values. */
  record OneOf(List<Object> values, int value) implements RuleAtom {
    @Override
    public List<Integer> variables() {
      return List.of(value);
    }

    @Override
    public List<Integer> prerequisites() {
      return List.of();
    }

    @Override
    public boolean isMonotone() {
      return true;
    }

    @Override
    public RuleAtom renumbered(IntUnaryOperator to) {
      return new OneOf(values, to.applyAsInt(value));
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  /** Two different nodes or values. */
  record Distinct(int left, int right) implements RuleAtom {
    @Override
    public List<Integer> variables() {
      return List.of(left, right);
    }

    @Override
    public List<Integer> prerequisites() {
      return variables();
    }

    @Override
    public boolean isMonotone() {
      return true;
    }

    @Override
    public RuleAtom renumbered(IntUnaryOperator to) {
      return new Distinct(to.applyAsInt(left), to.applyAsInt(right));
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  /** A match of a query with several alternatives; others are inlined. */
  record Call(CompiledQuery query, List<Integer> arguments) implements Nested {
    @Override
    public List<Integer> prerequisites() {
      return List.of();
    }

    @Override
    public boolean isMonotone() {
      return query.isMonotone();
    }

    @Override
    public RuleAtom renumbered(IntUnaryOperator to) {
      return new Call(query, renumber(arguments, to));
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  /** No match of a query. */
  record Not(CompiledQuery query, List<Integer> arguments) implements Nested {
    @Override
    public List<Integer> prerequisites() {
      return inputs();
    }

    @Override
    public boolean isMonotone() {
      return false;
    }

    @Override
    public RuleAtom renumbered(IntUnaryOperator to) {
      return new Not(query, renumber(arguments, to));
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  /** A path of matches of a query; a reflexive one may be empty. */
  record Closure(CompiledQuery query, int source, int target, boolean reflexive) implements Nested {
    @Override
    public List<Integer> arguments() {
      return List.of(source, target);
    }

    @Override
    public List<Integer> prerequisites() {
      return List.of();
    }

    @Override
    public boolean isMonotone() {
      return query.isMonotone();
    }

    @Override
    public RuleAtom renumbered(IntUnaryOperator to) {
      return new Closure(query, to.applyAsInt(source), to.applyAsInt(target), reflexive);
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  /** A fold over the distinct matches of a query; {@code real} if its result is a real number. */
  record Aggregate(
      Aggregator aggregator,
      CompiledQuery query,
      List<Integer> arguments,
      int column,
      int result,
      boolean real)
      implements Nested {
    @Override
    public List<Integer> variables() {
      return Stream.concat(inputs().stream(), Stream.of(result)).toList();
    }

    @Override
    public List<Integer> prerequisites() {
      return inputs();
    }

    @Override
    public boolean isMonotone() {
      return false;
    }

    @Override
    public RuleAtom renumbered(IntUnaryOperator to) {
      return new Aggregate(
          aggregator, query, renumber(arguments, to), column, to.applyAsInt(result), real);
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  /** A formula that is true. */
  record Check(RuleExpression formula) implements RuleAtom {
    @Override
    public List<Integer> variables() {
      return formula.variables();
    }

    @Override
    public List<Integer> prerequisites() {
      return variables();
    }

    @Override
    public boolean isMonotone() {
      return true;
    }

    @Override
    public RuleAtom renumbered(IntUnaryOperator to) {
      return new Check(formula.renumbered(to));
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  /** A formula's value. */
  record Eval(RuleExpression formula, int result) implements RuleAtom {
    @Override
    public List<Integer> variables() {
      return Stream.concat(formula.variables().stream(), Stream.of(result)).toList();
    }

    @Override
    public List<Integer> prerequisites() {
      return formula.variables();
    }

    @Override
    public boolean isMonotone() {
      return true;
    }

    @Override
    public RuleAtom renumbered(IntUnaryOperator to) {
      return new Eval(formula.renumbered(to), to.applyAsInt(result));
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  private static List<Integer> renumber(List<Integer> arguments, IntUnaryOperator to) {
    return arguments.stream()
        .map(argument -> argument == ANY ? ANY : to.applyAsInt(argument))
        .toList();
  }
}
