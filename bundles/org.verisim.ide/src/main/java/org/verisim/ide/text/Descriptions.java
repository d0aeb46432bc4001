package org.verisim.ide.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.verisim.base.Location;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.ValueKind;
import org.verisim.ide.results.Explanation;
import org.verisim.ide.results.Kind;
import org.verisim.syntax.Document;
import org.verisim.syntax.Span;
import org.verisim.vql.VqlSyntax;
import org.verisim.vql.ast.Definition;
import org.verisim.vql.ast.QueryFile;
import org.verisim.vql.compile.Annotations;
import org.verisim.vql.compile.Symbol;
import org.verisim.vql.compile.Type;

/** Says what the parts of a metamodel and patterns are. */
public final class Descriptions {
  private Descriptions() {}

  /** A feature's type and multiplicity, as in {@code State [0..*]}. */
  public static String typeOf(Feature feature) {
    return Type.of(feature).name() + " [" + feature.bounds() + "]";
  }

  public static Explanation of(Span span, Feature feature) {
    List<String> traits = new ArrayList<>();
    if (feature instanceof Reference reference) {
      traits.add(
          reference.isContainment()
              ? "A containment."
              : reference.isContainer() ? "Leads to the container." : "A reference.");
      if (reference.inverse().isDeclared()) {
        traits.add("Its opposite is " + reference.inverse().qualifiedName() + ".");
      }
    } else if (feature instanceof Attribute attribute) {
      traits.add(attribute.isIdentifier() ? "An identifier." : "An attribute.");
      if (attribute.defaultValue() != null) {
        traits.add("While unset it is " + attribute.defaultValue() + ".");
      }
    }
    if (feature.isDerived()) {
      traits.add("It is derived.");
    }
    return new Explanation(
        span,
        feature.qualifiedName() + ": " + typeOf(feature),
        String.join(" ", traits),
        known(feature.location()));
  }

  public static Explanation of(Span span, NodeType type) {
    String parents =
        type.supertypes().stream().map(NodeType::name).collect(Collectors.joining(", "));
    String title =
        (type.isAbstract() ? "abstract class " : "class ")
            + type.name()
            + (parents.isEmpty() ? "" : " extends " + parents);
    return new Explanation(span, title, featuresOf(type), known(type.location()));
  }

  /** A line for each. */
  public static String featuresOf(NodeType type) {
    return type.features().stream()
        .map(feature -> feature.name() + ": " + typeOf(feature))
        .collect(Collectors.joining("\n"));
  }

  public static Explanation of(Span span, DataType type) {
    String values = type.choices().stream().map(String::valueOf).collect(Collectors.joining(", "));
    return type.kind() == ValueKind.ENUM
        ? new Explanation(span, "enum " + type.name(), values, Optional.empty())
        : new Explanation(
            span,
            "data type " + type.name(),
            "Each value is " + new Type.Data(type) + ".",
            Optional.empty());
  }

  public static Explanation of(Span span, Symbol pattern) {
    return new Explanation(
        span, "pattern " + pattern.signature(), help(pattern), Optional.of(pattern.location()));
  }

  public static Kind kindOf(Definition pattern) {
    return Annotations.find(pattern, Annotations.CONSTRAINT).isPresent()
        ? Kind.CONSTRAINT
        : Kind.PATTERN;
  }

  /** A pattern's documentation comment, and what it forbids. */
  public static String help(Symbol pattern) {
    Document<QueryFile> document = pattern.source().document();
    int start = document.span(pattern.definition()).start();
    int comment = document.text().lastIndexOf("/**", start);
    String doc =
        comment < 0
            ? ""
            : new Tokens(VqlSyntax.LANGUAGE.tokens(document.text().substring(comment, start)))
                .commentBefore(start - comment);
    String rule =
        Annotations.find(pattern.definition(), Annotations.CONSTRAINT)
            .map(
                each ->
                    "No model may match it"
                        + Annotations.setting(each, "message")
                            .map(message -> ": " + message)
                            .orElse("."))
            .orElse("");
    return (doc + "\n" + rule).strip();
  }

  private static Optional<Location> known(Location location) {
    return Optional.of(location).filter(place -> place.line() > 0);
  }
}
