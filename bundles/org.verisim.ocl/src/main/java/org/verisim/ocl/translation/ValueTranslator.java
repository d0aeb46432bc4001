package org.verisim.ocl.translation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.EnumLiteral;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.ValueKind;
import org.verisim.ocl.UntranslatableException;
import org.verisim.ocl.syntax.OclExpression;
import org.verisim.ocl.syntax.OclParser;
import org.verisim.ocl.types.OclDefinitions;
import org.verisim.ocl.types.OclType;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Term;
import org.verisim.query.Term.Variable;

/**
 * Translates expressions to the elements that they yield. The scheme is our own. Invariant: the
 * members of an {@link OclValue} yield each occurrence once. Variables and calls are translated
 * anew at each use, so the cost is capped by {@link InvariantTranslator}.
 */
final class ValueTranslator {
  private final InvariantTranslator translator;
  private final CollectionValues collections;

  /** The derived features and operations that are being inlined. */
  private final Set<Object> inlining = new HashSet<>();

  ValueTranslator(InvariantTranslator translator) {
    this.translator = translator;
    collections = new CollectionValues(translator);
  }

  OclValue of(OclExpression syntax, TranslationScope scope) {
    return translator.step(syntax, scope, this::translate);
  }

  /** The receiver of an operation, be it implicit. */
  OclValue receiver(OclExpression.Operation call, TranslationScope scope) {
    if (call.source() != null) {
      return of(call.source(), scope);
    }
    return scope.implicit().stream()
        .filter(
            one ->
                translator.names.operation(one.sort(), call.name(), call.arguments().size())
                    != null)
        .findFirst()
        .orElse(scope.implicit().get(0));
  }

  TranslationScope let(OclExpression.Let let, TranslationScope scope) {
    return scope.naming(let.name(), place -> of(let.value(), scope.seenFrom(place)));
  }

  /** It is null or invalid. */
  DisjunctiveFormula missing(OclValue value, TranslationScope scope) {
    return value.optional() ? scope.not(value.exists()).or(value.invalid()) : value.invalid();
  }

  /** Evaluates something for each element. Doing so for a single value that is null fails. */
  OclValue each(
      OclValue source,
      String iterator,
      TranslationScope scope,
      Function<TranslationScope, OclValue> body) {
    List<GuardedElement> members = new ArrayList<>();
    DisjunctiveFormula invalid = source.many() ? source.invalid() : missing(source, scope);
    OclValue last = OclValue.NULL;
    boolean optional = false;
    for (GuardedElement outer : translator.asTerms(source)) {
      last = body.apply(scope.binding(iterator, source.sort(), outer));
      last.members().forEach(inner -> members.add(outer.then(inner)));
      invalid = invalid.or(outer.exists().and(last.invalid()));
      optional |= last.optional();
    }
    return new OclValue(
        last.sort(), members, source.many() || last.many(), optional || source.many(), invalid);
  }

  static OclValue constant(Object value) {
    ValueKind kind =
        value instanceof Boolean
            ? ValueKind.BOOLEAN
            : value instanceof Long
                ? ValueKind.INTEGER
                : value instanceof Double
                    ? ValueKind.REAL
                    : value instanceof EnumLiteral ? ValueKind.ENUM : ValueKind.STRING;
    return OclValue.single(OclType.of(kind), GuardedElement.of(new Term.Constant(value)));
  }

  private OclValue translate(OclExpression syntax, TranslationScope scope) {
    return ConditionTranslator.isCondition(syntax)
        ? choose(syntax, constant(true), constant(false), scope)
        : syntax.accept(new ValueByKind(scope));
  }

  /** The value of what is no condition. */
  private final class ValueByKind implements OclExpression.Visitor<OclValue> {
    private final TranslationScope scope;

    ValueByKind(TranslationScope scope) {
      this.scope = scope;
    }

    @Override
    public OclValue visit(OclExpression.Constant constant) {
      return constant.value() == null ? OclValue.NULL : constant(constant.value());
    }

    @Override
    public OclValue visit(OclExpression.Name name) {
      return named(name, scope);
    }

    @Override
    public OclValue visit(OclExpression.Navigation navigation) {
      return navigate(of(navigation.source(), scope), navigation.feature(), scope);
    }

    @Override
    public OclValue visit(OclExpression.Operation operation) {
      return call(operation, scope);
    }

    @Override
    public OclValue visit(OclExpression.Arrow arrow) {
      return collections.apply(arrow, scope);
    }

    @Override
    public OclValue visit(OclExpression.If choice) {
      return choose(
          choice.condition(), of(choice.then(), scope), of(choice.otherwise(), scope), scope);
    }

    @Override
    public OclValue visit(OclExpression.Let let) {
      return of(let.body(), let(let, scope));
    }

    @Override
    public OclValue visit(OclExpression.Listing listing) {
      return collections.listing(listing, scope);
    }
  }

  private OclValue named(OclExpression.Name name, TranslationScope scope) {
    if (name.path().equals(List.of("invalid"))) {
      return OclValue.INVALID;
    } else if (name.path().size() == 1) {
      Function<TranslationScope, OclValue> variable = scope.names().get(name.last());
      if (variable != null) {
        return variable.apply(scope);
      }
      for (OclValue source : scope.implicit()) {
        if (translator.names.feature(source.sort(), name.last()) != null) {
          return navigate(source, name.last(), scope);
        }
      }
    }
    return constant(
        translator
            .names
            .literal(name)
            .orElseThrow(
                () ->
                    name.path().size() == 1
                        ? translator.names.noFeature(scope.implicit().get(0).sort(), name.last())
                        : new UntranslatableException(
                            "no attribute can be " + String.join("::", name.path()))));
  }

  private OclValue navigate(OclValue source, String name, TranslationScope scope) {
    Feature feature = translator.names.feature(source.sort(), name);
    if (feature == null) {
      throw translator.names.noFeature(source.sort(), name);
    } else if (feature.isDerived()) {
      return inline(feature, translator.names.derivation(feature), source, scope, inner -> inner);
    }
    return each(source, "self", scope, inner -> read(feature, selfOf(inner)));
  }

  private static Variable selfOf(TranslationScope scope) {
    return scope.implicit().get(0).members().get(0).node();
  }

  private OclValue read(Feature feature, Variable node) {
    Variable result = translator.fresh();
    boolean many = feature.bounds().isMany();
    boolean optional = feature.bounds().lower() == 0;
    GuardedElement member =
        new GuardedElement(
            List.of(), new Expression.Operand(result), many ? List.of(result) : List.of());
    if (feature instanceof Reference reference) {
      member = member.where(List.of(new Literal.Link(reference, node, result)));
      return new OclValue(
          OclType.of(reference.target()),
          List.of(member),
          many,
          optional,
          DisjunctiveFormula.FALSE);
    }
    Attribute attribute = (Attribute) feature;
    member = member.where(List.of(new Literal.HasValue(attribute, node, result)));
    optional &= attribute.defaultValue() == null;
    return new OclValue(
        OclType.of(attribute.type().kind()),
        List.of(member),
        many,
        optional,
        DisjunctiveFormula.FALSE);
  }

  private OclValue inline(
      Object what,
      String ocl,
      OclValue source,
      TranslationScope scope,
      UnaryOperator<TranslationScope> parameters) {
    if (!inlining.add(what)) {
      String name =
          what instanceof OclDefinitions.Operation operation ? operation.name() : what.toString();
      throw new UntranslatableException("it depends on " + name + ", which is recursive");
    }
    OclExpression body = OclParser.parse(ocl);
    OclValue value =
        each(
            source,
            "self",
            TranslationScope.EMPTY.seenFrom(scope),
            inner -> of(body, parameters.apply(inner)));
    inlining.remove(what);
    return value;
  }

  private OclValue choose(
      OclExpression condition, OclValue then, OclValue otherwise, TranslationScope scope) {
    ConditionTranslator conditions = translator.conditions;
    DisjunctiveFormula invalid = conditions.undecided(condition, scope);
    boolean optional = then.optional() || otherwise.optional();
    List<GuardedElement> members = new ArrayList<>();
    for (WantedTruth outcome : List.of(WantedTruth.TRUE, WantedTruth.FALSE)) {
      OclValue branch = outcome == WantedTruth.TRUE ? then : otherwise;
      DisjunctiveFormula taken = conditions.of(condition, outcome, scope);
      if (!taken.isFalse()) {
        List<Literal> guard = scope.asOneBody(taken);
        branch.members().forEach(member -> members.add(member.where(guard)));
        invalid = invalid.or(taken.and(branch.invalid()));
      }
    }
    return new OclValue(
        then.sortWith(otherwise), members, then.many() || otherwise.many(), optional, invalid);
  }

  private OclValue call(OclExpression.Operation call, TranslationScope scope) {
    if (call.name().equals("allInstances") && call.source() != null) {
      NodeType type = translator.names.type(call.source());
      Variable node = translator.fresh();
      GuardedElement all =
          new GuardedElement(
              List.of(new Literal.IsType(type, node)), new Expression.Operand(node), List.of(node));
      return OclValue.collection(OclType.of(type), List.of(all), DisjunctiveFormula.FALSE);
    }
    OclValue source = receiver(call, scope);
    List<OclExpression> arguments = call.arguments();
    OclDefinitions.Operation operation =
        translator.names.operation(source.sort(), call.name(), arguments.size());
    if (operation != null && operation.body() != null) {
      return inline(
          operation,
          operation.body(),
          source,
          scope,
          inner -> passing(operation, arguments, scope, inner));
    } else if (call.name().equals("oclAsType")
        && arguments.size() == 1
        && source.sort().isObject()) {
      NodeType type = translator.names.type(arguments.get(0));
      return each(source, "self", scope, inner -> cast(source.sort().type(), type, inner));
    } else if (call.name().equals("oclAsSet")) {
      return OclValue.collection(source.sort(), source.members(), source.invalid());
    } else if (Set.of("oclContainer", "eContainer").contains(call.name())
        && source.sort().isObject()) {
      return each(source, "self", scope, inner -> container(source.sort().type(), inner));
    }
    List<OclValue> operands = arguments.stream().map(argument -> of(argument, scope)).toList();
    if (source.many()) {
      return each(
          source,
          "",
          scope,
          inner -> OclFunctions.apply(call.name(), inner.implicit().get(0), operands, this, inner));
    }
    return OclFunctions.apply(call.name(), source, operands, this, scope);
  }

  private TranslationScope passing(
      OclDefinitions.Operation operation,
      List<OclExpression> arguments,
      TranslationScope caller,
      TranslationScope callee) {
    TranslationScope scope = callee;
    for (int i = 0; i < arguments.size(); i++) {
      OclExpression argument = arguments.get(i);
      scope =
          scope.naming(
              operation.parameters().get(i), place -> of(argument, caller.seenFrom(place)));
    }
    return scope;
  }

  private static OclValue cast(@Nullable NodeType from, NodeType to, TranslationScope scope) {
    GuardedElement same = GuardedElement.of(selfOf(scope));
    if (from != null && from.conformsTo(to)) {
      return OclValue.single(OclType.of(to), same);
    }
    GuardedElement narrowed = same.where(List.of(new Literal.IsType(to, same.node())));
    return new OclValue(
        OclType.of(to), List.of(narrowed), false, false, scope.not(narrowed.exists()));
  }

  private OclValue container(@Nullable NodeType type, TranslationScope scope) {
    Variable parent = translator.fresh();
    DisjunctiveFormula held = DisjunctiveFormula.FALSE;
    OclType sort = null;
    for (Reference reference : translator.names.schema().references()) {
      if (reference.isContainment()
          && (type == null
              || type.concreteSubtypes().stream()
                  .anyMatch(one -> one.conformsTo(reference.target())))) {
        held = held.or(DisjunctiveFormula.of(new Literal.Link(reference, parent, selfOf(scope))));
        sort =
            sort == null ? OclType.of(reference.owner()) : sort.join(OclType.of(reference.owner()));
      }
    }
    if (sort == null) {
      return OclValue.NULL;
    }
    TranslationScope.Extracted part = scope.extract(held, List.of(parent));
    GuardedElement member =
        GuardedElement.of(parent)
            .where(List.of(new Literal.Call(part.pattern(), part.arguments())));
    return new OclValue(sort, List.of(member), false, true, DisjunctiveFormula.FALSE);
  }
}
