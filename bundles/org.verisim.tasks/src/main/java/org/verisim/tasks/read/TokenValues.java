package org.verisim.tasks.read;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.Located;
import org.verisim.base.Location;
import org.verisim.base.SpellingSuggestions;
import org.verisim.run.spec.ElementName;
import org.verisim.run.spec.Keyworded;
import org.verisim.run.spec.PatternName;
import org.verisim.syntax.ParsedDocument;
import org.verisim.syntax.TextSpan;
import org.verisim.vsconfig.ast.AstPackage.Literals;
import org.verisim.vsconfig.ast.ElementNode;
import org.verisim.vsconfig.ast.PatternNode;

/** Reads names, numbers and strings off the syntax tree, and gathers what is wrong with them. */
final class TokenValues {
  private final ParsedDocument<?> document;
  private final Map<Location, TextSpan> spans = new HashMap<>();

  /** A set, because a declaration is read once for each task that uses it. */
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

  TokenValues(ParsedDocument<?> document) {
    this.document = document;
  }

  /** The range of each location that was handed out. */
  Map<Location, TextSpan> spans() {
    return spans;
  }

  Collection<Diagnostic> diagnostics() {
    return diagnostics;
  }

  void report(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  void error(Location location, String message) {
    report(Diagnostic.error(location, message));
  }

  Location at(EObject node) {
    return place(document.span(node));
  }

  /** The place of a block's first word, since marking a whole block would hide its contents. */
  Location atStart(EObject node) {
    return document.location(node);
  }

  private Location place(TextSpan span) {
    Location location = document.location(span.start());
    spans.put(location, span);
    return location;
  }

  Located<String> text(EObject node, EStructuralFeature feature) {
    return new Located<>((String) node.eGet(feature), place(document.span(node, feature)));
  }

  @Nullable Located<String> optionalText(EObject node, EStructuralFeature feature) {
    return node.eIsSet(feature) ? text(node, feature) : null;
  }

  /** The values of a list feature. */
  List<Located<String>> texts(EObject node, EStructuralFeature feature) {
    List<?> values = (List<?>) node.eGet(feature);
    List<INode> nodes = NodeModelUtils.findNodesForFeature(node, feature);
    return IntStream.range(0, values.size())
        .mapToObj(i -> new Located<>((String) values.get(i), place(spanOf(nodes.get(i)))))
        .toList();
  }

  private static TextSpan spanOf(INode node) {
    return new TextSpan(node.getOffset(), node.getEndOffset());
  }

  boolean isQuoted(Located<String> word) {
    Location location = word.location();
    char first =
        document.text().charAt(document.lines().offset(location.line(), location.column()));
    return first == '"' || first == '\'';
  }

  ElementName element(ElementNode node) {
    return new ElementName(
        optionalText(node, Literals.ELEMENT_NODE__PACKAGE_NAME),
        text(node, Literals.ELEMENT_NODE__CLASSIFIER),
        optionalText(node, Literals.ELEMENT_NODE__MEMBER));
  }

  PatternName pattern(PatternNode node) {
    return new PatternName(
        optionalText(node, Literals.PATTERN_NODE__PACKAGE_NAME),
        text(node, Literals.CONSTRAINTS_ENTRY__NAME));
  }

  /** A whole number within bounds; after an error, the lower bound. */
  long whole(Located<String> word, String what, long min, long max) {
    try {
      long number = Long.parseLong(word.value().strip());
      if (number >= min && number <= max) {
        return number;
      }
    } catch (NumberFormatException notWhole) {
      // Gets the same advice as a number out of bounds.
    }
    String bounds = min == Long.MIN_VALUE ? "of at most 18 digits" : "from " + min + " to " + max;
    error(
        word.location(), what + " cannot be '" + word.value() + "'; use a whole number " + bounds);
    return min;
  }

  int atLeast(int min, Located<String> word, String what) {
    return (int) whole(word, what, min, Integer.MAX_VALUE);
  }

  /** The position of a word among those allowed; after an error, the first. */
  int choice(Located<String> word, String what, List<String> allowed) {
    int position = allowed.indexOf(word.value().strip());
    if (position < 0) {
      error(
          word.location(),
          what
              + " cannot be '"
              + word.value()
              + "'"
              + SpellingSuggestions.hint(word.value(), allowed));
    }
    return Math.max(0, position);
  }

  <T extends Keyworded> Located<T> constant(Located<String> word, String what, T[] constants) {
    return new Located<>(
        constants[choice(word, what, Keyworded.spellings(constants))], word.location());
  }
}
