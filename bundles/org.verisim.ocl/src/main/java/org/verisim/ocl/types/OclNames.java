package org.verisim.ocl.types;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.SpellingSuggestions;
import org.verisim.graph.schema.EnumLiteral;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Schema;
import org.verisim.ocl.UntranslatableException;
import org.verisim.ocl.syntax.OclExpression;

/** Looks up classes, features, operations and literals, nearest to an invariant's class first. */
public final class OclNames {
  private final OclDefinitions definitions;
  private final NodeType context;

  public OclNames(OclDefinitions definitions, NodeType context) {
    this.definitions = definitions;
    this.context = context;
  }

  public Schema schema() {
    return definitions.schema();
  }

  public NodeType type(OclExpression syntax) {
    if (!(syntax instanceof OclExpression.Name name)) {
      throw new UntranslatableException("it has an expression where a class should be");
    }
    List<String> path = name.path();
    String home = path.size() > 1 ? path.get(path.size() - 2) : context.packageName();
    return schema().types().stream()
        .filter(type -> type.name().equals(name.last()))
        .min(Comparator.comparing(type -> !type.packageName().equals(home)))
        .orElseThrow(
            () -> unknown("class", name.last(), schema().types().stream().map(NodeType::name)));
  }

  /** The feature, or null. A leading underscore lets a keyword be a name. */
  public @Nullable Feature feature(OclType sort, String name) {
    NodeType type = sort.type();
    if (type == null) {
      return null;
    }
    return type.feature(name)
        .or(() -> name.startsWith("_") ? type.feature(name.substring(1)) : Optional.empty())
        .orElse(null);
  }

  public UntranslatableException noFeature(OclType sort, String name) {
    NodeType type = sort.type();
    List<Feature> known = type == null ? List.of() : type.features();
    return unknown("feature of " + sort + " named", name, known.stream().map(Feature::name));
  }

  public Optional<EnumLiteral> literal(OclExpression.Name name) {
    List<String> path = name.path();
    String ending = path.size() > 1 ? "::" + path.get(path.size() - 2) : "";
    return schema().attributes().stream()
        .flatMap(attribute -> attribute.type().choices().stream())
        .filter(EnumLiteral.class::isInstance)
        .map(EnumLiteral.class::cast)
        .filter(
            literal -> literal.name().equals(name.last()) && literal.enumeration().endsWith(ending))
        .min(
            Comparator.comparing(
                one -> !one.enumeration().startsWith(context.packageName() + "::")));
  }

  /** The OCL that computes a derived feature. */
  public String derivation(Feature feature) {
    return definitions
        .derivation(feature)
        .orElseThrow(
            () ->
                new UntranslatableException(
                    "it reads " + feature + ", which is not derived by OCL"));
  }

  /** The operation that every instance of the sort runs, if the metamodel declares one. */
  public OclDefinitions.@Nullable Operation operation(OclType sort, String name, int arity) {
    NodeType type = sort.type();
    if (type == null) {
      return null;
    }
    Optional<OclDefinitions.Operation> found = definitions.operation(type, name, arity);
    if (found.isPresent()
        && type.concreteSubtypes().stream()
            .anyMatch(one -> !definitions.operation(one, name, arity).equals(found))) {
      throw new UntranslatableException("it calls " + name + ", which a subclass overrides");
    }
    return found.orElse(null);
  }

  private static UntranslatableException unknown(String what, String name, Stream<String> known) {
    String guess =
        SpellingSuggestions.nearest(name, known.toList())
            .map(near -> " (did you mean '" + near + "'?)")
            .orElse("");
    return new UntranslatableException("there is no " + what + " '" + name + "'" + guess);
  }
}
