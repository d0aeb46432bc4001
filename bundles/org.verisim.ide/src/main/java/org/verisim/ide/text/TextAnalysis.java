package org.verisim.ide.text;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.ide.files.NearbyFiles;
import org.verisim.ide.results.LanguageAnalysis;
import org.verisim.ide.results.ProblemReport;
import org.verisim.syntax.LineIndex;
import org.verisim.syntax.TextSpan;
import org.verisim.syntax.XtextLanguage;

/** The services that need only the tokens of a text. */
public abstract class TextAnalysis implements LanguageAnalysis {
  protected final Path file;
  protected final String text;
  protected final NearbyFiles catalog;
  private final XtextLanguage<?> language;
  private @Nullable VisibleTokens tokens;

  protected TextAnalysis(XtextLanguage<?> language, Path file, String text, NearbyFiles catalog) {
    this.language = language;
    this.file = file;
    this.text = text;
    this.catalog = catalog;
  }

  protected final VisibleTokens tokens() {
    if (tokens == null) {
      tokens = new VisibleTokens(language.tokens(text));
    }
    return tokens;
  }

  protected final ProblemReport report(List<Diagnostic> diagnostics, Set<Path> inputs) {
    LineIndex lines = new LineIndex(text);
    return new ProblemReport(
        diagnostics.stream()
            .map(each -> ProblemLocator.of(each, text, lines, tokens()))
            .distinct()
            .toList(),
        Collections.unmodifiableSet(inputs));
  }

  @Override
  public final List<TextSpan> folds() {
    return tokens().folds(new LineIndex(text));
  }

  @Override
  public final String formatted(String indent) {
    return SourceFormatter.format(language, text, indent);
  }
}
