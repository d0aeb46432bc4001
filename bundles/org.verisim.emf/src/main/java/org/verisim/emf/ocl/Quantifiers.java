package org.verisim.emf.ocl;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Literal;
import org.verisim.query.Operator;

/** The arrow operations that give a truth value. */
final class Quantifiers {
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

  private final Translator translator;
  private final CollectionValues collections;

  Quantifiers(Translator translator) {
    this.translator = translator;
    collections = new CollectionValues(translator);
  }

  static boolean covers(Syntax.Arrow arrow) {
    return SIGNATURES.contains(arrow.name() + "/" + arrow.arguments().size());
  }

  /** A comparison of a size with 0 or 1 that needs no counting, in its simpler form. */
  static @Nullable Syntax asEmptinessTest(Syntax left, String symbol, Syntax right) {
    if (!(left instanceof Syntax.Arrow size
        && size.name().equals("size")
        && right instanceof Syntax.Constant limit)) {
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
  static void keepApart(Value left, Value right) {
    Attribute attribute = attributeOf(left);
    if (attribute != null
        && attribute.equals(attributeOf(right))
        && attribute.type().kind() == ValueKind.STRING
        && attribute.type().isPlentiful()) {
      attribute.asDistinct();
    }
  }

  Formula of(Syntax.Arrow arrow, Outcome outcome, Scope scope) {
    Conditions conditions = translator.conditions;
    Syntax argument = arrow.arguments().isEmpty() ? arrow : arrow.arguments().get(0);
    Syntax search = asTextSearch(arrow, argument);
    if (search != null) {
      return conditions.of(search, outcome, scope);
    } else if (arrow.name().equals("one")) {
      Syntax chosen =
          new Syntax.Arrow(arrow.source(), "select", arrow.iterators(), arrow.arguments());
      return conditions.of(
          new Syntax.Operation(arrow(chosen, "size"), "=", List.of(new Syntax.Constant(1L))),
          outcome,
          scope);
    }
    Value source = collections.source(arrow.source(), scope);
    return switch (arrow.name()) {
      case "isEmpty" -> found(source.exists(), source.invalid(), outcome.mirrored(), scope);
      case "notEmpty" -> found(source.exists(), source.invalid(), outcome, scope);
      case "includes" -> overlap(source, argument, outcome, scope);
      case "excludes", "excludesAll" -> overlap(source, argument, outcome.mirrored(), scope);
      case "includesAll" -> {
        Value lacking =
            collections.within(collections.source(argument, scope), arrow.source(), false, scope);
        yield found(lacking.exists(), lacking.invalid(), outcome.mirrored(), scope);
      }
      case "isUnique" -> repeats(source, arrow, outcome.mirrored(), scope);
      default -> quantify(source, arrow, outcome, scope);
    };
  }

  /** Two collections have the same elements, equally many. */
  Formula sameElements(Syntax left, Syntax right, Outcome outcome, Scope scope) {
    Syntax mutual =
        new Syntax.Operation(
            arrow(left, "includesAll", right), "and", List.of(arrow(right, "includesAll", left)));
    Syntax sameSize = new Syntax.Operation(arrow(left, "size"), "=", List.of(arrow(right, "size")));
    return translator.conditions.of(
        new Syntax.Operation(mutual, "and", List.of(sameSize)), outcome, scope);
  }

  private static Syntax arrow(Syntax source, String name, Syntax... arguments) {
    return new Syntax.Arrow(source, name, List.of(), List.of(arguments));
  }

  /** {@code text.characters()->includes('x')} looks for a substring. */
  private static @Nullable Syntax asTextSearch(Syntax.Arrow arrow, Syntax argument) {
    if (arrow.source() instanceof Syntax.Operation call
        && call.name().equals("characters")
        && List.of("includes", "excludes").contains(arrow.name())
        && argument instanceof Syntax.Constant constant
        && constant.value() instanceof String text
        && text.length() == 1) {
      Syntax index = new Syntax.Operation(call.source(), "indexOf", List.of(argument));
      return new Syntax.Operation(
          index, arrow.name().equals("includes") ? ">" : "<=", List.of(new Syntax.Constant(0L)));
    }
    return null;
  }

  /** The outcome of a condition that is true just if the witness exists. */
  private Formula found(Formula witness, Formula invalid, Outcome outcome, Scope scope) {
    return translator.conditions.atom(
        outcome.admitsTrue() ? witness : scope.not(witness), invalid, outcome, scope);
  }

  private Formula overlap(Value source, Syntax argument, Outcome outcome, Scope scope) {
    Value other = collections.source(argument, scope);
    return found(
        Comparisons.some(source, Operator.EQUAL, other),
        source.invalid().or(other.invalid()),
        outcome,
        scope);
  }

  /** One element decides a false forAll or a true exists; the opposite needs there to be none. */
  private Formula quantify(Value source, Syntax.Arrow arrow, Outcome outcome, Scope scope) {
    boolean oneDecides = arrow.name().equals("exists") == outcome.admitsTrue();
    List<String> iterators = arrow.iterators();
    Formula witness =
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

  private Formula witness(
      Value source,
      Syntax.Arrow arrow,
      List<String> iterators,
      Outcome outcome,
      Scope outer,
      Scope scope) {
    Formula witness = Formula.FALSE;
    for (Member member : translator.asTerms(source)) {
      Scope inner = scope.binding(iterators.get(0), source.sort(), member);
      Formula body =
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
  private Formula repeats(Value source, Syntax.Arrow arrow, Outcome outcome, Scope scope) {
    List<Member> firsts = translator.asTerms(source);
    List<Member> seconds = translator.asTerms(collections.source(arrow.source(), scope));
    String iterator = CollectionValues.iterator(arrow);
    Formula repeat = Formula.FALSE;
    Formula invalid = source.invalid();
    for (int i = 0; i < firsts.size(); i++) {
      Member first = firsts.get(i);
      Scope atFirst = scope.binding(iterator, source.sort(), first);
      Value left = translator.values.of(arrow.arguments().get(0), atFirst);
      if (left.many()) {
        throw new UntranslatableException("its isUnique compares collections");
      }
      invalid = invalid.or(first.exists().and(left.invalid()));
      for (int k = i; k < seconds.size(); k++) {
        Member second = seconds.get(k);
        Scope atBoth = scope.seenFrom(atFirst).binding(iterator, source.sort(), second);
        Value right = translator.values.of(arrow.arguments().get(0), atBoth);
        keepApart(left, right);
        Formula pair =
            first.exists().and(second.exists()).and(i == k ? apart(first, second) : Formula.TRUE);
        repeat = repeat.or(pair.and(Comparisons.equality(left, true, right, atBoth)));
      }
    }
    return found(repeat, invalid, outcome, scope);
  }

  private static Formula apart(Member first, Member second) {
    Formula apart = Formula.FALSE;
    for (int i = 0; i < first.witnesses().size(); i++) {
      apart =
          apart.or(
              Formula.of(
                  new Literal.NotEqual(first.witnesses().get(i), second.witnesses().get(i))));
    }
    return apart;
  }

  private static @Nullable Attribute attributeOf(Value value) {
    List<Literal> literals =
        value.members().size() == 1 ? value.members().get(0).literals() : List.of();
    return literals.size() == 1 && literals.get(0) instanceof Literal.HasValue has
        ? has.attribute()
        : null;
  }
}
