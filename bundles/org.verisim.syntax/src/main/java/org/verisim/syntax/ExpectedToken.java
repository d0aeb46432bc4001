package org.verisim.syntax;

/**
 * A token that may come next.
 *
 * @param symbol as {@link LexerToken#symbol()}
 * @param rule the grammar rule that would store the token, or else the rule that it stands in
 * @param feature the feature that would store it; empty if none would
 */
public record ExpectedToken(String symbol, String rule, String feature) {
  public LexerToken.Kind kind() {
    return LexerToken.kindOf(symbol);
  }

  /** The text of a keyword or of punctuation. */
  public String text() {
    return symbol.substring(1, symbol.length() - 1);
  }
}
