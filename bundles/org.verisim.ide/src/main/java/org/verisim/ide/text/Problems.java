package org.verisim.ide.text;

import java.util.Optional;
import java.util.regex.Matcher;
import org.verisim.base.Diagnostic;
import org.verisim.ide.results.Problem;
import org.verisim.syntax.Lines;
import org.verisim.syntax.Span;
import org.verisim.syntax.Token;

/** Gives a diagnostic the range of text that it blames, and the fix that it suggests. */
public final class Problems {
  private static final java.util.regex.Pattern SUGGESTION =
      java.util.regex.Pattern.compile("did you mean '([^']+)'\\?$");

  private Problems() {}

  /** Blames the token at the diagnostic's place, with the rest of a dotted or hyphenated name. */
  public static Problem of(Diagnostic diagnostic, String text, Lines lines, Tokens tokens) {
    int offset = lines.offset(diagnostic.location().line(), diagnostic.location().column());
    int first = Math.max(0, tokens.lastIndex(token -> token.start() <= offset));
    Span span = tokens.get(first).span();
    for (int last = first; tokens.get(last).isWord() && tokens.get(last + 2).isWord(); last += 2) {
      Span longer = new Span(span.start(), tokens.get(last + 2).end());
      if (diagnostic.message().contains("'" + text.substring(longer.start(), longer.end()) + "'")) {
        span = longer;
      }
      if (!tokens.get(last + 1).is(".") && !tokens.get(last + 1).is("-")) {
        break;
      }
    }
    boolean quoted = tokens.get(first).kind() == Token.Kind.STRING && span.length() > 2;
    Span blamed = quoted ? new Span(span.start() + 1, span.end() - 1) : span;
    Matcher suggestion = SUGGESTION.matcher(diagnostic.message());
    Optional<String> meant =
        suggestion.find() ? Optional.of(suggestion.group(1)) : Optional.empty();
    return new Problem(diagnostic.severity(), blamed, diagnostic.message(), meant);
  }
}
