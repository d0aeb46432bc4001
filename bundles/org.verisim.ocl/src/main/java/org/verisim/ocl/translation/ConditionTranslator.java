package org.verisim.ocl.translation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.ValueKind;
import org.verisim.ocl.UntranslatableException;
import org.verisim.ocl.syntax.OclExpression;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Operator;

/**
 * Translates logic, comparisons and tests of class to the ways in which they have an outcome. The
 * truth tables are those of OCL 2.4, annex A. Invariant: a formula holds exactly where the
 * condition has the wanted outcome. Conjunctions are multiplied out only while they are small.
 */
final class ConditionTranslator {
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

  private final InvariantTranslator translator;
  private final QuantifierTranslator quantifiers;

  /** How many of the atoms translated so far can fail. */
  private int fallibleAtoms;

  ConditionTranslator(InvariantTranslator translator) {
    this.translator = translator;
    quantifiers = new QuantifierTranslator(translator);
  }

  static boolean isCondition(OclExpression syntax) {
    if (syntax instanceof OclExpression.Operation call) {
      int arity = call.arguments().size();
      return arity < 2 && (arity == 0 ? UNARY : BINARY).contains(call.name());
    }
    return syntax instanceof OclExpression.Arrow arrow && QuantifierTranslator.covers(arrow);
  }

  DisjunctiveFormula of(OclExpression syntax, WantedTruth outcome, TranslationScope scope) {
    return translator.step(
        syntax, scope, (same, place) -> syntax.accept(new OutcomeByKind(outcome, scope)));
  }

  /** The condition is neither true nor false. */
  DisjunctiveFormula undecided(OclExpression syntax, TranslationScope scope) {
    int before = fallibleAtoms;
    DisjunctiveFormula notTrue = of(syntax, WantedTruth.NOT_TRUE, scope);
    return fallibleAtoms == before
        ? DisjunctiveFormula.FALSE
        : both(notTrue, of(syntax, WantedTruth.NOT_FALSE, scope), scope);
  }

  /** Completes the formula for the truth value that the outcome admits with the case of failure. */
  DisjunctiveFormula atom(
      DisjunctiveFormula plain,
      DisjunctiveFormula invalid,
      WantedTruth outcome,
      TranslationScope scope) {
    fallibleAtoms += invalid.isFalse() ? 0 : 1;
    return outcome.admitsInvalid() ? plain.or(invalid) : plain.and(scope.not(invalid));
  }

  /** The ways in which an expression has the outcome. */
  private final class OutcomeByKind implements OclExpression.Visitor<DisjunctiveFormula> {
    private final WantedTruth outcome;
    private final TranslationScope scope;

    OutcomeByKind(WantedTruth outcome, TranslationScope scope) {
      this.outcome = outcome;
      this.scope = scope;
    }

    @Override
    public DisjunctiveFormula visit(OclExpression.Constant constant) {
      return asValue(constant);
    }

    @Override
    public DisjunctiveFormula visit(OclExpression.Name name) {
      return asValue(name);
    }

    @Override
    public DisjunctiveFormula visit(OclExpression.Navigation navigation) {
      return asValue(navigation);
    }

    @Override
    public DisjunctiveFormula visit(OclExpression.Operation call) {
      return isCondition(call) ? operation(call, outcome, scope) : asValue(call);
    }

    @Override
    public DisjunctiveFormula visit(OclExpression.Arrow arrow) {
      return isCondition(arrow) ? quantifiers.of(arrow, outcome, scope) : asValue(arrow);
    }

    @Override
    public DisjunctiveFormula visit(OclExpression.If choice) {
      return choose(choice.condition(), choice.then(), choice.otherwise(), outcome, scope);
    }

    @Override
    public DisjunctiveFormula visit(OclExpression.Let let) {
      return of(let.body(), outcome, translator.values.let(let, scope));
    }

    @Override
    public DisjunctiveFormula visit(OclExpression.Listing listing) {
      return asValue(listing);
    }

    private DisjunctiveFormula asValue(OclExpression syntax) {
      return truthOf(translator.values.of(syntax, scope), outcome, scope);
    }
  }

  private DisjunctiveFormula operation(
      OclExpression.Operation call, WantedTruth outcome, TranslationScope scope) {
    OclExpression left =
        call.source() == null ? new OclExpression.Name(List.of("self")) : call.source();
    OclExpression right = call.arguments().isEmpty() ? left : call.arguments().get(0);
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
          choose(left, new OclExpression.Operation(right, "not", List.of()), right, outcome, scope);
      case "oclIsUndefined", "oclIsInvalid" -> undefined(call, outcome.admitsTrue(), scope);
      case "oclIsKindOf", "oclIsTypeOf" -> classTest(call, outcome, scope);
      default -> compare(left, call.name(), right, outcome, scope);
    };
  }

  private static DisjunctiveFormula connect(
      boolean conjunction,
      DisjunctiveFormula left,
      DisjunctiveFormula right,
      TranslationScope scope) {
    return conjunction ? both(left, right, scope) : left.or(right);
  }

  private static DisjunctiveFormula both(
      DisjunctiveFormula left, DisjunctiveFormula right, TranslationScope scope) {
    if (left.bodies().size() * right.bodies().size() <= MAX_PRODUCT) {
      return left.and(right);
    }
    return DisjunctiveFormula.of(
        DisjunctiveFormula.join(scope.asOneBody(left), scope.asOneBody(right)));
  }

  private DisjunctiveFormula choose(
      OclExpression condition,
      OclExpression then,
      OclExpression otherwise,
      WantedTruth outcome,
      TranslationScope scope) {
    DisjunctiveFormula taken =
        both(of(condition, WantedTruth.TRUE, scope), of(then, outcome, scope), scope)
            .or(
                both(
                    of(condition, WantedTruth.FALSE, scope), of(otherwise, outcome, scope), scope));
    return outcome.admitsInvalid() ? taken.or(undecided(condition, scope)) : taken;
  }

  private DisjunctiveFormula truthOf(OclValue value, WantedTruth outcome, TranslationScope scope) {
    if (value.many() || (!value.members().isEmpty() && value.sort().kind() != ValueKind.BOOLEAN)) {
      throw new UntranslatableException(
          "it has "
              + (value.many() ? "a collection" : value.sort())
              + " where a condition should be",
          !value.many() && value.sort().kind() == ValueKind.STRING);
    }
    DisjunctiveFormula plain = DisjunctiveFormula.FALSE;
    for (GuardedElement member : value.members()) {
      OclValue one = OclValue.single(value.sort(), member);
      plain =
          plain.or(
              member.result() instanceof Expression.Apply test
                  ? member
                      .where(
                          List.of(
                              new Literal.Check(
                                  outcome.admitsTrue()
                                      ? test
                                      : OclFunctions.call(Operator.NOT, test))))
                      .exists()
                  : ComparisonTranslator.some(
                      one, Operator.EQUAL, ValueTranslator.constant(outcome.admitsTrue())));
    }
    return atom(plain, translator.values.missing(value, scope), outcome, scope);
  }

  private DisjunctiveFormula undefined(
      OclExpression.Operation call, boolean wanted, TranslationScope scope) {
    OclValue value = translator.values.receiver(call, scope);
    if (value.many() || call.name().equals("oclIsInvalid")) {
      return wanted ? value.invalid() : scope.not(value.invalid());
    }
    return wanted
        ? translator.values.missing(value, scope)
        : value.exists().and(scope.not(value.invalid()));
  }

  private DisjunctiveFormula classTest(
      OclExpression.Operation call, WantedTruth outcome, TranslationScope scope) {
    OclValue value = translator.values.receiver(call, scope);
    if (value.many() || !value.sort().isObject()) {
      throw new UntranslatableException("it uses " + call.name() + " on what is not one object");
    }
    NodeType type = translator.names.type(call.arguments().get(0));
    DisjunctiveFormula plain = DisjunctiveFormula.FALSE;
    for (GuardedElement member : value.members()) {
      TranslationScope inner = scope.binding("", value.sort(), member);
      DisjunctiveFormula ofKind = DisjunctiveFormula.of(new Literal.IsType(type, member.node()));
      DisjunctiveFormula below = DisjunctiveFormula.FALSE;
      for (NodeType subtype :
          call.name().equals("oclIsTypeOf")
              ? translator.names.schema().types()
              : List.<NodeType>of()) {
        if (subtype.supertypes().contains(type)) {
          below = below.or(DisjunctiveFormula.of(new Literal.IsType(subtype, member.node())));
        }
      }
      DisjunctiveFormula test =
          outcome.admitsTrue() ? ofKind.and(inner.not(below)) : inner.not(ofKind).or(below);
      plain = plain.or(member.exists().and(test));
    }
    return atom(plain, translator.values.missing(value, scope), outcome, scope);
  }

  private DisjunctiveFormula compare(
      OclExpression first,
      String symbol,
      OclExpression second,
      WantedTruth outcome,
      TranslationScope scope) {
    OclExpression emptiness = QuantifierTranslator.asEmptinessTest(first, symbol, second);
    if (emptiness != null) {
      return of(emptiness, outcome, scope);
    }
    ValueTranslator values = translator.values;
    OclValue left = values.of(first, scope);
    OclValue right = values.of(second, scope);
    DisjunctiveFormula invalid = left.invalid().or(right.invalid());
    if (!ORDERINGS.containsKey(symbol)) {
      boolean equal = symbol.equals("=") == outcome.admitsTrue();
      if (left.many() || right.many()) {
        if (second.equals(new OclExpression.Constant(null))) {
          return atom(DisjunctiveFormula.of(!equal), invalid, outcome, scope);
        }
        return quantifiers.sameElements(
            first, second, symbol.equals("=") ? outcome : outcome.mirrored(), scope);
      }
      if (symbol.equals("<>") && outcome == WantedTruth.NOT_TRUE) {
        QuantifierTranslator.keepApart(left, right);
      }
      return atom(
          ComparisonTranslator.equality(left, equal, right, scope), invalid, outcome, scope);
    } else if (left.many() || right.many()) {
      throw new UntranslatableException("it orders collections");
    }
    Operator relation =
        Objects.requireNonNull(ORDERINGS.get(symbol)).get(outcome.admitsTrue() ? 0 : 1);
    invalid = values.missing(left, scope).or(values.missing(right, scope));
    return atom(ComparisonTranslator.some(left, relation, right), invalid, outcome, scope);
  }
}
