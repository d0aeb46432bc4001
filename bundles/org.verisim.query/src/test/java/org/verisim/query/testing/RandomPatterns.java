package org.verisim.query.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.verisim.base.Location;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Aggregator;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Operator;
import org.verisim.query.Pattern;
import org.verisim.query.Term;

/**
 * Makes safe, well-typed patterns with every kind of literal. Later patterns call earlier ones.
 * Each literal of a body reads only what those before it bind.
 */
public final class RandomPatterns {
  private final Schema schema;
  private final SplittableRandom random;
  private final List<Pattern> made = new ArrayList<>();

  /** The parameters' sorts: each a {@link NodeType} or a {@link DataType}. */
  private final Map<Pattern, List<Object>> signatures = new HashMap<>();

  public RandomPatterns(Schema schema, SplittableRandom random) {
    this.schema = schema;
    this.random = random;
  }

  /** The next pattern. Its line number is its number among those made. */
  public Pattern next() {
    List<Object> sorts = new ArrayList<>();
    for (int i = pick(List.of(0, 1, 1, 1, 2, 2, 2, 2, 3)); i > 0; i--) {
      boolean value = !sorts.isEmpty() && !schema.attributes().isEmpty() && random.nextInt(3) == 0;
      sorts.add(value ? pick(schema.attributes()).type() : pick(schema.types()));
    }
    List<Term.Variable> parameters =
        IntStream.range(0, sorts.size()).mapToObj(i -> new Term.Variable("p" + i)).toList();
    List<List<Literal>> bodies = new ArrayList<>();
    do {
      bodies.add(new Body().write(parameters, sorts));
    } while (bodies.size() < 3 && random.nextInt(4) == 0);
    Pattern pattern =
        new Pattern(
            "q" + made.size(), parameters, bodies, new Location("tiny.vql", made.size() + 1, 1));
    made.add(pattern);
    signatures.put(pattern, sorts);
    return pattern;
  }

  /** The schema and the patterns made so far, to explain a failure. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (NodeType type : schema.types()) {
      text.append(type.isAbstract() ? "abstract " : "")
          .append(type)
          .append(" extends ")
          .append(type.supertypes())
          .append('\n');
    }
    for (Reference r : schema.references()) {
      text.append(
          "%s %s %s [%s] inverse %s%n"
              .formatted(
                  r,
                  r.isContainment() ? "contains" : "refers",
                  r.target(),
                  r.bounds(),
                  r.inverse()));
    }
    for (Attribute a : schema.attributes()) {
      text.append("%s: %s [%s] = %s%n".formatted(a, a.type().name(), a.bounds(), a.defaultValue()));
    }
    made.forEach(
        p -> text.append(p).append(p.parameters()).append(' ').append(p.bodies()).append('\n'));
    return text.toString();
  }

  private <T> T pick(List<T> items) {
    return RandomSchemas.pick(items, random);
  }

  private static boolean overlap(Object sort, Object other) {
    if (sort instanceof NodeType type && other instanceof NodeType otherType) {
      return !Collections.disjoint(type.concreteSubtypes(), otherType.concreteSubtypes());
    }
    return sort instanceof DataType type
        && other instanceof DataType otherType
        && type.kind() == otherType.kind();
  }

  private static boolean isNumeric(Object sort) {
    return sort instanceof DataType type && type.kind().isNumeric();
  }

  /** One body in the writing. */
  private final class Body {
    private final List<Literal> literals = new ArrayList<>();
    private final Map<Term.Variable, Object> bound = new LinkedHashMap<>();
    private final Map<Term.Variable, Object> awaited = new LinkedHashMap<>();
    private int variables;

    List<Literal> write(List<Term.Variable> parameters, List<Object> sorts) {
      for (int i = 0; i < parameters.size(); i++) {
        if (sorts.get(i) instanceof NodeType type) {
          literals.add(new Literal.IsType(type, parameters.get(i)));
          bound.put(parameters.get(i), type);
        } else {
          awaited.put(parameters.get(i), sorts.get(i));
        }
      }
      for (int wanted = literals.size() + 1 + random.nextInt(3); literals.size() < wanted; ) {
        addLiteral();
      }
      awaited.forEach(
          (variable, sort) ->
              literals.add(new Literal.OneOf(RandomSchemas.values((DataType) sort), variable)));
      return literals;
    }

    private void addLiteral() {
      switch (random.nextInt(17)) {
        case 0 -> {
          NodeType type = pick(schema.types());
          literals.add(new Literal.IsType(type, variable(type)));
        }
        case 1, 2, 3 -> {
          Reference reference = pick(schema.references());
          literals.add(
              new Literal.Link(
                  reference, variable(reference.owner()), variable(reference.target())));
        }
        case 4, 5 -> addValue();
        case 6, 7 -> called().ifPresent(this::addCall);
        case 8, 9 -> called().ifPresent(p -> literals.add(new Literal.Not(p, looseArguments(p))));
        case 10 -> addClosure();
        case 11, 12 -> addComparison();
        case 13 -> called().ifPresent(this::addAggregate);
        case 14 -> addTwoTargets();
        default -> addExpression();
      }
    }

    /** The common idiom for "more than one". */
    private void addTwoTargets() {
      Reference reference = pick(schema.references());
      Term.Variable source = variable(reference.owner());
      List<Term.Variable> targets = List.of(fresh(), fresh());
      for (Term.Variable target : targets) {
        literals.add(new Literal.Link(reference, source, target));
        bound.put(target, reference.target());
      }
      literals.add(new Literal.NotEqual(targets.get(0), targets.get(1)));
    }

    private Optional<Pattern> called() {
      return made.isEmpty() ? Optional.empty() : Optional.of(pick(made));
    }

    private void addCall(Pattern pattern) {
      literals.add(
          new Literal.Call(pattern, signatures.get(pattern).stream().map(this::term).toList()));
    }

    private void addValue() {
      if (schema.attributes().isEmpty()) {
        return;
      }
      Attribute attribute = pick(schema.attributes());
      if (random.nextInt(6) == 0) {
        List<Object> values = RandomSchemas.values(attribute.type());
        literals.add(new Literal.OneOf(values.subList(0, 2), variable(attribute.type())));
      } else {
        literals.add(
            new Literal.HasValue(attribute, variable(attribute.owner()), term(attribute.type())));
      }
    }

    private void addClosure() {
      List<Pattern> steps =
          made.stream()
              .filter(
                  p -> p.parameters().size() == 2 && signatures.get(p).get(1) instanceof NodeType)
              .toList();
      if (!steps.isEmpty()) {
        Pattern step = pick(steps);
        List<Object> sorts = signatures.get(step);
        literals.add(new Literal.Closure(step, variable(sorts.get(0)), variable(sorts.get(1))));
      }
    }

    private void addComparison() {
      if (bound.isEmpty()) {
        return;
      }
      Term.Variable left = pick(List.copyOf(bound.keySet()));
      Object sort = bound.get(left);
      if (random.nextInt(3) == 0) {
        literals.add(new Literal.Equal(left, term(sort)));
      } else {
        known(sort)
            .filter(right -> !right.equals(left))
            .ifPresent(right -> literals.add(new Literal.NotEqual(left, right)));
      }
    }

    private void addAggregate(Pattern pattern) {
      List<Term> arguments = new ArrayList<>(looseArguments(pattern));
      List<Object> sorts = signatures.get(pattern);
      int column = sorts.size() - 1;
      Aggregator aggregator = Aggregator.COUNT;
      Object sort = DataType.INT;
      if (column >= 0 && isNumeric(sorts.get(column))) {
        aggregator = pick(List.of(Aggregator.values()));
        arguments.set(column, fresh());
        sort =
            aggregator == Aggregator.AVG
                ? DataType.DOUBLE
                : aggregator == Aggregator.COUNT ? sort : sorts.get(column);
      }
      // An average is seldom exact, so nothing may sum it again.
      Term result = aggregator == Aggregator.AVG ? constant(DataType.DOUBLE) : term(sort);
      literals.add(
          new Literal.Aggregate(aggregator, pattern, arguments, Math.max(0, column), result));
    }

    private void addExpression() {
      List<Term.Variable> values =
          bound.keySet().stream().filter(v -> bound.get(v) instanceof DataType).toList();
      if (values.isEmpty()) {
        return;
      }
      Term.Variable first = pick(values);
      DataType type = (DataType) bound.get(first);
      List<Expression> operands =
          List.of(new Expression.Operand(first), new Expression.Operand(known(type).orElseThrow()));
      if (isNumeric(type) && random.nextBoolean()) {
        Operator last = type.kind() == ValueKind.INTEGER ? Operator.DIVIDE : Operator.MAX;
        Operator operator = pick(List.of(Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY, last));
        literals.add(new Literal.Eval(new Expression.Apply(operator, operands), term(type)));
      } else {
        Operator third =
            isNumeric(type)
                ? Operator.LESS
                : type.kind() == ValueKind.STRING ? Operator.STARTS_WITH : Operator.EQUAL;
        Operator operator = pick(List.of(Operator.EQUAL, Operator.NOT_EQUAL, third, third));
        literals.add(new Literal.Check(new Expression.Apply(operator, operands)));
      }
    }

    /** Arguments that are bound already, or local to the literal. */
    private List<Term> looseArguments(Pattern pattern) {
      return signatures.get(pattern).stream()
          .map(sort -> random.nextInt(3) == 0 ? (Term) fresh() : known(sort).orElseGet(this::fresh))
          .toList();
    }

    private Optional<Term> known(Object sort) {
      List<Term> terms = new ArrayList<>(boundLike(sort));
      if (sort instanceof DataType type) {
        terms.add(constant(type));
      }
      return terms.isEmpty() ? Optional.empty() : Optional.of(pick(terms));
    }

    private Term term(Object sort) {
      return sort instanceof DataType type && random.nextInt(4) == 0
          ? constant(type)
          : variable(sort);
    }

    private Term constant(DataType type) {
      return new Term.Constant(pick(RandomSchemas.values(type)));
    }

    /** A variable for the next literal to bind or test. */
    private Term.Variable variable(Object sort) {
      List<Term.Variable> old = boundLike(sort);
      Optional<Term.Variable> parameter =
          awaited.keySet().stream().filter(v -> overlap(awaited.get(v), sort)).findFirst();
      if (parameter.isEmpty() && !old.isEmpty() && random.nextInt(3) > 0) {
        return pick(old);
      }
      Term.Variable variable = parameter.orElseGet(this::fresh);
      awaited.remove(variable);
      bound.put(variable, sort);
      return variable;
    }

    private List<Term.Variable> boundLike(Object sort) {
      return bound.keySet().stream().filter(v -> overlap(bound.get(v), sort)).toList();
    }

    private Term.Variable fresh() {
      return new Term.Variable("v" + variables++);
    }
  }
}
