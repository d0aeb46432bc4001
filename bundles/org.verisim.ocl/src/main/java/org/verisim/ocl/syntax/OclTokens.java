package org.verisim.ocl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.verisim.ocl.UntranslatableException;

/** The tokens of an OCL expression, and a position among them. */
final class OclTokens {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<skip>\\s++|--[^\\n]*+|/\\*.*?\\*/)"
              + "|_?'(?:[^'\\\\]++|\\\\.)*+'"
              + "|\\d++(?:\\.\\d++)?(?:[eE][+-]?\\d++)?"
              + "|[\\p{L}_$][\\p{L}\\p{N}_$]*+"
              + "|\\?->|\\?\\.|->|::|\\.\\.|<>|<=|>=|[-+*/=<>.,:;|(){}\\[\\]?#]",
          Pattern.DOTALL);

  private final List<String> tokens = new ArrayList<>();
  private int position;

  OclTokens(String text) {
    Matcher matcher = TOKEN.matcher(text);
    for (int start = 0; start < text.length(); start = matcher.end()) {
      if (!matcher.region(start, text.length()).lookingAt()) {
        throw new UntranslatableException(
            "it has a stray " + text.charAt(start),
            text.indexOf('\'', start + 1) < 0 && text.charAt(start) == '\'');
      } else if (matcher.group("skip") == null) {
        tokens.add(matcher.group());
      }
    }
  }

  /** The token so many places ahead; empty at the end. */
  String peek(int ahead) {
    return position + ahead < tokens.size() ? tokens.get(position + ahead) : "";
  }

  String take() {
    String token = peek(0);
    position++;
    return token;
  }

  boolean skip(String token) {
    boolean found = peek(0).equals(token);
    position += found ? 1 : 0;
    return found;
  }

  void expect(String token) {
    if (!skip(token)) {
      throw unexpected(token.isEmpty() ? "the end" : "'" + token + "'");
    }
  }

  boolean atName() {
    return !peek(0).isEmpty() && Character.isJavaIdentifierStart(peek(0).charAt(0));
  }

  String name() {
    if (!atName()) {
      throw unexpected("a name");
    }
    String token = take();
    return token.startsWith("_'") ? unquote(token.substring(1)) : token;
  }

  UntranslatableException unexpected(String wanted) {
    String found = peek(0).isEmpty() ? "ends" : "has '" + peek(0) + "'";
    return new UntranslatableException(
        "it " + found + " where " + wanted + " should be", position == 0 && atName());
  }

  static String unquote(String token) {
    StringBuilder text = new StringBuilder();
    for (int i = 1; i < token.length() - 1; i++) {
      char symbol = token.charAt(i);
      if (symbol != '\\') {
        text.append(symbol);
        continue;
      }
      char escaped = token.charAt(++i);
      int known = "btnfr'\"\\".indexOf(escaped);
      // Authors write \d in a regular expression and mean it to stay.
      text.append(known < 0 ? "\\" + escaped : "\b\t\n\f\r'\"\\".substring(known, known + 1));
    }
    return text.toString();
  }
}
