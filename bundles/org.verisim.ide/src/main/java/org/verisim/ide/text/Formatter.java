package org.verisim.ide.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.verisim.syntax.Language;
import org.verisim.syntax.Lines;
import org.verisim.syntax.Span;
import org.verisim.syntax.Token;

/**
 * Sets indentation and spaces, and keeps the author's line breaks: it adds some only around the
 * braces of a block that already spans lines. Only white space ever changes.
 */
public final class Formatter {
  private static final Set<String> TIGHT_BEFORE = Set.of(",", ";", ")", "]", ".", "?.", "..", ":");
  private static final Set<String> TIGHT_AFTER =
      Set.of("(", "[", ".", "?.", "..", "::", "@", "#", "!");
  private static final Set<String> SPACED =
      Set.of("=", "+=", "==", "!=", "<=", ">=", "&&", "||", "->", "--");
  private static final Set<String> SPACE_AFTER = Set.of(",", ";", ":", "if");

  private final String text;
  private final String indent;
  private final String newline;
  private final List<Token> tokens;
  private final Set<Integer> breaks = new HashSet<>();
  private final StringBuilder out = new StringBuilder();

  /** For each open bracket, the indentation of the line that opened it. */
  private final Deque<Integer> open = new ArrayDeque<>();

  private int level;

  private Formatter(Tokens all, String text, String indent) {
    this.text = text;
    this.indent = indent;
    this.newline = text.contains("\r\n") ? "\r\n" : "\n";
    this.tokens = visible(all.all());
    for (Span block : all.folds(new Lines(text))) {
      if (text.charAt(block.start()) == '{') {
        breaks.add(block.start() + 1);
        breaks.add(-block.end());
      }
    }
  }

  /** The text as it was if it holds something that is no token, such as an open string. */
  public static String format(Language<?> language, String text, String indent) {
    Tokens tokens = new Tokens(language.tokens(text));
    if (tokens.code().stream().anyMatch(token -> token.kind() == Token.Kind.INVALID)) {
      return text;
    }
    String formatted = new Formatter(tokens, text, indent).format();
    // In a broken text, closing a gap could weld two tokens into one.
    return code(new Tokens(language.tokens(formatted))).equals(code(tokens)) ? formatted : text;
  }

  private static List<String> code(Tokens tokens) {
    return tokens.code().stream().map(Token::text).toList();
  }

  private static List<Token> visible(List<Token> tokens) {
    return tokens.stream()
        .filter(token -> token.kind() != Token.Kind.SPACE)
        .map(
            token ->
                new Token(
                    token.kind(), token.symbol(), token.text().stripTrailing(), token.start()))
        .toList();
  }

  private String format() {
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      boolean closes = (token.is("}") || token.is(")") || token.is("]")) && !open.isEmpty();
      int lineLevel = closes ? open.getFirst() : open.isEmpty() ? 0 : open.getFirst() + 1;
      if (i > 0) {
        separate(tokens.get(i - 1), token, lineLevel);
      }
      out.append(token.kind() == Token.Kind.COMMENT ? aligned(token.text()) : token.text());
      if (closes) {
        level = Math.min(level, open.pop());
      } else if (token.is("{") || token.is("(") || token.is("[")) {
        open.push(level);
      }
    }
    return tokens.isEmpty() ? "" : out.append(newline).toString();
  }

  private void separate(Token before, Token token, int lineLevel) {
    String gap = text.substring(before.end(), token.start());
    long lineBreaks = (gap + " ").lines().count() - 1;
    boolean forced =
        (before.is("{") && breaks.contains(before.end()) && token.kind() != Token.Kind.COMMENT)
            || (token.is("}") && breaks.contains(-token.end()));
    if (lineBreaks > 0 || forced) {
      level = lineLevel;
      boolean blank = lineBreaks > 1 && !before.is("{") && !token.is("}");
      out.append(newline.repeat(blank ? 2 : 1)).append(indent.repeat(level));
    } else if (isSpaced(before, token, !gap.isEmpty())) {
      out.append(' ');
    }
  }

  private static boolean isSpaced(Token before, Token token, boolean wasSpaced) {
    if (before.kind() == Token.Kind.COMMENT || token.kind() == Token.Kind.COMMENT) {
      return true;
    }
    if (TIGHT_BEFORE.contains(token.text()) || TIGHT_AFTER.contains(before.text())) {
      return false;
    }
    if (SPACED.contains(before.text())
        || SPACED.contains(token.text())
        || SPACE_AFTER.contains(before.text())) {
      return true;
    }
    if (token.is("(") && before.isWord() && !before.is("else")) {
      return false;
    }
    return wasSpaced || token.is("{") || (before.is("}") && token.isWord());
  }

  /** Moves the lines of a block comment that start with a star below its first star. */
  private String aligned(String comment) {
    return comment.replaceAll("(?<=[\\r\\n])[ \\t]*\\*", indent.repeat(level) + " *");
  }
}
