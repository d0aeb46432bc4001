package org.verisim.ide.text;

import java.util.Optional;
import java.util.regex.Matcher;
import org.verisim.base.Diagnostic;
import org.verisim.ide.results.TextProblem;
import org.verisim.syntax.LexerToken;
import org.verisim.syntax.LineIndex;
import org.verisim.syntax.TextSpan;

/** Gives a diagnostic the range of text that it blames, and the fix that it suggests. */
public final class ProblemLocator {
  private static final java.util.regex.Pattern SUGGESTION =
      java.util.regex.Pattern.compile("did you mean '([^']+)'\\?$");

  private ProblemLocator() {}

  /** Blames the token at the diagnostic's place, with the rest of a dotted or hyphenated name. */
  public static TextProblem of(
      Diagnostic diagnostic, String text, LineIndex lines, VisibleTokens tokens) {
    int offset = lines.offset(diagnostic.location().line(), diagnostic.location().column());
    int first = Math.max(0, tokens.lastIndex(token -> token.start() <= offset));
    TextSpan span = tokens.get(first).span();
    for (int last = first; tokens.get(last).isWord() && tokens.get(last + 2).isWord(); last += 2) {
      TextSpan longer = new TextSpan(span.start(), tokens.get(last + 2).end());
      if (diagnostic.message().contains("'" + text.substring(longer.start(), longer.end()) + "'")) {
        span = longer;
      }
      if (!tokens.get(last + 1).is(".") && !tokens.get(last + 1).is("-")) {
        break;
      }
    }
    boolean quoted = tokens.get(first).kind() == LexerToken.Kind.STRING && span.length() > 2;
    TextSpan blamed = quoted ? new TextSpan(span.start() + 1, span.end() - 1) : span;
    Matcher suggestion = SUGGESTION.matcher(diagnostic.message());
    Optional<String> meant =
        suggestion.find() ? Optional.of(suggestion.group(1)) : Optional.empty();
    return new TextProblem(diagnostic.severity(), blamed, diagnostic.message(), meant);
  }
}
