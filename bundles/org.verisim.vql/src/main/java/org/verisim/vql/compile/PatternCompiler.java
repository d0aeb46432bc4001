package org.verisim.vql.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.verisim.graph.schema.NodeType;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.Term;
import org.verisim.vql.ast.Body;
import org.verisim.vql.ast.Parameter;
import org.verisim.vql.compile.VqlSource.Place;

/** Compiles one definition: its parameters, and bodies that agree on their types. */
final class PatternCompiler {
  private final VqlProgram program;
  private final PatternSymbol symbol;
  private final VqlSource source;
  private final List<Parameter> parameters;
  private final Map<String, VariableType> declared = new HashMap<>();
  private final List<VariableType> types = new ArrayList<>();
  private final List<List<Literal>> bodies = new ArrayList<>();

  PatternCompiler(VqlProgram program, PatternSymbol symbol) {
    this.program = program;
    this.symbol = symbol;
    this.source = symbol.source();
    this.parameters = symbol.definition().getParameters();
  }

  TypedPattern compile() {
    Set<Term.Variable> names = new LinkedHashSet<>();
    boolean sound = true;
    for (Parameter parameter : parameters) {
      sound &= source.succeeds(() -> declare(parameter, names));
    }
    for (Body body : symbol.definition().getBodies()) {
      boolean headSound = sound;
      sound &= source.succeeds(() -> add(body, headSound));
    }
    if (!sound) {
      throw VqlSource.alreadyReported();
    }
    return new TypedPattern(
        new Pattern(symbol.name(), List.copyOf(names), bodies, symbol.location()), types);
  }

  private void declare(Parameter parameter, Set<Term.Variable> names) {
    if (!names.add(new Term.Variable(parameter.getName()))) {
      throw source.error(
          Place.of(parameter, "name"),
          "two parameters are called '" + parameter.getName() + "'; rename one");
    }
    if (parameter.getType() != null) {
      declared.put(parameter.getName(), source.resolve(parameter.getType()));
    }
  }

  private void add(Body body, boolean headSound) {
    BodyVariables variables = new BodyVariables(source);
    BodyCompiler compiler = new BodyCompiler(program, source, variables);
    for (Parameter parameter : parameters) {
      Term.Variable variable = variables.parameter(parameter);
      VariableType type = declared.get(parameter.getName());
      if (type != null) {
        compiler.requireType(variable, type, Place.of(parameter, "name"));
      }
    }
    if (!compiler.addAll(body.getStatements()) || !headSound) {
      throw VqlSource.alreadyReported();
    }
    bodies.add(compiler.finish());
    for (int i = 0; i < parameters.size(); i++) {
      String name = parameters.get(i).getName();
      VariableType type =
          declared.getOrDefault(name, variables.typeOf(new Term.Variable(name)).orElseThrow());
      if (i == types.size()) {
        types.add(type);
      } else if (!types.get(i).agreesWith(type)) {
        throw source.error(
            Place.of(body),
            "'"
                + name
                + "' is "
                + type
                + " in this body but "
                + types.get(i)
                + " in the first; use one type");
      } else if (type instanceof VariableType.Node node && !type.equals(types.get(i))) {
        types.set(i, common(node, (VariableType.Node) types.get(i)));
      }
    }
  }

  private static VariableType.Node common(VariableType.Node first, VariableType.Node second) {
    NodeType mine = first.nodeType();
    NodeType theirs = second.nodeType();
    if (mine == null || theirs == null) {
      return new VariableType.Node(null);
    }
    return mine.conformsTo(theirs)
        ? second
        : theirs.conformsTo(mine) ? first : new VariableType.Node(null);
  }
}
