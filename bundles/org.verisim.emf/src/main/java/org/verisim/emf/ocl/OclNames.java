package org.verisim.emf.ocl;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EOperation;
import org.jspecify.annotations.Nullable;
import org.verisim.base.SpellingSuggestions;
import org.verisim.emf.ecore.EcoreMapping;
import org.verisim.graph.schema.EnumLiteral;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Schema;

/** Looks up classes, features, operations and literals, nearest to an invariant's class first. */
final class OclNames {
  private final EcoreMapping mapping;
  private final NodeType context;

  OclNames(EcoreMapping mapping, NodeType context) {
    this.mapping = mapping;
    this.context = context;
  }

  Schema schema() {
    return mapping.schema();
  }

  NodeType type(OclExpression syntax) {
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
  @Nullable Feature feature(OclType sort, String name) {
    NodeType type = sort.type();
    if (type == null) {
      return null;
    }
    return type.feature(name)
        .or(() -> name.startsWith("_") ? type.feature(name.substring(1)) : Optional.empty())
        .orElse(null);
  }

  UntranslatableException noFeature(OclType sort, String name) {
    NodeType type = sort.type();
    List<Feature> known = type == null ? List.of() : type.features();
    return unknown("feature of " + sort + " named", name, known.stream().map(Feature::name));
  }

  Optional<EnumLiteral> literal(OclExpression.Name name) {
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
  String derivation(Feature feature) {
    var texts = OclAnnotations.oclOf(mapping.origin(feature));
    return Stream.of("derivation", "derive", "get", "initial")
        .map(texts::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(
            () ->
                new UntranslatableException(
                    "it reads " + feature + ", which is not derived by OCL"));
  }

  /** The operation that every instance of the sort runs, if the metamodel declares one. */
  @Nullable EOperation operation(OclType sort, String name, int arity) {
    NodeType type = sort.type();
    EOperation found = type == null ? null : operation(type, name, arity);
    if (type != null
        && found != null
        && type.concreteSubtypes().stream().anyMatch(one -> operation(one, name, arity) != found)) {
      throw new UntranslatableException("it calls " + name + ", which a subclass overrides");
    }
    return found;
  }

  /** Inherited operations come first, so the last one overrides the others. */
  private @Nullable EOperation operation(NodeType type, String name, int arity) {
    return mapping.origin(type).getEAllOperations().stream()
        .filter(one -> name.equals(one.getName()) && one.getEParameters().size() == arity)
        .reduce((inherited, own) -> own)
        .orElse(null);
  }

  private static UntranslatableException unknown(String what, String name, Stream<String> known) {
    String guess =
        SpellingSuggestions.nearest(name, known.toList())
            .map(near -> " (did you mean '" + near + "'?)")
            .orElse("");
    return new UntranslatableException("there is no " + what + " '" + name + "'" + guess);
  }
}
