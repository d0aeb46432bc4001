package org.verisim.emf.ocl;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Operator;

/** Translates logic, comparisons and tests of class to the ways in which they have an outcome. */
final class Conditions {
  /** Beyond this, multiplying out a conjunction gives way to calling its parts. */
  private static final int MAX_PRODUCT = 8;

  private static final Set<String> UNARY = Set.of("not", "oclIsUndefined", "oclIsInvalid");
  private static final Set<String> BINARY =
      Set.of(
          "and",
          "or",
          "xor",
          "implies",
          "=",
          "<>",
          "<",
          ">",
          "<=",
          ">=",
          "oclIsKindOf",
          "oclIsTypeOf");

  /** Each ordering, and its opposite. */
  private static final Map<String, List<Operator>> ORDERINGS =
      Map.of(
          "<", List.of(Operator.LESS, Operator.GREATER_OR_EQUAL),
          ">", List.of(Operator.GREATER, Operator.LESS_OR_EQUAL),
          "<=", List.of(Operator.LESS_OR_EQUAL, Operator.GREATER),
          ">=", List.of(Operator.GREATER_OR_EQUAL, Operator.LESS));

  private final Translator translator;
  private final Quantifiers quantifiers;

  /** How many of the atoms translated so far can fail. */
  private int fallibleAtoms;

  Conditions(Translator translator) {
    this.translator = translator;
    quantifiers = new Quantifiers(translator);
  }

  static boolean isCondition(Syntax syntax) {
    if (syntax instanceof Syntax.Operation call) {
      int arity = call.arguments().size();
      return arity < 2 && (arity == 0 ? UNARY : BINARY).contains(call.name());
    }
    return syntax instanceof Syntax.Arrow arrow && Quantifiers.covers(arrow);
  }

  Formula of(Syntax syntax, Outcome outcome, Scope scope) {
    return translator.step(syntax, scope, (same, place) -> translate(syntax, outcome, scope));
  }

  /** The condition is neither true nor false. */
  Formula undecided(Syntax syntax, Scope scope) {
    int before = fallibleAtoms;
    Formula notTrue = of(syntax, Outcome.NOT_TRUE, scope);
    return fallibleAtoms == before
        ? Formula.FALSE
        : both(notTrue, of(syntax, Outcome.NOT_FALSE, scope), scope);
  }

  /** Completes the formula for the truth value that the outcome admits with the case of failure. */
  Formula atom(Formula plain, Formula invalid, Outcome outcome, Scope scope) {
    fallibleAtoms += invalid.isFalse() ? 0 : 1;
    return outcome.admitsInvalid() ? plain.or(invalid) : plain.and(scope.not(invalid));
  }

  private Formula translate(Syntax syntax, Outcome outcome, Scope scope) {
    if (syntax instanceof Syntax.Let let) {
      return of(let.body(), outcome, translator.values.let(let, scope));
    } else if (syntax instanceof Syntax.If choice) {
      return choose(choice.condition(), choice.then(), choice.otherwise(), outcome, scope);
    } else if (!isCondition(syntax)) {
      return truthOf(translator.values.of(syntax, scope), outcome, scope);
    } else if (syntax instanceof Syntax.Arrow arrow) {
      return quantifiers.of(arrow, outcome, scope);
    }
    Syntax.Operation call = (Syntax.Operation) syntax;
    Syntax left = call.source() == null ? new Syntax.Name(List.of("self")) : call.source();
    Syntax right = call.arguments().isEmpty() ? left : call.arguments().get(0);
    return switch (call.name()) {
      case "not" -> of(left, outcome.mirrored(), scope);
      case "and" ->
          connect(outcome.admitsTrue(), of(left, outcome, scope), of(right, outcome, scope), scope);
      case "or" ->
          connect(
              !outcome.admitsTrue(), of(left, outcome, scope), of(right, outcome, scope), scope);
      case "implies" ->
          connect(
              !outcome.admitsTrue(),
              of(left, outcome.mirrored(), scope),
              of(right, outcome, scope),
              scope);
      case "xor" ->
          choose(left, new Syntax.Operation(right, "not", List.of()), right, outcome, scope);
      case "oclIsUndefined", "oclIsInvalid" -> undefined(call, outcome.admitsTrue(), scope);
      case "oclIsKindOf", "oclIsTypeOf" -> classTest(call, outcome, scope);
      default -> compare(left, call.name(), right, outcome, scope);
    };
  }

  private static Formula connect(boolean conjunction, Formula left, Formula right, Scope scope) {
    return conjunction ? both(left, right, scope) : left.or(right);
  }

  private static Formula both(Formula left, Formula right, Scope scope) {
    if (left.bodies().size() * right.bodies().size() <= MAX_PRODUCT) {
      return left.and(right);
    }
    return Formula.of(Formula.join(scope.asOneBody(left), scope.asOneBody(right)));
  }

  private Formula choose(
      Syntax condition, Syntax then, Syntax otherwise, Outcome outcome, Scope scope) {
    Formula taken =
        both(of(condition, Outcome.TRUE, scope), of(then, outcome, scope), scope)
            .or(both(of(condition, Outcome.FALSE, scope), of(otherwise, outcome, scope), scope));
    return outcome.admitsInvalid() ? taken.or(undecided(condition, scope)) : taken;
  }

  private Formula truthOf(Value value, Outcome outcome, Scope scope) {
    if (value.many() || (!value.members().isEmpty() && value.sort().kind() != ValueKind.BOOLEAN)) {
      throw new UntranslatableException(
          "it has "
              + (value.many() ? "a collection" : value.sort())
              + " where a condition should be",
          !value.many() && value.sort().kind() == ValueKind.STRING);
    }
    Formula plain = Formula.FALSE;
    for (Member member : value.members()) {
      Value one = Value.single(value.sort(), member);
      plain =
          plain.or(
              member.result() instanceof Expression.Apply test
                  ? member
                      .where(
                          List.of(
                              new Literal.Check(
                                  outcome.admitsTrue()
                                      ? test
                                      : Functions.call(Operator.NOT, test))))
                      .exists()
                  : Comparisons.some(one, Operator.EQUAL, Values.constant(outcome.admitsTrue())));
    }
    return atom(plain, translator.values.missing(value, scope), outcome, scope);
  }

  private Formula undefined(Syntax.Operation call, boolean wanted, Scope scope) {
    Value value = translator.values.receiver(call, scope);
    if (value.many() || call.name().equals("oclIsInvalid")) {
      return wanted ? value.invalid() : scope.not(value.invalid());
    }
    return wanted
        ? translator.values.missing(value, scope)
        : value.exists().and(scope.not(value.invalid()));
  }

  private Formula classTest(Syntax.Operation call, Outcome outcome, Scope scope) {
    Value value = translator.values.receiver(call, scope);
    if (value.many() || !value.sort().isObject()) {
      throw new UntranslatableException("it uses " + call.name() + " on what is not one object");
    }
    NodeType type = translator.names.type(call.arguments().get(0));
    Formula plain = Formula.FALSE;
    for (Member member : value.members()) {
      Scope inner = scope.binding("", value.sort(), member);
      Formula ofKind = Formula.of(new Literal.IsType(type, member.node()));
      Formula below = Formula.FALSE;
      for (NodeType subtype :
          call.name().equals("oclIsTypeOf")
              ? translator.names.schema().types()
              : List.<NodeType>of()) {
        if (subtype.supertypes().contains(type)) {
          below = below.or(Formula.of(new Literal.IsType(subtype, member.node())));
        }
      }
      Formula test =
          outcome.admitsTrue() ? ofKind.and(inner.not(below)) : inner.not(ofKind).or(below);
      plain = plain.or(member.exists().and(test));
    }
    return atom(plain, translator.values.missing(value, scope), outcome, scope);
  }

  private Formula compare(
      Syntax first, String symbol, Syntax second, Outcome outcome, Scope scope) {
    Syntax emptiness = Quantifiers.asEmptinessTest(first, symbol, second);
    if (emptiness != null) {
      return of(emptiness, outcome, scope);
    }
    Values values = translator.values;
    Value left = values.of(first, scope);
    Value right = values.of(second, scope);
    Formula invalid = left.invalid().or(right.invalid());
    if (!ORDERINGS.containsKey(symbol)) {
      boolean equal = symbol.equals("=") == outcome.admitsTrue();
      if (left.many() || right.many()) {
        if (second.equals(new Syntax.Constant(null))) {
          return atom(Formula.of(!equal), invalid, outcome, scope);
        }
        return quantifiers.sameElements(
            first, second, symbol.equals("=") ? outcome : outcome.mirrored(), scope);
      }
      if (symbol.equals("<>") && outcome == Outcome.NOT_TRUE) {
        Quantifiers.keepApart(left, right);
      }
      return atom(Comparisons.equality(left, equal, right, scope), invalid, outcome, scope);
    } else if (left.many() || right.many()) {
      throw new UntranslatableException("it orders collections");
    }
    Operator relation =
        Objects.requireNonNull(ORDERINGS.get(symbol)).get(outcome.admitsTrue() ? 0 : 1);
    invalid = values.missing(left, scope).or(values.missing(right, scope));
    return atom(Comparisons.some(left, relation, right), invalid, outcome, scope);
  }
}
