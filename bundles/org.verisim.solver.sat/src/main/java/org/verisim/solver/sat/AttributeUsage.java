package org.verisim.solver.sat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Attribute;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.Term;
import org.verisim.query.expression.ExpressionEvaluator;

/** The attributes that a pattern reads and the constants that it mentions, calls included. */
record AttributeUsage(Set<Attribute> attributes, Set<Object> constants) {
  static AttributeUsage of(Pattern pattern) {
    AttributeUsage usage = new AttributeUsage(new LinkedHashSet<>(), new LinkedHashSet<>());
    literalsUnder(pattern).forEach(usage::add);
    return usage;
  }

  /** The literals of a pattern and of all that it calls in any way. */
  static List<Literal> literalsUnder(Pattern pattern) {
    List<Literal> literals = new ArrayList<>();
    Set<Pattern> seen = new HashSet<>(List.of(pattern));
    pattern.bodies().forEach(literals::addAll);
    for (int i = 0; i < literals.size(); i++) {
      Pattern callee = callee(literals.get(i));
      if (callee != null && seen.add(callee)) {
        callee.bodies().forEach(literals::addAll);
      }
    }
    return literals;
  }

  static @Nullable Pattern callee(Literal literal) {
    if (literal instanceof Literal.Call call) {
      return call.pattern();
    } else if (literal instanceof Literal.Not not) {
      return not.pattern();
    } else if (literal instanceof Literal.Aggregate aggregate) {
      return aggregate.pattern();
    }
    return literal instanceof Literal.Closure path ? path.step() : null;
  }

  /** The arguments of a call, negation or aggregate; empty for other literals. */
  static List<Term> arguments(Literal literal) {
    if (literal instanceof Literal.Call call) {
      return call.arguments();
    } else if (literal instanceof Literal.Not not) {
      return not.arguments();
    }
    return literal instanceof Literal.Aggregate aggregate ? aggregate.arguments() : List.of();
  }

  private void add(Literal literal) {
    arguments(literal).forEach(this::add);
    if (literal instanceof Literal.HasValue has) {
      attributes.add(has.attribute());
      add(has.value());
    } else if (literal instanceof Literal.OneOf oneOf) {
      constants.addAll(oneOf.values());
    } else if (literal instanceof Literal.Equal equal) {
      add(equal.left());
      add(equal.right());
    } else if (literal instanceof Literal.NotEqual differ) {
      add(differ.left());
      add(differ.right());
    } else if (literal instanceof Literal.Aggregate aggregate) {
      add(aggregate.result());
    } else if (literal instanceof Literal.Eval eval) {
      add(eval.expression());
      add(eval.result());
    } else if (literal instanceof Literal.Check check) {
      add(check.condition());
    }
  }

  private void add(Expression expression) {
    if (expression instanceof Expression.Apply apply) {
      apply.arguments().forEach(this::add);
      if (apply.arguments().stream().allMatch(argument -> argument.variables().isEmpty())) {
        Optional.ofNullable(ExpressionEvaluator.evaluate(expression, variable -> ""))
            .ifPresent(constants::add);
      }
    } else {
      add(((Expression.Operand) expression).term());
    }
  }

  private void add(Term term) {
    if (term instanceof Term.Constant constant) {
      constants.add(constant.value());
    }
  }
}
