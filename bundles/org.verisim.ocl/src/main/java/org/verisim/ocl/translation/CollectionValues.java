package org.verisim.ocl.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.ValueKind;
import org.verisim.ocl.UntranslatableException;
import org.verisim.ocl.syntax.OclExpression;
import org.verisim.ocl.types.OclType;
import org.verisim.query.Aggregator;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Operator;
import org.verisim.query.Term;
import org.verisim.query.Term.Variable;

/** The arrow operations that give a collection or a number. Order is not represented. */
final class CollectionValues {
  private final InvariantTranslator translator;

  CollectionValues(InvariantTranslator translator) {
    this.translator = translator;
  }

  /** The name of an iteration's variable, which is empty if it is implicit. */
  static String iterator(OclExpression.Arrow arrow) {
    return arrow.iterators().isEmpty() ? "" : arrow.iterators().get(0);
  }

  /** An arrow takes a single value as a collection. */
  OclValue source(OclExpression syntax, TranslationScope scope) {
    OclValue value = translator.values.of(syntax, scope);
    return OclValue.collection(value.sort(), value.members(), value.invalid());
  }

  OclValue apply(OclExpression.Arrow arrow, TranslationScope scope) {
    OclValue source = source(arrow.source(), scope);
    OclExpression argument = arrow.arguments().isEmpty() ? arrow : arrow.arguments().get(0);
    ValueTranslator values = translator.values;
    return switch (arrow.name() + "/" + arrow.arguments().size()) {
      case "select/1" -> select(source, iterator(arrow), argument, WantedTruth.TRUE, scope);
      case "reject/1" -> select(source, iterator(arrow), argument, WantedTruth.FALSE, scope);
      case "selectByKind/1", "selectByType/1" -> selectByClass(source, arrow, scope);
      case "collect/1" ->
          values.each(source, iterator(arrow), scope, inner -> values.of(argument, inner));
      case "closure/1" -> closure(source, arrow, scope);
      case "asSet/0", "asOrderedSet/0" -> asSet(source, scope);
      case "asBag/0", "asSequence/0", "flatten/0", "sortedBy/1", "reverse/0" -> source;
      case "union/1", "including/1", "append/1", "prepend/1" ->
          union(source, source(argument, scope), scope);
      case "excluding/1", "excludingAll/1" -> within(source, argument, false, scope);
      case "intersection/1" -> asSet(within(source, argument, true, scope), scope);
      case "size/0" -> total(source, Aggregator.COUNT, scope);
      case "count/1" -> total(within(source, argument, true, scope), Aggregator.COUNT, scope);
      case "sum/0" -> total(source, Aggregator.SUM, scope);
      case "min/0" -> extreme(source, Aggregator.MIN, scope);
      case "max/0" -> extreme(source, Aggregator.MAX, scope);
      default -> throw new UntranslatableException("it uses ->" + arrow.name());
    };
  }

  OclValue listing(OclExpression.Listing listing, TranslationScope scope) {
    OclValue all = OclValue.collection(OclType.ANY_OBJECT, List.of(), DisjunctiveFormula.FALSE);
    for (OclExpression item : listing.items()) {
      all = concatenate(all, translator.values.of(item, scope));
    }
    return listing.isSet() ? asSet(all, scope) : all;
  }

  private OclValue select(
      OclValue source,
      String iterator,
      OclExpression test,
      WantedTruth wanted,
      TranslationScope scope) {
    DisjunctiveFormula invalid = source.invalid();
    for (GuardedElement member : translator.asTerms(source)) {
      TranslationScope inner = scope.binding(iterator, source.sort(), member);
      invalid = invalid.or(member.exists().and(translator.conditions.undecided(test, inner)));
    }
    OclValue kept =
        keep(
            source,
            iterator,
            scope,
            (member, inner) -> translator.conditions.of(test, wanted, inner));
    return OclValue.collection(source.sort(), kept.members(), invalid);
  }

  private OclValue selectByClass(
      OclValue source, OclExpression.Arrow arrow, TranslationScope scope) {
    NodeType type = translator.names.type(arrow.arguments().get(0));
    String test = arrow.name().endsWith("Kind") ? "oclIsKindOf" : "oclIsTypeOf";
    OclValue kept =
        select(
            source,
            "",
            new OclExpression.Operation(null, test, arrow.arguments()),
            WantedTruth.TRUE,
            scope);
    return OclValue.collection(OclType.of(type), kept.members(), source.invalid());
  }

  /** The elements that are in the other collection, or those that are not. */
  OclValue within(
      OclValue source, OclExpression otherSyntax, boolean inside, TranslationScope scope) {
    OclValue other = source(otherSyntax, scope);
    OclValue kept =
        keep(
            source,
            "",
            scope,
            (member, inner) -> {
              DisjunctiveFormula found =
                  ComparisonTranslator.some(inner.implicit().get(0), Operator.EQUAL, other);
              return inside ? found : inner.not(found);
            });
    return OclValue.collection(source.sort(), kept.members(), source.invalid().or(other.invalid()));
  }

  private OclValue keep(
      OclValue source,
      String iterator,
      TranslationScope scope,
      BiFunction<GuardedElement, TranslationScope, DisjunctiveFormula> test) {
    List<GuardedElement> members = new ArrayList<>();
    for (GuardedElement member : translator.asTerms(source)) {
      TranslationScope inner = scope.binding(iterator, source.sort(), member);
      DisjunctiveFormula passes = test.apply(member, inner);
      if (!passes.isFalse()) {
        members.add(member.where(inner.asOneBody(passes)));
      }
    }
    return OclValue.collection(source.sort(), members, source.invalid());
  }

  private OclValue union(OclValue left, OclValue right, TranslationScope scope) {
    OclValue both = concatenate(left, right);
    return isSet(left) && isSet(right) ? asSet(both, scope) : both;
  }

  private static OclValue concatenate(OclValue left, OclValue right) {
    return OclValue.collection(
        left.sortWith(right),
        Stream.concat(left.members().stream(), right.members().stream()).toList(),
        left.invalid().or(right.invalid()));
  }

  private static boolean isSet(OclValue value) {
    return value.members().size() <= 1
        && value.members().stream()
            .allMatch(
                one ->
                    one.witnesses().stream()
                        .allMatch(witness -> one.result().equals(new Expression.Operand(witness))));
  }

  private OclValue asSet(OclValue source, TranslationScope scope) {
    if (isSet(source)) {
      return source;
    }
    Variable element = translator.fresh();
    List<GuardedElement> members = translator.asTerms(source);
    Literal yields;
    if (members.stream()
        .allMatch(one -> one.literals().isEmpty() && one.term() instanceof Term.Constant)) {
      yields =
          new Literal.OneOf(
              members.stream().map(one -> ((Term.Constant) one.term()).value()).distinct().toList(),
              element);
    } else {
      TranslationScope.Extracted part = scope.extract(yielding(members, element), List.of(element));
      yields = new Literal.Call(part.pattern(), part.arguments());
    }
    GuardedElement only =
        new GuardedElement(List.of(yields), new Expression.Operand(element), List.of(element));
    return OclValue.collection(source.sort(), List.of(only), source.invalid());
  }

  private static DisjunctiveFormula yielding(List<GuardedElement> members, Variable element) {
    return members.stream()
        .map(member -> member.where(List.of(new Literal.Equal(element, member.term()))).exists())
        .reduce(DisjunctiveFormula.FALSE, DisjunctiveFormula::or);
  }

  /**
   * OCL 2.4 counts the source in, and earlier versions do not. From {@code self} alone, only the
   * earlier reading lets {@code excludes(self)} say that there is no cycle, so it applies there.
   */
  private OclValue closure(OclValue source, OclExpression.Arrow arrow, TranslationScope scope) {
    NodeType type = source.sort().type();
    if (type == null) {
      throw new UntranslatableException("it takes a closure over " + source.sort());
    }
    Variable from = translator.fresh();
    Variable to = translator.fresh();
    OclValue next = stepFrom(from, source.sort(), arrow, scope);
    OclType sort = source.sort().join(next.sort());
    if (!sort.equals(source.sort())) {
      // Steps continue from whatever they reach, if the body makes sense there.
      try {
        next = stepFrom(from, sort, arrow, scope);
      } catch (UntranslatableException onlyForTheSource) {
        sort = source.sort().join(next.sort());
      }
    }
    DisjunctiveFormula step = yielding(next.members(), to);
    TranslationScope.Extracted part = scope.extract(step, List.of(from, to));
    if (part.arguments().size() != 2) {
      throw new UntranslatableException("the body of its closure depends on another variable");
    }
    Variable end = translator.fresh();
    List<GuardedElement> members = new ArrayList<>();
    for (GuardedElement start : step.isFalse() ? List.<GuardedElement>of() : source.members()) {
      Literal reaches = new Literal.Closure(part.pattern(), start.node(), end);
      members.add(
          start.then(
              new GuardedElement(List.of(reaches), new Expression.Operand(end), List.of(end))));
    }
    boolean fromSelf = source.members().stream().allMatch(start -> start.literals().isEmpty());
    OclValue reached =
        OclValue.collection(fromSelf ? next.sort() : sort, members, source.invalid());
    return asSet(fromSelf ? reached : concatenate(source, reached), scope);
  }

  private OclValue stepFrom(
      Variable from, OclType sort, OclExpression.Arrow arrow, TranslationScope scope) {
    if (sort.type() == null) {
      throw new UntranslatableException("its closure reaches objects of unrelated classes");
    }
    GuardedElement start =
        GuardedElement.of(from).where(List.of(new Literal.IsType(sort.type(), from)));
    OclValue next =
        translator.values.of(arrow.arguments().get(0), scope.binding(iterator(arrow), sort, start));
    return OclValue.collection(
        next.sort(), next.members().stream().map(start::then).toList(), DisjunctiveFormula.FALSE);
  }

  private OclValue total(OclValue source, Aggregator aggregator, TranslationScope scope) {
    OclType sort = aggregator == Aggregator.COUNT ? OclType.of(ValueKind.INTEGER) : numeric(source);
    List<Literal> folds = new ArrayList<>();
    Expression total = new Expression.Operand(new Term.Constant(0L));
    for (GuardedElement member : translator.asTerms(source)) {
      Variable part = translator.fresh();
      folds.add(fold(member, aggregator, part, scope));
      Expression summand = new Expression.Operand(part);
      total = folds.size() == 1 ? summand : OclFunctions.call(Operator.ADD, total, summand);
    }
    return new OclValue(
        sort, List.of(new GuardedElement(folds, total, List.of())), false, false, source.invalid());
  }

  private OclValue extreme(OclValue source, Aggregator aggregator, TranslationScope scope) {
    List<GuardedElement> members = new ArrayList<>();
    for (GuardedElement member : translator.asTerms(asSet(source, scope))) {
      Variable result = translator.fresh();
      members.add(
          GuardedElement.of(result).where(List.of(fold(member, aggregator, result, scope))));
    }
    return new OclValue(numeric(source), members, false, true, source.invalid());
  }

  /** The pattern has a column for each witness, so that equal elements of a bag all count. */
  private Literal fold(
      GuardedElement member, Aggregator aggregator, Variable result, TranslationScope scope) {
    List<Variable> columns = member.witnesses();
    DisjunctiveFormula matches = member.exists();
    if (aggregator != Aggregator.COUNT || columns.isEmpty()) {
      Variable element = translator.fresh();
      columns = DisjunctiveFormula.join(columns, List.of(element));
      matches = yielding(List.of(member), element);
    }
    TranslationScope.Extracted part = scope.extract(matches, columns);
    // The columns are local to the aggregate, so they need names that nothing else has.
    List<Term> arguments =
        part.arguments().stream()
            .map(term -> scope.bound().containsKey(term) ? term : translator.fresh())
            .toList();
    return new Literal.Aggregate(
        aggregator, part.pattern(), arguments, arguments.size() - 1, result);
  }

  private static OclType numeric(OclValue source) {
    if (!source.sort().isNumeric()) {
      throw new UntranslatableException("it calculates with " + source.sort());
    }
    return source.sort();
  }
}
