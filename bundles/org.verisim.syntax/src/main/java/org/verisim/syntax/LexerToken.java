package org.verisim.syntax;

/**
 * A piece of text as the lexer cut it.
 *
 * @param symbol what the grammar calls it: a keyword in single quotes, or a terminal rule's name
 */
public record LexerToken(Kind kind, String symbol, String text, int start) {
  /** The families of tokens. */
  public enum Kind {
    KEYWORD,
    PUNCTUATION,
    NAME,
    NUMBER,
    STRING,
    COMMENT,
    SPACE,
    /** No token of the language. */
    INVALID
  }

  static LexerToken of(String symbol, String text, int start) {
    return new LexerToken(kindOf(symbol), symbol, text, start);
  }

  static Kind kindOf(String symbol) {
    if (symbol.startsWith("'")) {
      return Character.isLetter(symbol.charAt(1)) ? Kind.KEYWORD : Kind.PUNCTUATION;
    }
    return switch (symbol) {
      case "ID" -> Kind.NAME;
      case "STRING" -> Kind.STRING;
      case "ML_COMMENT", "SL_COMMENT" -> Kind.COMMENT;
      case "WS" -> Kind.SPACE;
      case "ANY_OTHER" -> Kind.INVALID;
      default -> Kind.NUMBER;
    };
  }

  public int end() {
    return start + text.length();
  }

  public TextSpan span() {
    return new TextSpan(start, end());
  }

  /** Whether the parser skips it. */
  public boolean isHidden() {
    return kind == Kind.SPACE || kind == Kind.COMMENT;
  }

  public boolean isWord() {
    return kind == Kind.KEYWORD || kind == Kind.NAME;
  }

  /** Whether it is the given keyword or punctuation. */
  public boolean is(String keyword) {
    return symbol.startsWith("'") && text.equals(keyword);
  }
}
