package org.verisim.vql.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verisim.base.SpellingSuggestions;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Aggregator;
import org.verisim.query.Literal;
import org.verisim.query.Term;
import org.verisim.vql.ast.Aggregation;
import org.verisim.vql.ast.Call;
import org.verisim.vql.ast.Check;
import org.verisim.vql.ast.Comparison;
import org.verisim.vql.ast.EnumValue;
import org.verisim.vql.ast.Evaluation;
import org.verisim.vql.ast.Negation;
import org.verisim.vql.ast.PathCall;
import org.verisim.vql.ast.PatternCall;
import org.verisim.vql.ast.Statement;
import org.verisim.vql.ast.Value;
import org.verisim.vql.ast.Variable;
import org.verisim.vql.compile.VqlSource.Place;

/**
 * Compiles one body to literals. Calls come first, since they give variables their types;
 * comparisons and expressions wait until the types that they read are known.
 */
final class BodyCompiler {
  private final VqlProgram program;
  private final VqlSource source;
  private final BodyVariables variables;
  private final List<Literal> literals = new ArrayList<>();
  private final List<Waiting> waiting = new ArrayList<>();

  private record Waiting(Supplier<Boolean> ready, Runnable compile) {}

  BodyCompiler(VqlProgram program, VqlSource source, BodyVariables variables) {
    this.program = program;
    this.source = source;
    this.variables = variables;
  }

  /** Returns false if it has reported errors. */
  boolean addAll(List<Statement> statements) {
    boolean sound = true;
    for (Statement statement : statements) {
      sound &= source.succeeds(() -> add(statement));
    }
    boolean progress = true;
    while (progress) {
      progress = false;
      for (Waiting each : List.copyOf(waiting)) {
        if (each.ready().get()) {
          waiting.remove(each);
          sound &= source.succeeds(each.compile());
          progress = true;
        }
      }
    }
    return sound;
  }

  List<Literal> finish() {
    while (!waiting.isEmpty()) {
      waiting.remove(0).compile().run(); // says which name it cannot make sense of
    }
    List<Literal> body = BindingCheck.complete(variables, literals);
    variables.noteSingleUses();
    return body;
  }

  void requireType(Term.Variable variable, VariableType type, Place place) {
    variables.narrow(variable, type, place);
    variables.markDeclared(variable);
    if (type instanceof VariableType.Node node) {
      literals.add(
          node.nodeType() != null
              ? new Literal.IsType(node.nodeType(), variable)
              : new Literal.Call(
                  helper(new FeaturePath(type, List.of()), place).pattern(), List.of(variable)));
    }
  }

  private void add(Statement statement) {
    if (statement instanceof Check check) {
      FormulaCompiler formula = new FormulaCompiler(source, variables, check.getCondition());
      waiting.add(
          new Waiting(
              formula::isReady, () -> literals.add(new Literal.Check(formula.condition()))));
    } else if (statement instanceof Negation negation) {
      TypedPattern callee = callee(negation.getCall());
      literals.add(
          new Literal.Not(callee.pattern(), arguments(negation.getCall(), callee.types(), false)));
    } else if (statement instanceof Comparison comparison) {
      compare(comparison);
    } else {
      addCall((Call) statement);
    }
  }

  private void addCall(Call call) {
    if ("+".equals(call.getClosure())) {
      TypedPattern step = step(call);
      List<Term> ends = arguments(call, step.types(), true);
      literals.add(
          new Literal.Closure(
              step.pattern(), (Term.Variable) ends.get(0), (Term.Variable) ends.get(1)));
    } else if (call instanceof PathCall path && call.getClosure() == null) {
      FeaturePath route = FeaturePath.resolve(path, source, program);
      List<Term> ends = arguments(call, route.types(), true);
      if (!route.steps().isEmpty()) {
        literals.addAll(
            route.literals(
                (Term.Variable) ends.get(0),
                ends.get(1),
                label -> variables.fresh(label, Place.of(call))));
      } else if (ends.get(0) instanceof Term.Variable variable) {
        requireType(variable, route.start(), Place.of(call));
      }
    } else {
      TypedPattern callee = callee(call);
      literals.add(new Literal.Call(callee.pattern(), arguments(call, callee.types(), true)));
    }
  }

  private TypedPattern callee(Call call) {
    return call.getClosure() == null
        ? target(call)
        : program.helpers().closure(step(call), call.getClosure().equals("*"));
  }

  private TypedPattern step(Call call) {
    TypedPattern step = target(call);
    if (step.types().size() != 2
        || !step.types().stream().allMatch(VariableType.Node.class::isInstance)) {
      throw source.error(
          Place.of(call, "closure"),
          "'"
              + step.pattern()
              + "' does not lead from one object to another, so it has no closure; give it exactly two object parameters");
    }
    return step;
  }

  private TypedPattern target(Call call) {
    if (call instanceof PatternCall find) {
      Place place = Place.of(find, "name");
      return program.relation(
          program.patterns().resolve(source, find.getName(), place), source, place);
    }
    return helper(FeaturePath.resolve((PathCall) call, source, program), Place.of(call));
  }

  private TypedPattern helper(FeaturePath route, Place place) {
    if (route.start() instanceof VariableType.Data data && data.dataType().choices().isEmpty()) {
      throw source.error(
          place,
          "the values of " + data.name() + " cannot be listed; use an attribute that has them");
    }
    return program.helpers().of(route, source.location(place));
  }

  private List<Term> arguments(Call call, List<VariableType> types, boolean positive) {
    List<Value> values = call.getArguments();
    if (values.size() != types.size()) {
      String wanted =
          types.stream().map(VariableType::name).collect(Collectors.joining(", ", "(", ")"));
      throw source.error(
          Place.of(call, call instanceof PatternCall ? "name" : "type"),
          "this call has "
              + values.size()
              + (values.size() == 1 ? " argument" : " arguments")
              + "; give it "
              + types.size()
              + ": "
              + wanted);
    }
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      terms.add(term(values.get(i), Optional.of(types.get(i)), positive));
    }
    return terms;
  }

  private Term term(Value value, Optional<VariableType> expected, boolean positive) {
    Place place = Place.of(value);
    Optional<VqlConstants.Typed> constant = VqlConstants.read(value, expected, source);
    if (constant.isPresent()) {
      VariableType actual = constant.get().type();
      if (expected.isPresent() && !actual.agreesWith(expected.get())) {
        throw source.error(
            place, BodyVariables.mismatch(source.text(value), actual, expected.get()));
      }
      return new Term.Constant(constant.get().value());
    }
    Term.Variable variable;
    if (value instanceof Variable named) {
      variable = variable(named);
    } else {
      variable =
          variables.fresh(
              value instanceof Aggregation folded ? folded.getFunction() : "eval", place);
      compute(value, variable);
    }
    if (expected.isPresent() && positive) {
      variables.narrow(variable, expected.get(), place);
    } else {
      expected.ifPresent(type -> variables.useAs(variable, type, place));
    }
    return variable;
  }

  private Term.Variable variable(Variable named) {
    if (named.isFolded() && !(named.eContainer().eContainer() instanceof Aggregation)) {
      throw source.error(
          Place.of(named), "'#' marks what sum, min, max or avg folds; remove it here");
    }
    return variables.use(named.getName(), Place.of(named, "name"));
  }

  private void compare(Comparison comparison) {
    boolean equal = comparison.getOperator().equals("==");
    Value left = comparison.getLeft();
    Value right = comparison.getRight();
    if (!(left instanceof Variable) && (right instanceof Variable || isComputed(right))) {
      left = comparison.getRight();
      right = comparison.getLeft();
    }
    if (equal && left instanceof Variable named && isComputed(right)) {
      compute(right, variable(named));
      return;
    }
    Term first = term(left, Optional.empty(), true);
    Optional<VariableType> firstType =
        VqlConstants.read(left, Optional.empty(), source).map(VqlConstants.Typed::type);
    Supplier<Optional<VariableType>> known =
        () -> first instanceof Term.Variable variable ? variables.typeOf(variable) : firstType;
    if (right instanceof Variable || isComputed(right)) {
      relate(
          (Term.Variable) first,
          (Term.Variable) term(right, Optional.empty(), true),
          equal,
          Place.of(right));
      return;
    }
    Value written = right;
    boolean bareLiteral = right instanceof EnumValue literal && literal.getEnumeration() == null;
    waiting.add(
        new Waiting(
            () -> !bareLiteral || known.get().isPresent(),
            () -> {
              Term second = term(written, known.get(), true);
              if (first instanceof Term.Variable variable) {
                variables.useAs(
                    variable,
                    VqlConstants.read(written, known.get(), source).orElseThrow().type(),
                    Place.of(written));
              }
              literals.add(
                  equal ? new Literal.Equal(first, second) : new Literal.NotEqual(first, second));
            }));
  }

  private void relate(Term.Variable left, Term.Variable right, boolean equal, Place place) {
    literals.add(equal ? new Literal.Equal(left, right) : new Literal.NotEqual(left, right));
    waiting.add(
        new Waiting(
            () -> variables.typeOf(left).or(() -> variables.typeOf(right)).isPresent(),
            () -> {
              passType(left, right, equal, place);
              passType(right, left, equal, place);
            }));
  }

  private void passType(Term.Variable from, Term.Variable to, boolean equal, Place place) {
    Optional<VariableType> type = variables.typeOf(from);
    if (type.isPresent() && equal) {
      variables.narrow(to, type.get(), place);
    } else {
      type.ifPresent(known -> variables.useAs(to, known, place));
    }
  }

  private static boolean isComputed(Value value) {
    return value instanceof Evaluation || value instanceof Aggregation;
  }

  private void compute(Value value, Term.Variable result) {
    if (value instanceof Aggregation aggregation) {
      aggregate(aggregation, result);
      return;
    }
    Evaluation evaluation = (Evaluation) value;
    if (evaluation.isUnwind()) {
      throw source.error(
          Place.of(value, "unwind"),
          VqlFunctions.refusal("'eval unwind', which lists a Java collection,"));
    }
    FormulaCompiler formula = new FormulaCompiler(source, variables, evaluation.getFormula());
    waiting.add(
        new Waiting(
            formula::isReady,
            () -> {
              FormulaCompiler.Typed typed = formula.value();
              variables.useAs(result, typed.type(), Place.of(value));
              literals.add(new Literal.Eval(typed.expression(), result));
            }));
  }

  private void aggregate(Aggregation aggregation, Term.Variable result) {
    Place place = Place.of(aggregation, "function");
    String name = aggregation.getFunction();
    List<String> known =
        Stream.of(Aggregator.values()).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
    if (!known.contains(name)) {
      throw source.error(
          place,
          "the aggregator '" + name + "' is not supported" + SpellingSuggestions.hint(name, known));
    }
    Aggregator aggregator = Aggregator.values()[known.indexOf(name)];
    Call call = aggregation.getCall();
    TypedPattern callee = callee(call);
    List<Term> arguments = arguments(call, callee.types(), false);
    int[] marked =
        IntStream.range(0, arguments.size())
            .filter(i -> call.getArguments().get(i) instanceof Variable each && each.isFolded())
            .toArray();
    VariableType type = VariableType.of(ValueKind.INTEGER);
    if (aggregator == Aggregator.COUNT) {
      if (marked.length > 0) {
        throw source.error(place, "'count' counts whole matches; remove the '#'");
      }
    } else if (marked.length != 1) {
      throw source.error(place, "'" + name + "' folds one argument; mark exactly one with '#'");
    } else if (callee.types().get(marked[0]) instanceof VariableType.Data data
        && data.kind().isNumeric()) {
      type = VariableType.of(aggregator == Aggregator.AVG ? ValueKind.REAL : data.kind());
    } else {
      throw source.error(
          place,
          "'"
              + name
              + "' folds numbers, but the '#' marks "
              + callee.types().get(marked[0])
              + "; mark a number");
    }
    variables.useAs(result, type, place);
    int column = marked.length == 0 ? 0 : marked[0];
    literals.add(new Literal.Aggregate(aggregator, callee.pattern(), arguments, column, result));
  }
}
