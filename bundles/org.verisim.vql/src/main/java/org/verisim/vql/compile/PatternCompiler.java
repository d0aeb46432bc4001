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
import org.verisim.vql.compile.Source.Place;

/** Compiles one definition: its parameters, and bodies that agree on their types. */
final class PatternCompiler {
  private final Program program;
  private final Symbol symbol;
  private final Source source;
  private final List<Parameter> parameters;
  private final Map<String, Type> declared = new HashMap<>();
  private final List<Type> types = new ArrayList<>();
  private final List<List<Literal>> bodies = new ArrayList<>();

  PatternCompiler(Program program, Symbol symbol) {
    this.program = program;
    this.symbol = symbol;
    this.source = symbol.source();
    this.parameters = symbol.definition().getParameters();
  }

  Relation compile() {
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
      throw Source.alreadyReported();
    }
    return new Relation(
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
    Variables variables = new Variables(source);
    BodyCompiler compiler = new BodyCompiler(program, source, variables);
    for (Parameter parameter : parameters) {
      Term.Variable variable = variables.parameter(parameter);
      Type type = declared.get(parameter.getName());
      if (type != null) {
        compiler.requireType(variable, type, Place.of(parameter, "name"));
      }
    }
    if (!compiler.addAll(body.getStatements()) || !headSound) {
      throw Source.alreadyReported();
    }
    bodies.add(compiler.finish());
    for (int i = 0; i < parameters.size(); i++) {
      String name = parameters.get(i).getName();
      Type type =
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
      } else if (type instanceof Type.Node node && !type.equals(types.get(i))) {
        types.set(i, common(node, (Type.Node) types.get(i)));
      }
    }
  }

  private static Type.Node common(Type.Node first, Type.Node second) {
    NodeType mine = first.nodeType();
    NodeType theirs = second.nodeType();
    if (mine == null || theirs == null) {
      return new Type.Node(null);
    }
    return mine.conformsTo(theirs) ? second : theirs.conformsTo(mine) ? first : new Type.Node(null);
  }
}
