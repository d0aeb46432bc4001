package org.verisim.emf.ocl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EOperation;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.EnumLiteral;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Term;
import org.verisim.query.Term.Variable;

/** Translates expressions to the elements that they yield. */
final class Values {
  private final Translator translator;
  private final CollectionValues collections;

  /** The derived features and operations that are being inlined. */
  private final Set<Object> inlining = new HashSet<>();

  Values(Translator translator) {
    this.translator = translator;
    collections = new CollectionValues(translator);
  }

  Value of(Syntax syntax, Scope scope) {
    return translator.step(syntax, scope, this::translate);
  }

  /** The receiver of an operation, be it implicit. */
  Value receiver(Syntax.Operation call, Scope scope) {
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

  Scope let(Syntax.Let let, Scope scope) {
    return scope.naming(let.name(), place -> of(let.value(), scope.seenFrom(place)));
  }

  /** It is null or invalid. */
  Formula missing(Value value, Scope scope) {
    return value.optional() ? scope.not(value.exists()).or(value.invalid()) : value.invalid();
  }

  /** Evaluates something for each element. Doing so for a single value that is null fails. */
  Value each(Value source, String iterator, Scope scope, Function<Scope, Value> body) {
    List<Member> members = new ArrayList<>();
    Formula invalid = source.many() ? source.invalid() : missing(source, scope);
    Value last = Value.NULL;
    boolean optional = false;
    for (Member outer : translator.asTerms(source)) {
      last = body.apply(scope.binding(iterator, source.sort(), outer));
      last.members().forEach(inner -> members.add(outer.then(inner)));
      invalid = invalid.or(outer.exists().and(last.invalid()));
      optional |= last.optional();
    }
    return new Value(
        last.sort(), members, source.many() || last.many(), optional || source.many(), invalid);
  }

  static Value constant(Object value) {
    ValueKind kind =
        value instanceof Boolean
            ? ValueKind.BOOLEAN
            : value instanceof Long
                ? ValueKind.INTEGER
                : value instanceof Double
                    ? ValueKind.REAL
                    : value instanceof EnumLiteral ? ValueKind.ENUM : ValueKind.STRING;
    return Value.single(Sort.of(kind), Member.of(new Term.Constant(value)));
  }

  private Value translate(Syntax syntax, Scope scope) {
    if (Conditions.isCondition(syntax)) {
      return choose(syntax, constant(true), constant(false), scope);
    } else if (syntax instanceof Syntax.Constant constant) {
      return constant.value() == null ? Value.NULL : constant(constant.value());
    } else if (syntax instanceof Syntax.Name name) {
      return named(name, scope);
    } else if (syntax instanceof Syntax.Navigation navigation) {
      return navigate(of(navigation.source(), scope), navigation.feature(), scope);
    } else if (syntax instanceof Syntax.If choice) {
      return choose(
          choice.condition(), of(choice.then(), scope), of(choice.otherwise(), scope), scope);
    } else if (syntax instanceof Syntax.Let let) {
      return of(let.body(), let(let, scope));
    } else if (syntax instanceof Syntax.Listing listing) {
      return collections.listing(listing, scope);
    } else if (syntax instanceof Syntax.Arrow arrow) {
      return collections.apply(arrow, scope);
    }
    return call((Syntax.Operation) syntax, scope);
  }

  private Value named(Syntax.Name name, Scope scope) {
    if (name.path().equals(List.of("invalid"))) {
      return Value.INVALID;
    } else if (name.path().size() == 1) {
      Function<Scope, Value> variable = scope.names().get(name.last());
      if (variable != null) {
        return variable.apply(scope);
      }
      for (Value source : scope.implicit()) {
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

  private Value navigate(Value source, String name, Scope scope) {
    Feature feature = translator.names.feature(source.sort(), name);
    if (feature == null) {
      throw translator.names.noFeature(source.sort(), name);
    } else if (feature.isDerived()) {
      return inline(feature, translator.names.derivation(feature), source, scope, inner -> inner);
    }
    return each(source, "self", scope, inner -> read(feature, selfOf(inner)));
  }

  private static Variable selfOf(Scope scope) {
    return scope.implicit().get(0).members().get(0).node();
  }

  private Value read(Feature feature, Variable node) {
    Variable result = translator.fresh();
    boolean many = feature.bounds().isMany();
    boolean optional = feature.bounds().lower() == 0;
    Member member =
        new Member(List.of(), new Expression.Operand(result), many ? List.of(result) : List.of());
    if (feature instanceof Reference reference) {
      member = member.where(List.of(new Literal.Link(reference, node, result)));
      return new Value(Sort.of(reference.target()), List.of(member), many, optional, Formula.FALSE);
    }
    Attribute attribute = (Attribute) feature;
    member = member.where(List.of(new Literal.HasValue(attribute, node, result)));
    optional &= attribute.defaultValue() == null;
    return new Value(
        Sort.of(attribute.type().kind()), List.of(member), many, optional, Formula.FALSE);
  }

  private Value inline(
      Object what, String ocl, Value source, Scope scope, UnaryOperator<Scope> parameters) {
    if (!inlining.add(what)) {
      String name = what instanceof EOperation operation ? operation.getName() : what.toString();
      throw new UntranslatableException("it depends on " + name + ", which is recursive");
    }
    Syntax body = Parser.parse(ocl);
    Value value =
        each(
            source,
            "self",
            Scope.EMPTY.seenFrom(scope),
            inner -> of(body, parameters.apply(inner)));
    inlining.remove(what);
    return value;
  }

  private Value choose(Syntax condition, Value then, Value otherwise, Scope scope) {
    Conditions conditions = translator.conditions;
    Formula invalid = conditions.undecided(condition, scope);
    boolean optional = then.optional() || otherwise.optional();
    List<Member> members = new ArrayList<>();
    for (Outcome outcome : List.of(Outcome.TRUE, Outcome.FALSE)) {
      Value branch = outcome == Outcome.TRUE ? then : otherwise;
      Formula taken = conditions.of(condition, outcome, scope);
      if (!taken.isFalse()) {
        List<Literal> guard = scope.asOneBody(taken);
        branch.members().forEach(member -> members.add(member.where(guard)));
        invalid = invalid.or(taken.and(branch.invalid()));
      }
    }
    return new Value(
        then.sortWith(otherwise), members, then.many() || otherwise.many(), optional, invalid);
  }

  private Value call(Syntax.Operation call, Scope scope) {
    if (call.name().equals("allInstances") && call.source() != null) {
      NodeType type = translator.names.type(call.source());
      Variable node = translator.fresh();
      Member all =
          new Member(
              List.of(new Literal.IsType(type, node)), new Expression.Operand(node), List.of(node));
      return Value.collection(Sort.of(type), List.of(all), Formula.FALSE);
    }
    Value source = receiver(call, scope);
    List<Syntax> arguments = call.arguments();
    EOperation operation = translator.names.operation(source.sort(), call.name(), arguments.size());
    if (operation != null && Annotations.oclOf(operation).containsKey("body")) {
      String body = Annotations.oclOf(operation).getOrDefault("body", "");
      return inline(
          operation, body, source, scope, inner -> passing(operation, arguments, scope, inner));
    } else if (call.name().equals("oclAsType")
        && arguments.size() == 1
        && source.sort().isObject()) {
      NodeType type = translator.names.type(arguments.get(0));
      return each(source, "self", scope, inner -> cast(source.sort().type(), type, inner));
    } else if (call.name().equals("oclAsSet")) {
      return Value.collection(source.sort(), source.members(), source.invalid());
    } else if (Set.of("oclContainer", "eContainer").contains(call.name())
        && source.sort().isObject()) {
      return each(source, "self", scope, inner -> container(source.sort().type(), inner));
    }
    List<Value> operands = arguments.stream().map(argument -> of(argument, scope)).toList();
    if (source.many()) {
      return each(
          source,
          "",
          scope,
          inner -> Functions.apply(call.name(), inner.implicit().get(0), operands, this, inner));
    }
    return Functions.apply(call.name(), source, operands, this, scope);
  }

  private Scope passing(EOperation operation, List<Syntax> arguments, Scope caller, Scope callee) {
    Scope scope = callee;
    for (int i = 0; i < arguments.size(); i++) {
      Syntax argument = arguments.get(i);
      scope =
          scope.naming(
              operation.getEParameters().get(i).getName(),
              place -> of(argument, caller.seenFrom(place)));
    }
    return scope;
  }

  private static Value cast(@Nullable NodeType from, NodeType to, Scope scope) {
    Member same = Member.of(selfOf(scope));
    if (from != null && from.conformsTo(to)) {
      return Value.single(Sort.of(to), same);
    }
    Member narrowed = same.where(List.of(new Literal.IsType(to, same.node())));
    return new Value(Sort.of(to), List.of(narrowed), false, false, scope.not(narrowed.exists()));
  }

  private Value container(@Nullable NodeType type, Scope scope) {
    Variable parent = translator.fresh();
    Formula held = Formula.FALSE;
    Sort sort = null;
    for (Reference reference : translator.names.schema().references()) {
      if (reference.isContainment()
          && (type == null
              || type.concreteSubtypes().stream()
                  .anyMatch(one -> one.conformsTo(reference.target())))) {
        held = held.or(Formula.of(new Literal.Link(reference, parent, selfOf(scope))));
        sort = sort == null ? Sort.of(reference.owner()) : sort.join(Sort.of(reference.owner()));
      }
    }
    if (sort == null) {
      return Value.NULL;
    }
    Scope.Extracted part = scope.extract(held, List.of(parent));
    Member member =
        Member.of(parent).where(List.of(new Literal.Call(part.pattern(), part.arguments())));
    return new Value(sort, List.of(member), false, true, Formula.FALSE);
  }
}
