package org.verisim.vql.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.SpellingSuggestions;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Expression;
import org.verisim.query.Operator;
import org.verisim.query.Term;
import org.verisim.vql.ast.Binary;
import org.verisim.vql.ast.Braced;
import org.verisim.vql.ast.Cast;
import org.verisim.vql.ast.Conditional;
import org.verisim.vql.ast.Formula;
import org.verisim.vql.ast.Member;
import org.verisim.vql.ast.Unary;
import org.verisim.vql.compile.VqlSource.Place;

/** Compiles and types the expression of one check or eval, and refuses what would need Java. */
final class FormulaCompiler {
  private static final List<String> WHOLE = List.of("int", "long", "Integer", "Long");
  private static final List<String> REAL = List.of("double", "float", "Double", "Float");

  private final VqlSource source;
  private final BodyVariables variables;
  private final Formula root;
  private final List<String> words = new ArrayList<>();

  record Typed(Expression expression, VariableType.Data type) {
    static Typed of(VqlConstants.Typed constant) {
      return new Typed(
          new Expression.Operand(new Term.Constant(constant.value())), constant.type());
    }
  }

  FormulaCompiler(VqlSource source, BodyVariables variables, Formula root) {
    this.source = source;
    this.variables = variables;
    this.root = root;
    root.eContainer()
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof Member member && member.getReceiver() == null) {
                words.add(member.getName());
              }
            });
  }

  /** Whether the variables that it reads have their types. */
  boolean isReady() {
    return words.stream()
        .map(Term.Variable::new)
        .allMatch(word -> !variables.all().contains(word) || variables.typeOf(word).isPresent());
  }

  Typed value() {
    return compile(root);
  }

  Expression condition() {
    Typed typed = compile(root);
    if (typed.type().kind() != ValueKind.BOOLEAN) {
      throw source.error(
          Place.of(root),
          "this is " + typed.type() + ", but check needs a condition; compare it with something");
    }
    return typed.expression();
  }

  private Typed compile(Formula formula) {
    if (formula instanceof Binary binary) {
      Place place = Place.of(binary, "operator");
      if (VqlFunctions.named(binary.getOperator()).isEmpty()) {
        throw source.error(
            place, VqlFunctions.refusal("the operator '" + binary.getOperator() + "'"));
      }
      return apply(
          binary.getOperator(), compileAll(List.of(binary.getLeft(), binary.getRight())), place);
    } else if (formula instanceof Unary unary) {
      return unary(unary);
    } else if (formula instanceof Conditional choice) {
      if (choice.getOtherwise() == null) {
        throw source.error(
            Place.of(choice), "this 'if' has no value when its condition fails; add an 'else'");
      }
      return apply(
          "if",
          compileAll(List.of(choice.getCondition(), choice.getThen(), choice.getOtherwise())),
          Place.of(choice));
    } else if (formula instanceof Braced block && block.getRest() == null) {
      return compile(block.getValue());
    } else if (formula instanceof Cast cast) {
      return cast(cast);
    } else if (formula instanceof Member member) {
      return member(member);
    }
    return VqlConstants.read(formula, Optional.empty(), source)
        .map(Typed::of)
        .orElseThrow(
            () ->
                source.error(
                    Place.of(formula), VqlFunctions.refusal("a block, lambda or collection")));
  }

  private List<Typed> compileAll(List<Formula> formulas) {
    return formulas.stream().map(this::compile).toList();
  }

  private Typed unary(Unary unary) {
    Typed operand = compile(unary.getOperand());
    boolean number = operand.type().kind().isNumeric();
    if (number && unary.getOperator().equals("+")) {
      return operand;
    }
    if (number && unary.getOperator().equals("-") && constantOf(operand) instanceof Number value) {
      Object negated =
          value instanceof Long whole ? (Object) (-whole) : (Object) (0.0 - value.doubleValue());
      return Typed.of(VqlConstants.Typed.of(negated));
    }
    return apply(unary.getOperator(), List.of(operand), Place.of(unary, "operator"));
  }

  private Typed cast(Cast cast) {
    Typed operand = compile(cast.getOperand());
    String name = BuiltInTypes.simple(cast.getType());
    Place place = Place.of(cast, "type");
    if (WHOLE.contains(name) || REAL.contains(name)) {
      return apply(WHOLE.contains(name) ? ".longValue" : ".doubleValue", List.of(operand), place);
    }
    if (BuiltInTypes.java(name.equals("boolean") ? "Boolean" : name)
        .filter(operand.type()::agreesWith)
        .isPresent()) {
      return operand;
    }
    throw source.error(
        place,
        operand.type() + " cannot be cast to '" + name + "'; cast numbers to int, long or double");
  }

  private Typed member(Member member) {
    Place place = Place.of(member, "name");
    String name = member.getName();
    Optional<String> dotted = dottedName(member);
    if (dotted.isPresent()) {
      return global(member, dotted.get());
    }
    if (member.getReceiver() == null) {
      return variable(name, place);
    }
    List<Typed> arguments = new ArrayList<>(List.of(compile(member.getReceiver())));
    if (VqlFunctions.named("." + name).isEmpty() || member.getLambda() != null) {
      throw unknown("the method '" + name + "'", name, VqlFunctions.membersOf(""), place);
    }
    arguments.addAll(compileAll(member.getArguments()));
    return apply("." + name, arguments, place);
  }

  /** The text of {@code a.b.c} or {@code a.b.c(...)}, unless it starts at a value. */
  private Optional<String> dottedName(Member member) {
    if (member.getReceiver() == null) {
      boolean variable =
          !member.isCalled() && variables.all().contains(new Term.Variable(member.getName()));
      return variable ? Optional.empty() : Optional.of(member.getName());
    }
    if (member.getReceiver() instanceof Member owner && !owner.isCalled()) {
      return dottedName(owner)
          .filter(name -> !isValue(name))
          .map(name -> name + "." + member.getName());
    }
    return Optional.empty();
  }

  private boolean isValue(String dotted) {
    int dot = dotted.lastIndexOf('.');
    return VqlFunctions.constant(dotted).isPresent()
        || (dot > 0 && !enumerations(dotted.substring(0, dot)).isEmpty());
  }

  private List<VariableType.Data> enumerations(String name) {
    return source.types().enumerations().stream()
        .filter(type -> ("." + name).endsWith("." + type.name()))
        .toList();
  }

  private Typed global(Member member, String dotted) {
    Place place = Place.of(member, "name");
    String name = BuiltInTypes.simple(dotted);
    String owner = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    if (member.isConstructor()) {
      throw source.error(place, VqlFunctions.refusal("'new " + name + "'"));
    }
    if (!member.isCalled() && !enumerations(owner).isEmpty()) {
      return Typed.of(VqlConstants.literal(enumerations(owner), member.getName(), place, source));
    }
    String function = owner.isEmpty() && member.isCalled() ? "Math." + name : name;
    if (!VqlFunctions.named(function).isEmpty()) {
      return apply(function, compileAll(member.getArguments()), place);
    }
    Optional<Object> constant = VqlFunctions.constant(name);
    if (constant.isPresent()) {
      return Typed.of(VqlConstants.Typed.of(constant.get()));
    }
    if (name.equals("null")) {
      throw source.error(
          place,
          "no variable is ever null; find an unset feature with 'neg Class.feature(object, _)'");
    }
    if (owner.isEmpty() && !member.isCalled()) {
      throw variables.unbound(variables.use(name, place));
    }
    if (member.getReceiver() instanceof Member word
        && word.getReceiver() == null
        && Character.isLowerCase(owner.isEmpty() ? 'A' : owner.charAt(0))
        && !VqlFunctions.named("." + member.getName()).isEmpty()) {
      throw variables.unbound(variables.use(owner, Place.of(word, "name")));
    }
    throw unknown("'" + dotted + "'", member.getName(), VqlFunctions.membersOf(owner), place);
  }

  private InputException unknown(String what, String name, List<String> known, Place place) {
    return source.error(
        place,
        VqlFunctions.refusal(what)
            + SpellingSuggestions.nearest(name, known)
                .filter(meant -> name.length() > 3)
                .map(meant -> "; did you mean '" + meant + "'?")
                .orElse(""));
  }

  private Typed variable(String name, Place place) {
    Term.Variable variable = variables.use(name, place);
    VariableType type = variables.typeOf(variable).orElseThrow(() -> variables.unbound(variable));
    if (type instanceof VariableType.Data data) {
      return new Typed(new Expression.Operand(variable), data);
    }
    throw source.error(
        place,
        "'"
            + name
            + "' is "
            + type
            + ", and expressions read only attribute values; bind one first, as in '"
            + type.name()
            + ".feature("
            + name
            + ", value);', and compare objects outside check");
  }

  private Typed apply(String name, List<Typed> arguments, Place place) {
    List<ValueKind> kinds = arguments.stream().map(each -> each.type().kind()).toList();
    VariableType.Data last =
        arguments.isEmpty()
            ? VariableType.of(ValueKind.OTHER)
            : arguments.get(arguments.size() - 1).type();
    boolean oneEnumeration =
        last.kind() != ValueKind.ENUM
            || arguments.stream()
                .allMatch(
                    each -> each.type().kind() != ValueKind.ENUM || each.type().agreesWith(last));
    VqlFunctions.Signature signature =
        VqlFunctions.named(name).stream()
            .filter(each -> oneEnumeration && each.accepts(kinds))
            .findFirst()
            .orElseThrow(() -> source.error(place, misfit(name, arguments)));
    Operator operator = signature.operator();
    if (operator == Operator.MATCHES && constantOf(arguments.get(1)) instanceof String regex) {
      checkRegex(regex, place);
    }
    // These return one of their arguments, which must then be of the result's kind.
    boolean widens =
        signature.result() == ValueKind.REAL
            && List.of(Operator.IF, Operator.MIN, Operator.MAX).contains(operator);
    List<Expression> operands =
        arguments.stream()
            .map(
                each ->
                    widens && each.type().kind() == ValueKind.INTEGER
                        ? new Expression.Apply(Operator.TO_REAL, List.of(each.expression()))
                        : each.expression())
            .toList();
    return new Typed(
        new Expression.Apply(operator, operands),
        signature.result() == ValueKind.ENUM ? last : VariableType.of(signature.result()));
  }

  private static String misfit(String name, List<Typed> arguments) {
    String given =
        arguments.stream().map(each -> each.type().toString()).collect(Collectors.joining(" and "));
    return "'"
        + name.replaceFirst("^\\.", "")
        + "' does not work on "
        + (given.isEmpty() ? "nothing" : given)
        + "; check the types and the number of its operands";
  }

  private void checkRegex(String regex, Place place) {
    try {
      java.util.regex.Pattern.compile(regex);
    } catch (PatternSyntaxException e) {
      throw source.error(
          place, "the regular expression is malformed (" + e.getDescription() + "); correct it");
    }
  }

  private static @Nullable Object constantOf(Typed typed) {
    return typed.expression() instanceof Expression.Operand operand
            && operand.term() instanceof Term.Constant constant
        ? constant.value()
        : null;
  }
}
