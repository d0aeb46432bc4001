package org.verisim.ocl.translation;

import static org.verisim.graph.schema.ValueKind.BOOLEAN;
import static org.verisim.graph.schema.ValueKind.INTEGER;
import static org.verisim.graph.schema.ValueKind.REAL;
import static org.verisim.graph.schema.ValueKind.STRING;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.ValueKind;
import org.verisim.ocl.UntranslatableException;
import org.verisim.ocl.types.OclType;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Operator;
import org.verisim.query.Term;

/** OCL's operations on numbers and strings. Each fails on null. */
final class OclFunctions {
  private static final Expression ZERO = new Expression.Operand(new Term.Constant(0L));
  private static final Expression ONE = new Expression.Operand(new Term.Constant(1L));

  /** A computation, and the condition under which it has a value. */
  private record Result(ValueKind kind, Expression expression, @Nullable Expression guard) {
    Result(ValueKind kind, Operator operator, Expression... arguments) {
      this(kind, call(operator, arguments), null);
    }

    Result onlyIf(Expression condition) {
      return new Result(kind, expression, condition);
    }
  }

  /** One member of each operand so far. */
  private record Choice(List<Literal> literals, List<Expression> operands) {}

  private OclFunctions() {}

  static Expression call(Operator operator, Expression... arguments) {
    return new Expression.Apply(operator, List.of(arguments));
  }

  static OclValue apply(
      String name,
      OclValue receiver,
      List<OclValue> arguments,
      ValueTranslator values,
      TranslationScope scope) {
    List<OclValue> operands = Stream.concat(Stream.of(receiver), arguments.stream()).toList();
    List<Choice> choices = List.of(new Choice(List.of(), List.of()));
    DisjunctiveFormula invalid = DisjunctiveFormula.FALSE;
    for (OclValue operand : operands) {
      if (operand.many() || operand.sort().isObject()) {
        throw unsupported(name, operand.many() ? "a collection" : operand.sort().toString());
      }
      invalid = invalid.or(values.missing(operand, scope));
      choices = extend(choices, operand);
    }
    List<GuardedElement> members = new ArrayList<>();
    ValueKind kind = INTEGER;
    for (Choice choice : choices) {
      Result result = compute(name, operands, choice.operands());
      GuardedElement member = new GuardedElement(choice.literals(), result.expression(), List.of());
      if (result.guard() != null) {
        Literal fails = new Literal.Check(call(Operator.NOT, result.guard()));
        invalid = invalid.or(member.where(List.of(fails)).exists());
        member = member.where(List.of(new Literal.Check(result.guard())));
      }
      members.add(member);
      kind = result.kind();
    }
    return new OclValue(OclType.of(kind), members, false, false, invalid);
  }

  private static List<Choice> extend(List<Choice> choices, OclValue operand) {
    List<Choice> longer = new ArrayList<>();
    for (Choice choice : choices) {
      for (GuardedElement member : operand.members()) {
        longer.add(
            new Choice(
                DisjunctiveFormula.join(choice.literals(), member.literals()),
                Stream.concat(choice.operands().stream(), Stream.of(member.result())).toList()));
      }
    }
    DisjunctiveFormula.requireFew(longer.size());
    return longer;
  }

  private static Result compute(String name, List<OclValue> operands, List<Expression> x) {
    OclType sort = operands.get(0).sort();
    String signature = name + "/" + (x.size() - 1);
    Result result = null;
    if (signature.equals("toString/0")) {
      result = new Result(STRING, Operator.TO_STRING, x.get(0));
    } else if (operands.stream().allMatch(operand -> operand.sort().isNumeric())) {
      boolean whole = operands.stream().allMatch(operand -> operand.sort().kind() == INTEGER);
      result = onNumbers(signature, whole ? INTEGER : REAL, x.get(0), x.get(x.size() - 1));
    } else if (sort.kind() == STRING) {
      boolean onlyText = operands.stream().allMatch(operand -> operand.sort().kind() == STRING);
      result =
          onlyText
              ? onText(signature, x.get(0), x.get(x.size() - 1))
              : slice(signature, operands, x);
    }
    if (result == null) {
      throw unsupported(name, sort.toString());
    }
    return result;
  }

  private static @Nullable Result onNumbers(
      String signature, ValueKind kind, Expression a, Expression b) {
    Result result =
        switch (signature) {
          case "+/1" -> new Result(kind, Operator.ADD, a, b);
          case "-/1" -> new Result(kind, Operator.SUBTRACT, a, b);
          case "*/1" -> new Result(kind, Operator.MULTIPLY, a, b);
          case "//1" -> new Result(REAL, Operator.DIVIDE, call(Operator.TO_REAL, a), b);
          case "div/1" -> new Result(kind, Operator.DIVIDE, a, b);
          case "mod/1" -> new Result(kind, Operator.REMAINDER, a, b);
          case "max/1" -> new Result(kind, Operator.MAX, a, b);
          case "min/1" -> new Result(kind, Operator.MIN, a, b);
          case "abs/0" -> new Result(kind, Operator.ABS, a);
          case "floor/0" -> new Result(INTEGER, Operator.TO_INTEGER, call(Operator.FLOOR, a));
          case "round/0" -> new Result(INTEGER, Operator.ROUND, a);
          default -> null;
        };
    boolean divides = List.of("//1", "div/1", "mod/1").contains(signature);
    boolean safe = b.variables().isEmpty() && b instanceof Expression.Operand && !b.equals(ZERO);
    return result != null && divides && !safe
        ? result.onlyIf(call(Operator.NOT_EQUAL, b, ZERO))
        : result;
  }

  private static @Nullable Result onText(String signature, Expression a, Expression b) {
    return switch (signature) {
      case "+/1", "concat/1" -> new Result(STRING, Operator.ADD, a, b);
      case "size/0" -> new Result(INTEGER, Operator.LENGTH, a);
      case "toUpper/0", "toUpperCase/0" -> new Result(STRING, Operator.TO_UPPER_CASE, a);
      case "toLower/0", "toLowerCase/0" -> new Result(STRING, Operator.TO_LOWER_CASE, a);
      case "trim/0" -> new Result(STRING, Operator.TRIM, a);
      case "startsWith/1" -> new Result(BOOLEAN, Operator.STARTS_WITH, a, b);
      case "endsWith/1" -> new Result(BOOLEAN, Operator.ENDS_WITH, a, b);
      case "matches/1" -> new Result(BOOLEAN, Operator.MATCHES, a, b);
      case "indexOf/1" -> new Result(INTEGER, Operator.ADD, call(Operator.INDEX_OF, a, b), ONE);
      case "equalsIgnoreCase/1" -> new Result(BOOLEAN, Operator.EQUAL, lower(a), lower(b));
      default -> null;
    };
  }

  private static Expression lower(Expression text) {
    return text instanceof Expression.Operand operand
            && operand.term() instanceof Term.Constant constant
        ? new Expression.Operand(
            new Term.Constant(constant.value().toString().toLowerCase(Locale.ROOT)))
        : call(Operator.TO_LOWER_CASE, text);
  }

  /** OCL counts characters from 1, and includes the last. */
  private static @Nullable Result slice(
      String signature, List<OclValue> operands, List<Expression> x) {
    if (!List.of("substring/2", "at/1").contains(signature)
        || operands.stream().skip(1).anyMatch(operand -> operand.sort().kind() != INTEGER)) {
      return null;
    }
    Expression first = x.get(1);
    Expression last = x.get(x.size() - 1);
    Expression ordered =
        call(
            Operator.AND,
            call(Operator.LESS_OR_EQUAL, ONE, first),
            call(Operator.LESS_OR_EQUAL, first, last));
    return new Result(
            STRING, Operator.SUBSTRING, x.get(0), call(Operator.SUBTRACT, first, ONE), last)
        .onlyIf(
            call(
                Operator.AND,
                ordered,
                call(Operator.LESS_OR_EQUAL, last, call(Operator.LENGTH, x.get(0)))));
  }

  private static UntranslatableException unsupported(String name, String receiver) {
    return new UntranslatableException("it uses '" + name + "' on " + receiver);
  }
}
