package org.verisim.solver.sat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.verisim.graph.schema.Attribute;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.LiteralSignature;
import org.verisim.query.Pattern;
import org.verisim.query.Term;
import org.verisim.query.expression.ExpressionEvaluator;

/** The attributes that a pattern reads and the constants that it mentions, calls included. */
record AttributeUsage(Set<Attribute> attributes, Set<Object> constants) implements Literal.Handler {
  static AttributeUsage of(Pattern pattern) {
    AttributeUsage usage = new AttributeUsage(new LinkedHashSet<>(), new LinkedHashSet<>());
    literalsUnder(pattern).forEach(literal -> literal.dispatch(usage));
    return usage;
  }

  /** The literals of a pattern and of all that it calls in any way. */
  static List<Literal> literalsUnder(Pattern pattern) {
    List<Literal> literals = new ArrayList<>();
    Set<Pattern> seen = new HashSet<>(List.of(pattern));
    pattern.bodies().forEach(literals::addAll);
    for (int i = 0; i < literals.size(); i++) {
      Pattern callee = LiteralSignature.of(literals.get(i)).callee();
      if (callee != null && seen.add(callee)) {
        callee.bodies().forEach(literals::addAll);
      }
    }
    return literals;
  }

  @Override
  public void handle(Literal.IsType is) {}

  @Override
  public void handle(Literal.Link link) {}

  @Override
  public void handle(Literal.HasValue has) {
    attributes.add(has.attribute());
    add(has.value());
  }

  @Override
  public void handle(Literal.OneOf oneOf) {
    constants.addAll(oneOf.values());
  }

  @Override
  public void handle(Literal.Call call) {
    call.arguments().forEach(this::add);
  }

  @Override
  public void handle(Literal.Closure path) {}

  @Override
  public void handle(Literal.Not not) {
    not.arguments().forEach(this::add);
  }

  @Override
  public void handle(Literal.Equal equal) {
    add(equal.left());
    add(equal.right());
  }

  @Override
  public void handle(Literal.NotEqual differ) {
    add(differ.left());
    add(differ.right());
  }

  @Override
  public void handle(Literal.Aggregate fold) {
    fold.arguments().forEach(this::add);
    add(fold.result());
  }

  @Override
  public void handle(Literal.Check check) {
    add(check.condition());
  }

  @Override
  public void handle(Literal.Eval eval) {
    add(eval.expression());
    add(eval.result());
  }

  private void add(Expression expression) {
    constantsIn(expression).forEach(constants::add);
  }

  /** Those that are written, and the values of the parts without variables. */
  private static Stream<Object> constantsIn(Expression expression) {
    return expression.match(
        operand ->
            operand
                .term()
                .match(variable -> Stream.empty(), constant -> Stream.of(constant.value())),
        apply ->
            Stream.concat(
                apply.arguments().stream().flatMap(AttributeUsage::constantsIn),
                apply.variables().isEmpty()
                    ? Stream.ofNullable(ExpressionEvaluator.evaluate(apply, variable -> ""))
                    : Stream.empty()));
  }

  private void add(Term term) {
    if (term instanceof Term.Constant constant) {
      constants.add(constant.value());
    }
  }
}
