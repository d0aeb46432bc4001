package org.verisim.query.expression;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.EnumLiteral;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.Term;

/**
 * Infers which kind of value a variable holds, from the literals that bind it.
 *
 * <p>Source: a fixed point over the literals. Invariant: a variable keeps the first kind found for
 * it. Cost: quadratic in a body's literals at worst, and that for each pattern called.
 */
public final class ValueKinds {
  private ValueKinds() {}

  /** The kind of a parameter's values, or null if it holds nodes. */
  public static @Nullable ValueKind ofParameter(Pattern pattern, int index) {
    for (List<Literal> body : pattern.bodies()) {
      ValueKind kind = ofVariables(body).get(pattern.parameters().get(index));
      if (kind != null) {
        return kind;
      }
    }
    return null;
  }

  /** The kind of an aggregate's result. A sum of no reals is 0.0, and one of no integers 0. */
  public static ValueKind ofResult(Literal.Aggregate aggregate) {
    return switch (aggregate.aggregator()) {
      case COUNT -> ValueKind.INTEGER;
      case AVG -> ValueKind.REAL;
      case SUM, MIN, MAX ->
          Objects.requireNonNullElse(
              ofParameter(aggregate.pattern(), aggregate.column()), ValueKind.INTEGER);
    };
  }

  /** The kinds of those variables of a body that hold values. */
  public static Map<Term, ValueKind> ofVariables(List<Literal> body) {
    Map<Term, ValueKind> kinds = new HashMap<>();
    for (int known = -1; known < kinds.size(); ) {
      known = kinds.size();
      body.forEach(literal -> literal.dispatch(new Inference(kinds)));
    }
    return kinds;
  }

  /** Notes the kinds that one literal gives away. */
  private record Inference(Map<Term, ValueKind> kinds) implements Literal.Handler {
    @Override
    public void handle(Literal.IsType is) {}

    @Override
    public void handle(Literal.Link link) {}

    @Override
    public void handle(Literal.HasValue has) {
      note(has.value(), has.attribute().type().kind(), kinds);
    }

    @Override
    public void handle(Literal.OneOf oneOf) {
      if (!oneOf.values().isEmpty()) {
        note(oneOf.value(), ofValue(oneOf.values().get(0)), kinds);
      }
    }

    @Override
    public void handle(Literal.Call call) {
      for (int i = 0; i < call.arguments().size(); i++) {
        note(call.arguments().get(i), ofParameter(call.pattern(), i), kinds);
      }
    }

    @Override
    public void handle(Literal.Closure path) {}

    @Override
    public void handle(Literal.Not not) {}

    @Override
    public void handle(Literal.Equal equal) {
      note(equal.left(), ofTerm(equal.right(), kinds), kinds);
      note(equal.right(), ofTerm(equal.left(), kinds), kinds);
    }

    @Override
    public void handle(Literal.NotEqual differ) {}

    @Override
    public void handle(Literal.Aggregate fold) {
      note(fold.result(), ofResult(fold), kinds);
    }

    @Override
    public void handle(Literal.Check check) {}

    @Override
    public void handle(Literal.Eval eval) {
      note(eval.result(), ofExpression(eval.expression(), kinds), kinds);
    }
  }

  private static void note(Term term, @Nullable ValueKind kind, Map<Term, ValueKind> kinds) {
    if (kind != null && term instanceof Term.Variable) {
      kinds.putIfAbsent(term, kind);
    }
  }

  private static @Nullable ValueKind ofTerm(Term term, Map<Term, ValueKind> kinds) {
    return term.<@Nullable ValueKind>match(kinds::get, constant -> ofValue(constant.value()));
  }

  private static @Nullable ValueKind ofExpression(
      Expression expression, Map<Term, ValueKind> kinds) {
    return expression.<@Nullable ValueKind>match(
        operand -> ofTerm(operand.term(), kinds), apply -> ofApplication(apply, kinds));
  }

  private static @Nullable ValueKind ofApplication(
      Expression.Apply apply, Map<Term, ValueKind> kinds) {
    return switch (apply.operator()) {
      case TO_INTEGER, ROUND, LENGTH, INDEX_OF -> ValueKind.INTEGER;
      case TO_REAL, POW, SQRT, FLOOR, CEIL -> ValueKind.REAL;
      case TO_STRING, TO_UPPER_CASE, TO_LOWER_CASE, TRIM, SUBSTRING -> ValueKind.STRING;
      case IF -> widest(apply.arguments().subList(1, 3), kinds);
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, NEGATE, ABS, MIN, MAX ->
          widest(apply.arguments(), kinds);
      case AND,
          OR,
          NOT,
          EQUAL,
          NOT_EQUAL,
          LESS,
          LESS_OR_EQUAL,
          GREATER,
          GREATER_OR_EQUAL,
          IS_EMPTY,
          CONTAINS,
          STARTS_WITH,
          ENDS_WITH,
          MATCHES ->
          ValueKind.BOOLEAN;
    };
  }

  private static @Nullable ValueKind widest(List<Expression> operands, Map<Term, ValueKind> kinds) {
    ValueKind widest = null;
    for (Expression operand : operands) {
      ValueKind kind = ofExpression(operand, kinds);
      if (kind == null) {
        return null;
      }
      if (widest == null || widest == ValueKind.INTEGER || kind == ValueKind.STRING) {
        widest = kind;
      }
    }
    return widest;
  }

  private static ValueKind ofValue(Object value) {
    if (value instanceof Number) {
      return value instanceof Double ? ValueKind.REAL : ValueKind.INTEGER;
    }
    if (value instanceof Boolean) {
      return ValueKind.BOOLEAN;
    }
    return value instanceof EnumLiteral ? ValueKind.ENUM : ValueKind.STRING;
  }
}
