package org.verisim.dataset.values;

import java.util.regex.Pattern;

/** Rewrites a Java regular expression in the plainer syntax of the automaton library. */
final class RegexRewriter {
  private static final Pattern HUGE_REPEAT = Pattern.compile("[{,]\\d{5,}[,}]");

  private RegexRewriter() {}

  /** Throws an {@link IllegalArgumentException} that names what the syntax lacks. */
  static String plain(String pattern) {
    require(!HUGE_REPEAT.matcher(pattern).find(), "a repeat of 10,000 or more");
    StringBuilder plain = new StringBuilder();
    boolean inClass = false;
    boolean afterRepeat = false;
    int at = 0;
    while (at < pattern.length()) {
      char c = pattern.charAt(at++);
      boolean repeat = !inClass && "*+?}".indexOf(c) >= 0;
      if (c == '\\') {
        plain.append(escape(pattern.charAt(at++), inClass));
      } else if (inClass) {
        require(c != '[' && !pattern.startsWith("&&", at - 1), "a class within a class");
        inClass = c != ']';
        plain.append(c);
      } else if (repeat && afterRepeat && c != '}') {
        require(c == '?', "a possessive repeat");
      } else if (c == '(' && pattern.startsWith("?", at)) {
        require(pattern.startsWith("?:", at), "a look-around, flag or named group");
        at += 2;
        plain.append(c);
      } else if (c == '^' || c == '$') {
        require(at == (c == '^' ? 1 : pattern.length()), "an anchor in the middle");
      } else {
        inClass = c == '[';
        boolean emptyBranch =
            (c == '|' && (at == 1 || "(|".indexOf(pattern.charAt(at - 2)) >= 0))
                || (c == ')' && pattern.startsWith("|", at - 2));
        require(!emptyBranch || pattern.startsWith("\\", at - 3), "an empty alternative");
        plain.append(c == '"' ? "\\\"" : c == '.' ? "[ -~]" : String.valueOf(c));
      }
      afterRepeat = repeat;
    }
    return plain.toString();
  }

  private static String escape(char c, boolean inClass) {
    String members =
        switch (c) {
          case 'd' -> "0-9";
          case 'D' -> " -/:-~";
          case 'w' -> "a-zA-Z0-9_";
          case 'W' -> " -/:-@\\[-\\^`{-~";
          case 's' -> " ";
          case 'S' -> "!-~";
          case 't' -> "\t";
          case 'n' -> "\n";
          case 'r' -> "\r";
          default -> {
            require(!Character.isLetterOrDigit(c), "the escape \\" + c);
            yield "\\" + c;
          }
        };
    return inClass ? members : "[" + members + "]";
  }

  private static void require(boolean supported, String what) {
    if (!supported) {
      throw new IllegalArgumentException("it has " + what);
    }
  }
}
