package org.verisim.vql.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.SpellingSuggestions;
import org.verisim.syntax.ParsedDocument;
import org.verisim.syntax.TextSpan;
import org.verisim.vql.ast.QueryFile;
import org.verisim.vql.ast.TypeName;

/**
 * One file while it is compiled: its text, the types that it can name, and what was found in it.
 */
public final class VqlSource {
  private final ParsedDocument<QueryFile> document;
  private final TypeScope types;
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private final List<Supplier<NameMention>> mentions = new ArrayList<>();

  /** A name in the syntax tree. Its place is looked up only when somebody asks. */
  record Place(EObject element, @Nullable EStructuralFeature feature, int index) {
    static Place of(EObject element) {
      return new Place(element, null, 0);
    }

    static Place of(EObject element, String feature) {
      return of(element, feature, 0);
    }

    static Place of(EObject element, String feature, int index) {
      return new Place(element, element.eClass().getEStructuralFeature(feature), index);
    }
  }

  VqlSource(ParsedDocument<QueryFile> document, QueryVocabulary vocabulary) {
    this.document = document;
    this.types = new TypeScope(document.root(), vocabulary);
  }

  public ParsedDocument<QueryFile> document() {
    return document;
  }

  public TypeScope types() {
    return types;
  }

  public String packageName() {
    return Objects.requireNonNullElse(document.root().getName(), "");
  }

  public List<NameMention> mentions() {
    return mentions.stream().map(Supplier::get).toList();
  }

  /** In the order of the text. Notes are for the editor alone. */
  public List<Diagnostic> diagnostics() {
    return diagnostics.stream()
        .sorted(
            Comparator.comparingInt((Diagnostic each) -> each.location().line())
                .thenComparingInt(each -> each.location().column()))
        .toList();
  }

  /** Whether the element ends before the first syntax error, and so has all its parts. */
  boolean isIntact(EObject element) {
    return document.syntaxErrors().stream()
        .map(Diagnostic::location)
        .allMatch(
            at -> document.span(element).end() < document.lines().offset(at.line(), at.column()));
  }

  Location location(Place place) {
    return document.location(span(place).start());
  }

  private TextSpan span(Place place) {
    return place.feature == null
        ? document.span(place.element)
        : document.span(place.element, place.feature, place.index);
  }

  String text(EObject element) {
    return document.text(document.span(element)).replaceAll("\\s+", " ");
  }

  InputException error(Place place, String message) {
    return new InputException(location(place), message);
  }

  void report(Diagnostic.Severity severity, Place place, String message) {
    diagnostics.add(new Diagnostic(severity, location(place), message));
  }

  void mention(Place place, Supplier<Object> meaning) {
    mentions.add(() -> new NameMention(span(place), meaning.get()));
  }

  /** Runs a step and keeps its errors, so that the next step can find more. */
  boolean succeeds(Runnable step) {
    try {
      step.run();
      return true;
    } catch (InputException e) {
      diagnostics.addAll(e.diagnostics());
      return false;
    }
  }

  /** Abandons a step whose cause has been reported. */
  static InputException alreadyReported() {
    return new InputException(List.of());
  }

  VariableType resolve(TypeName name) {
    Place place = Place.of(name, "name");
    VariableType type =
        name.isJava()
            ? BuiltInTypes.java(name.getName()).orElseThrow(() -> unknownJavaType(name))
            : types.resolve(name.getAlias(), name.getName(), message -> error(place, message));
    mention(place, () -> type);
    return type;
  }

  private InputException unknownJavaType(TypeName name) {
    return error(
        Place.of(name, "name"),
        "the Java type '"
            + name.getName()
            + "' is not supported"
            + SpellingSuggestions.hint(name.getName(), BuiltInTypes.javaNames()));
  }
}
