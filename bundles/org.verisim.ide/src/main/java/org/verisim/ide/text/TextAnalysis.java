package org.verisim.ide.text;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.ide.files.Catalog;
import org.verisim.ide.results.Analysis;
import org.verisim.ide.results.Report;
import org.verisim.syntax.Language;
import org.verisim.syntax.Lines;
import org.verisim.syntax.Span;

/** The services that need only the tokens of a text. */
public abstract class TextAnalysis implements Analysis {
  protected final Path file;
  protected final String text;
  protected final Catalog catalog;
  private final Language<?> language;
  private @Nullable Tokens tokens;

  protected TextAnalysis(Language<?> language, Path file, String text, Catalog catalog) {
    this.language = language;
    this.file = file;
    this.text = text;
    this.catalog = catalog;
  }

  protected final Tokens tokens() {
    if (tokens == null) {
      tokens = new Tokens(language.tokens(text));
    }
    return tokens;
  }

  protected final Report report(List<Diagnostic> diagnostics, Set<Path> inputs) {
    Lines lines = new Lines(text);
    return new Report(
        diagnostics.stream()
            .map(each -> Problems.of(each, text, lines, tokens()))
            .distinct()
            .toList(),
        Collections.unmodifiableSet(inputs));
  }

  @Override
  public final List<Span> folds() {
    return tokens().folds(new Lines(text));
  }

  @Override
  public final String formatted(String indent) {
    return Formatter.format(language, text, indent);
  }
}
