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
import org.verisim.ide.results.NameExplanation;
import org.verisim.ide.results.TextKind;
import org.verisim.syntax.ParsedDocument;
import org.verisim.syntax.TextSpan;
import org.verisim.vql.VqlSyntax;
import org.verisim.vql.ast.Definition;
import org.verisim.vql.ast.QueryFile;
import org.verisim.vql.compile.PatternAnnotations;
import org.verisim.vql.compile.PatternSymbol;
import org.verisim.vql.compile.VariableType;

/** Says what the parts of a metamodel and patterns are. */
public final class ElementDescriptions {
  private ElementDescriptions() {}

  /** A feature's type and multiplicity, as in {@code State [0..*]}. */
  public static String typeOf(Feature feature) {
    return VariableType.of(feature).name() + " [" + feature.bounds() + "]";
  }

  public static NameExplanation of(TextSpan span, Feature feature) {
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
    return new NameExplanation(
        span,
        feature.qualifiedName() + ": " + typeOf(feature),
        String.join(" ", traits),
        known(feature.location()));
  }

  public static NameExplanation of(TextSpan span, NodeType type) {
    String parents =
        type.supertypes().stream().map(NodeType::name).collect(Collectors.joining(", "));
    String title =
        (type.isAbstract() ? "abstract class " : "class ")
            + type.name()
            + (parents.isEmpty() ? "" : " extends " + parents);
    return new NameExplanation(span, title, featuresOf(type), known(type.location()));
  }

  /** A line for each. */
  public static String featuresOf(NodeType type) {
    return type.features().stream()
        .map(feature -> feature.name() + ": " + typeOf(feature))
        .collect(Collectors.joining("\n"));
  }

  public static NameExplanation of(TextSpan span, DataType type) {
    String values = type.choices().stream().map(String::valueOf).collect(Collectors.joining(", "));
    return type.kind() == ValueKind.ENUM
        ? new NameExplanation(span, "enum " + type.name(), values, Optional.empty())
        : new NameExplanation(
            span,
            "data type " + type.name(),
            "Each value is " + new VariableType.Data(type) + ".",
            Optional.empty());
  }

  public static NameExplanation of(TextSpan span, PatternSymbol pattern) {
    return new NameExplanation(
        span, "pattern " + pattern.signature(), help(pattern), Optional.of(pattern.location()));
  }

  public static TextKind kindOf(Definition pattern) {
    return PatternAnnotations.find(pattern, PatternAnnotations.CONSTRAINT).isPresent()
        ? TextKind.CONSTRAINT
        : TextKind.PATTERN;
  }

  /** A pattern's documentation comment, and what it forbids. */
  public static String help(PatternSymbol pattern) {
    ParsedDocument<QueryFile> document = pattern.source().document();
    int start = document.span(pattern.definition()).start();
    int comment = document.text().lastIndexOf("/**", start);
    String doc =
        comment < 0
            ? ""
            : new VisibleTokens(
                    VqlSyntax.LANGUAGE.tokens(document.text().substring(comment, start)))
                .commentBefore(start - comment);
    String rule =
        PatternAnnotations.find(pattern.definition(), PatternAnnotations.CONSTRAINT)
            .map(
                each ->
                    "No model may match it"
                        + PatternAnnotations.setting(each, "message")
                            .map(message -> ": " + message)
                            .orElse("."))
            .orElse("");
    return (doc + "\n" + rule).strip();
  }

  private static Optional<Location> known(Location location) {
    return Optional.of(location).filter(place -> place.line() > 0);
  }
}
