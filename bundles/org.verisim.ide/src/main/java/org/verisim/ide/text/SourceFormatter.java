package org.verisim.ide.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.verisim.syntax.LexerToken;
import org.verisim.syntax.LineIndex;
import org.verisim.syntax.TextSpan;
import org.verisim.syntax.XtextLanguage;

/**
 * Sets indentation and spaces, and keeps the author's line breaks: it adds some only around the
 * braces of a block that already spans lines. Only white space ever changes.
 */
public final class SourceFormatter {
  private static final Set<String> TIGHT_BEFORE = Set.of(",", ";", ")", "]", ".", "?.", "..", ":");
  private static final Set<String> TIGHT_AFTER =
      Set.of("(", "[", ".", "?.", "..", "::", "@", "#", "!");
  private static final Set<String> SPACED =
      Set.of("=", "+=", "==", "!=", "<=", ">=", "&&", "||", "->", "--");
  private static final Set<String> SPACE_AFTER = Set.of(",", ";", ":", "if");

  private final String text;
  private final String indent;
  private final String newline;
  private final List<LexerToken> tokens;
  private final Set<Integer> breaks = new HashSet<>();
  private final StringBuilder out = new StringBuilder();

  /** For each open bracket, the indentation of the line that opened it. */
  private final Deque<Integer> open = new ArrayDeque<>();

  private int level;

  private SourceFormatter(VisibleTokens all, String text, String indent) {
    this.text = text;
    this.indent = indent;
    this.newline = text.contains("\r\n") ? "\r\n" : "\n";
    this.tokens = visible(all.all());
    for (TextSpan block : all.folds(new LineIndex(text))) {
      if (text.charAt(block.start()) == '{') {
        breaks.add(block.start() + 1);
        breaks.add(-block.end());
      }
    }
  }

  /** The text as it was if it holds something that is no token, such as an open string. */
  public static String format(XtextLanguage<?> language, String text, String indent) {
    VisibleTokens tokens = new VisibleTokens(language.tokens(text));
    if (tokens.code().stream().anyMatch(token -> token.kind() == LexerToken.Kind.INVALID)) {
      return text;
    }
    String formatted = new SourceFormatter(tokens, text, indent).format();
    // In a broken text, closing a gap could weld two tokens into one.
    return code(new VisibleTokens(language.tokens(formatted))).equals(code(tokens))
        ? formatted
        : text;
  }

  private static List<String> code(VisibleTokens tokens) {
    return tokens.code().stream().map(LexerToken::text).toList();
  }

  private static List<LexerToken> visible(List<LexerToken> tokens) {
    return tokens.stream()
        .filter(token -> token.kind() != LexerToken.Kind.SPACE)
        .map(
            token ->
                new LexerToken(
                    token.kind(), token.symbol(), token.text().stripTrailing(), token.start()))
        .toList();
  }

  private String format() {
    for (int i = 0; i < tokens.size(); i++) {
      LexerToken token = tokens.get(i);
      boolean closes = (token.is("}") || token.is(")") || token.is("]")) && !open.isEmpty();
      int lineLevel = closes ? open.getFirst() : open.isEmpty() ? 0 : open.getFirst() + 1;
      if (i > 0) {
        separate(tokens.get(i - 1), token, lineLevel);
      }
      out.append(token.kind() == LexerToken.Kind.COMMENT ? aligned(token.text()) : token.text());
      if (closes) {
        level = Math.min(level, open.pop());
      } else if (token.is("{") || token.is("(") || token.is("[")) {
        open.push(level);
      }
    }
    return tokens.isEmpty() ? "" : out.append(newline).toString();
  }

  private void separate(LexerToken before, LexerToken token, int lineLevel) {
    String gap = text.substring(before.end(), token.start());
    long lineBreaks = (gap + " ").lines().count() - 1;
    boolean forced =
        (before.is("{") && breaks.contains(before.end()) && token.kind() != LexerToken.Kind.COMMENT)
            || (token.is("}") && breaks.contains(-token.end()));
    if (lineBreaks > 0 || forced) {
      level = lineLevel;
      boolean blank = lineBreaks > 1 && !before.is("{") && !token.is("}");
      out.append(newline.repeat(blank ? 2 : 1)).append(indent.repeat(level));
    } else if (isSpaced(before, token, !gap.isEmpty())) {
      out.append(' ');
    }
  }

  private static boolean isSpaced(LexerToken before, LexerToken token, boolean wasSpaced) {
    if (before.kind() == LexerToken.Kind.COMMENT || token.kind() == LexerToken.Kind.COMMENT) {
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
