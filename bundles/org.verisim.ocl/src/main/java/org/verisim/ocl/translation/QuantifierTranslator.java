package org.verisim.ocl.translation;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.ValueKind;
import org.verisim.ocl.UntranslatableException;
import org.verisim.ocl.syntax.OclExpression;
import org.verisim.query.Literal;
import org.verisim.query.Operator;

/**
 * The arrow operations that give a truth value. Each becomes the existence of a witness, or its
 * negation, with the invariant of {@link ConditionTranslator}. The cost is that of the body, once
 * for each choice of members for the iterators.
 */
final class QuantifierTranslator {
  private static final Set<String> SIGNATURES =
      Set.of(
          "isEmpty/0",
          "notEmpty/0",
          "forAll/1",
          "exists/1",
          "one/1",
          "isUnique/1",
          "includes/1",
          "excludes/1",
          "includesAll/1",
          "excludesAll/1");

  private final InvariantTranslator translator;
  private final CollectionValues collections;

  QuantifierTranslator(InvariantTranslator translator) {
    this.translator = translator;
    collections = new CollectionValues(translator);
  }

  static boolean covers(OclExpression.Arrow arrow) {
    return SIGNATURES.contains(arrow.name() + "/" + arrow.arguments().size());
  }

  /** A comparison of a size with 0 or 1 that needs no counting, in its simpler form. */
  static @Nullable OclExpression asEmptinessTest(
      OclExpression left, String symbol, OclExpression right) {
    if (!(left instanceof OclExpression.Arrow size
        && size.name().equals("size")
        && right instanceof OclExpression.Constant limit)) {
      return null;
    }
    return switch (symbol + limit.value()) {
      case "=0", "<=0", "<1" -> arrow(size.source(), "isEmpty");
      case "<>0", ">0", ">=1" -> arrow(size.source(), "notEmpty");
      default -> null;
    };
  }

  /**
   * Where one text attribute must differ between objects, never using a value twice needs no
   * search.
   */
  static void keepApart(OclValue left, OclValue right) {
    Attribute attribute = attributeOf(left);
    if (attribute != null
        && attribute.equals(attributeOf(right))
        && attribute.type().kind() == ValueKind.STRING
        && attribute.type().isPlentiful()) {
      attribute.asDistinct();
    }
  }

  DisjunctiveFormula of(OclExpression.Arrow arrow, WantedTruth outcome, TranslationScope scope) {
    ConditionTranslator conditions = translator.conditions;
    OclExpression argument = arrow.arguments().isEmpty() ? arrow : arrow.arguments().get(0);
    OclExpression search = asTextSearch(arrow, argument);
    if (search != null) {
      return conditions.of(search, outcome, scope);
    } else if (arrow.name().equals("one")) {
      OclExpression chosen =
          new OclExpression.Arrow(arrow.source(), "select", arrow.iterators(), arrow.arguments());
      return conditions.of(
          new OclExpression.Operation(
              arrow(chosen, "size"), "=", List.of(new OclExpression.Constant(1L))),
          outcome,
          scope);
    }
    OclValue source = collections.source(arrow.source(), scope);
    return switch (arrow.name()) {
      case "isEmpty" -> found(source.exists(), source.invalid(), outcome.mirrored(), scope);
      case "notEmpty" -> found(source.exists(), source.invalid(), outcome, scope);
      case "includes" -> overlap(source, argument, outcome, scope);
      case "excludes", "excludesAll" -> overlap(source, argument, outcome.mirrored(), scope);
      case "includesAll" -> {
        OclValue lacking =
            collections.within(collections.source(argument, scope), arrow.source(), false, scope);
        yield found(lacking.exists(), lacking.invalid(), outcome.mirrored(), scope);
      }
      case "isUnique" -> repeats(source, arrow, outcome.mirrored(), scope);
      default -> quantify(source, arrow, outcome, scope);
    };
  }

  /** Two collections have the same elements, equally many. */
  DisjunctiveFormula sameElements(
      OclExpression left, OclExpression right, WantedTruth outcome, TranslationScope scope) {
    OclExpression mutual =
        new OclExpression.Operation(
            arrow(left, "includesAll", right), "and", List.of(arrow(right, "includesAll", left)));
    OclExpression sameSize =
        new OclExpression.Operation(arrow(left, "size"), "=", List.of(arrow(right, "size")));
    return translator.conditions.of(
        new OclExpression.Operation(mutual, "and", List.of(sameSize)), outcome, scope);
  }

  private static OclExpression arrow(
      OclExpression source, String name, OclExpression... arguments) {
    return new OclExpression.Arrow(source, name, List.of(), List.of(arguments));
  }

  /** {@code text.characters()->includes('x')} looks for a substring. */
  private static @Nullable OclExpression asTextSearch(
      OclExpression.Arrow arrow, OclExpression argument) {
    if (arrow.source() instanceof OclExpression.Operation call
        && call.name().equals("characters")
        && List.of("includes", "excludes").contains(arrow.name())
        && argument instanceof OclExpression.Constant constant
        && constant.value() instanceof String text
        && text.length() == 1) {
      OclExpression index =
          new OclExpression.Operation(call.source(), "indexOf", List.of(argument));
      return new OclExpression.Operation(
          index,
          arrow.name().equals("includes") ? ">" : "<=",
          List.of(new OclExpression.Constant(0L)));
    }
    return null;
  }

  /** The outcome of a condition that is true just if the witness exists. */
  private DisjunctiveFormula found(
      DisjunctiveFormula witness,
      DisjunctiveFormula invalid,
      WantedTruth outcome,
      TranslationScope scope) {
    return translator.conditions.atom(
        outcome.admitsTrue() ? witness : scope.not(witness), invalid, outcome, scope);
  }

  private DisjunctiveFormula overlap(
      OclValue source, OclExpression argument, WantedTruth outcome, TranslationScope scope) {
    OclValue other = collections.source(argument, scope);
    return found(
        ComparisonTranslator.some(source, Operator.EQUAL, other),
        source.invalid().or(other.invalid()),
        outcome,
        scope);
  }

  /** One element decides a false forAll or a true exists; the opposite needs there to be none. */
  private DisjunctiveFormula quantify(
      OclValue source, OclExpression.Arrow arrow, WantedTruth outcome, TranslationScope scope) {
    boolean oneDecides = arrow.name().equals("exists") == outcome.admitsTrue();
    List<String> iterators = arrow.iterators();
    DisjunctiveFormula witness =
        witness(
            source,
            arrow,
            iterators.isEmpty() ? List.of("") : iterators,
            oneDecides ? outcome : outcome.complement(),
            scope,
            scope);
    return translator.conditions.atom(
        oneDecides ? witness : scope.not(witness), source.invalid(), outcome, scope);
  }

  private DisjunctiveFormula witness(
      OclValue source,
      OclExpression.Arrow arrow,
      List<String> iterators,
      WantedTruth outcome,
      TranslationScope outer,
      TranslationScope scope) {
    DisjunctiveFormula witness = DisjunctiveFormula.FALSE;
    for (GuardedElement member : translator.asTerms(source)) {
      TranslationScope inner = scope.binding(iterators.get(0), source.sort(), member);
      DisjunctiveFormula body =
          iterators.size() == 1
              ? translator.conditions.of(arrow.arguments().get(0), outcome, inner)
              : witness(
                  collections.source(arrow.source(), outer.seenFrom(inner)),
                  arrow,
                  iterators.subList(1, iterators.size()),
                  outcome,
                  outer,
                  inner);
      witness = witness.or(member.exists().and(body));
    }
    return witness;
  }

  /** The outcome of: two occurrences give the body the same value. */
  private DisjunctiveFormula repeats(
      OclValue source, OclExpression.Arrow arrow, WantedTruth outcome, TranslationScope scope) {
    List<GuardedElement> firsts = translator.asTerms(source);
    List<GuardedElement> seconds = translator.asTerms(collections.source(arrow.source(), scope));
    String iterator = CollectionValues.iterator(arrow);
    DisjunctiveFormula repeat = DisjunctiveFormula.FALSE;
    DisjunctiveFormula invalid = source.invalid();
    for (int i = 0; i < firsts.size(); i++) {
      GuardedElement first = firsts.get(i);
      TranslationScope atFirst = scope.binding(iterator, source.sort(), first);
      OclValue left = translator.values.of(arrow.arguments().get(0), atFirst);
      if (left.many()) {
        throw new UntranslatableException("its isUnique compares collections");
      }
      invalid = invalid.or(first.exists().and(left.invalid()));
      for (int k = i; k < seconds.size(); k++) {
        GuardedElement second = seconds.get(k);
        TranslationScope atBoth = scope.seenFrom(atFirst).binding(iterator, source.sort(), second);
        OclValue right = translator.values.of(arrow.arguments().get(0), atBoth);
        keepApart(left, right);
        DisjunctiveFormula pair =
            first
                .exists()
                .and(second.exists())
                .and(i == k ? apart(first, second) : DisjunctiveFormula.TRUE);
        repeat = repeat.or(pair.and(ComparisonTranslator.equality(left, true, right, atBoth)));
      }
    }
    return found(repeat, invalid, outcome, scope);
  }

  private static DisjunctiveFormula apart(GuardedElement first, GuardedElement second) {
    DisjunctiveFormula apart = DisjunctiveFormula.FALSE;
    for (int i = 0; i < first.witnesses().size(); i++) {
      apart =
          apart.or(
              DisjunctiveFormula.of(
                  new Literal.NotEqual(first.witnesses().get(i), second.witnesses().get(i))));
    }
    return apart;
  }

  private static @Nullable Attribute attributeOf(OclValue value) {
    List<Literal> literals =
        value.members().size() == 1 ? value.members().get(0).literals() : List.of();
    return literals.size() == 1 && literals.get(0) instanceof Literal.HasValue has
        ? has.attribute()
        : null;
  }
}
