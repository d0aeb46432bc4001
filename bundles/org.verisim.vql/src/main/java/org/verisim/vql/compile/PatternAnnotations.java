package org.verisim.vql.compile;

import java.util.List;
import java.util.Optional;
import org.verisim.base.Diagnostic;
import org.verisim.base.SpellingSuggestions;
import org.verisim.vql.ast.Annotation;
import org.verisim.vql.ast.Definition;
import org.verisim.vql.ast.Text;
import org.verisim.vql.ast.Variable;

/** Reads the annotations of a pattern. */
public final class PatternAnnotations {
  public static final String CONSTRAINT = "Constraint";
  public static final String FEATURE = "QueryBasedFeature";

  /** VIATRA's others steer its tools, and do not change what matches. */
  private static final List<String> IGNORED =
      List.of(
          "Bind",
          "Component",
          "ContainsItem",
          "Edge",
          "Format",
          "FunctionalDependency",
          "Item",
          "Label",
          "ObservableValue",
          "Param",
          "PatternUI",
          "QueryExplorer",
          "SafeRecursion",
          "Surrogate");

  private PatternAnnotations() {}

  public static Optional<Annotation> find(Definition definition, String name) {
    return definition.getAnnotations().stream()
        .filter(each -> name.equals(each.getName()))
        .findFirst();
  }

  /** A setting whose value is a string or a name. */
  public static Optional<String> setting(Annotation annotation, String name) {
    return annotation.getSettings().stream()
        .filter(setting -> name.equals(setting.getName()))
        .flatMap(setting -> setting.getValues().stream())
        .findFirst()
        .map(
            value ->
                value instanceof Text text
                    ? text.getValue()
                    : value instanceof Variable word ? word.getName() : null);
  }

  /** A misspelt annotation is an error, since it would silently switch a constraint off. */
  static void check(PatternSymbol symbol) {
    List<String> ours = List.of(CONSTRAINT, FEATURE);
    for (Annotation annotation : symbol.definition().getAnnotations()) {
      String name = annotation.getName();
      if (!ours.contains(name) && !IGNORED.contains(name)) {
        boolean misspelt = SpellingSuggestions.nearest(name, ours).isPresent();
        symbol
            .source()
            .report(
                misspelt ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
                VqlSource.Place.of(annotation, "name"),
                "unknown annotation '"
                    + name
                    + "'"
                    + (misspelt ? SpellingSuggestions.hint(name, ours) : " is ignored"));
      }
    }
  }
}
