package org.verisim.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.verisim.base.SpellingSuggestions;
import org.verisim.syntax.LexerToken.Kind;

/**
 * Explains the first syntax error of a text. It tries the slips that people make (a lost quote, a
 * misspelt keyword, one token too few or too many) and names the first whose repair lets the text
 * go on; failing that, it lists what could stand there.
 */
final class SyntaxErrors {
  /** So many further tokens must fit before a repair is believed. */
  private static final int PROOF = 4;

  private static final int LOOK_BACK = 12;
  private static final int MOST_LISTED = 16;
  private static final List<String> FORGETTABLE =
      List.of(";", ")", "}", "]", ",", "{", "(", ":", "=");

  private final List<LexerToken> tokens;
  private final LineIndex lines;

  /** What can follow the first i tokens; the last one is that before the error. */
  private final List<GrammarPrefix> prefixes = new ArrayList<>();

  record Explanation(int offset, String message) {}

  SyntaxErrors(GrammarPrefix empty, List<LexerToken> allTokens, LineIndex lines) {
    this.tokens = allTokens.stream().filter(token -> !token.isHidden()).toList();
    this.lines = lines;
    GrammarPrefix prefix = empty;
    for (int i = 0; prefix.isViable(); i++) {
      prefixes.add(prefix);
      if (i == tokens.size()) {
        break;
      }
      prefix = prefix.then(tokens.get(i).symbol());
    }
  }

  Optional<Explanation> first() {
    int at = prefixes.size() - 1;
    if (at == tokens.size()) {
      return prefixes.get(at).isComplete() ? Optional.empty() : Optional.of(earlyEnd(at));
    }
    return runawayString(at)
        .or(() -> invalid(tokens.get(at)))
        .or(() -> missing(at))
        .or(() -> reserved(at))
        .or(() -> misspelt(at))
        .or(() -> surplus(at))
        .or(() -> blame(tokens.get(at), expectation(at) + ", but found " + shown(tokens.get(at))));
  }

  private Optional<Explanation> runawayString(int at) {
    return tokens.subList(Math.max(0, at - 1), at + 1).stream()
        .filter(token -> token.kind() == Kind.STRING)
        .filter(token -> lines.line(token.start()) != lines.line(token.end()))
        .findFirst()
        .flatMap(SyntaxErrors::unclosedString);
  }

  private static Optional<Explanation> unclosedString(LexerToken token) {
    return blame(token, "this string is not closed; add " + token.text().charAt(0) + " at its end");
  }

  private static Optional<Explanation> invalid(LexerToken token) {
    if (token.kind() != Kind.INVALID) {
      return Optional.empty();
    }
    String text = token.text();
    if (text.startsWith("\"") || text.startsWith("'")) {
      return unclosedString(token);
    }
    if (text.startsWith("/*")) {
      return blame(token, "this comment is not closed; add */ at its end");
    }
    char first = text.charAt(0);
    if ("\u201c\u201d\u201e\u2018\u2019".indexOf(first) >= 0) {
      return blame(token, "this is a typographic quote; did you mean '\"'?");
    }
    boolean visible = (first > ' ' && first < 0x7f) || Character.isLetter(first);
    String name = visible ? shown(token) : "the character U+%04X".formatted((int) first);
    return blame(
        token,
        (Character.isSurrogate(first) ? "this symbol" : name) + " has no meaning here; remove it");
  }

  /** A misspelt keyword can pass for a name, and so stand some way before the error. */
  private Optional<Explanation> misspelt(int at) {
    for (int i = at; i >= 0 && i > at - LOOK_BACK; i--) {
      LexerToken typed = tokens.get(i);
      List<String> fitting = new ArrayList<>();
      for (ExpectedToken expected : prefixes.get(i).expected()) {
        if (resembles(typed, expected)
            && fits(prefixes.get(i).then(expected.symbol()), i + 1, at + PROOF)) {
          fitting.add(expected.text());
        }
      }
      Optional<String> meant = SpellingSuggestions.nearest(typed.text(), fitting);
      if (meant.isPresent()) {
        return blame(
            typed, shown(typed) + " does not fit here; did you mean '" + meant.get() + "'?");
      }
    }
    return Optional.empty();
  }

  private static boolean resembles(LexerToken typed, ExpectedToken expected) {
    return switch (expected.kind()) {
      case KEYWORD -> typed.isWord() && typed.text().length() > 2;
      case PUNCTUATION -> expected.text().equals(typed.text().repeat(2));
      default -> false;
    };
  }

  private Optional<Explanation> missing(int at) {
    if (at == 0) {
      return Optional.empty();
    }
    LexerToken last = tokens.get(at - 1);
    return FORGETTABLE.stream()
        .map(text -> "'" + text + "'")
        .filter(symbol -> goesOn(prefixes.get(at).then(symbol), at))
        .findFirst()
        .map(
            symbol ->
                new Explanation(
                    last.end(), symbol + " is missing after " + shown(last) + "; add it"));
  }

  private Optional<Explanation> reserved(int at) {
    LexerToken word = tokens.get(at);
    return word.kind() == Kind.KEYWORD && goesOn(prefixes.get(at).then("ID"), at + 1)
        ? blame(
            word,
            shown(word)
                + " is a keyword and cannot be a name; did you mean '^"
                + word.text()
                + "'?")
        : Optional.empty();
  }

  private Optional<Explanation> surplus(int at) {
    return goesOn(prefixes.get(at), at + 1)
        ? blame(tokens.get(at), shown(tokens.get(at)) + " does not belong here; remove it")
        : Optional.empty();
  }

  private Explanation earlyEnd(int at) {
    Deque<LexerToken> open = new ArrayDeque<>();
    for (LexerToken token : tokens) {
      if (token.is("{") || token.is("(") || token.is("[")) {
        open.push(token);
      } else if (token.is("}") || token.is(")") || token.is("]")) {
        open.poll();
      }
    }
    if (open.isEmpty()) {
      int end = at == 0 ? 0 : tokens.get(at - 1).end();
      return new Explanation(end, expectation(at) + ", but the file ends");
    }
    LexerToken bracket = open.pop();
    char closing = "})]".charAt("{([".indexOf(bracket.text()));
    return new Explanation(
        bracket.start(), "this " + shown(bracket) + " is never closed; add '" + closing + "'");
  }

  private boolean goesOn(GrammarPrefix repaired, int next) {
    return fits(repaired, next, next + PROOF);
  }

  private boolean fits(GrammarPrefix repaired, int from, int to) {
    GrammarPrefix prefix = repaired;
    for (int i = from; i < to && prefix.isViable(); i++) {
      if (i == tokens.size()) {
        return prefix.isComplete();
      }
      prefix = prefix.then(tokens.get(i).symbol());
    }
    return prefix.isViable();
  }

  private String expectation(int at) {
    List<String> names =
        prefixes.get(at).expected().stream()
            .sorted(Comparator.comparing(SyntaxErrors::rank))
            .map(SyntaxErrors::described)
            .distinct()
            .toList();
    String place = at == 0 ? "" : " after " + shown(tokens.get(at - 1));
    if (names.containsAll(List.of("a number", "a name", "'('"))) {
      return "expected an expression" + place;
    }
    if (names.size() <= 1) {
      return "expected " + (names.isEmpty() ? "the end of the file" : names.get(0)) + place;
    }
    int listed = Math.min(names.size() - 1, MOST_LISTED);
    String last = listed == names.size() - 1 ? names.get(listed) : "the like";
    return "expected " + String.join(", ", names.subList(0, listed)) + " or " + last + place;
  }

  private static int rank(ExpectedToken expected) {
    return switch (expected.kind()) {
      case PUNCTUATION -> FORGETTABLE.contains(expected.text()) ? 1 : 3;
      case KEYWORD -> 2;
      default -> 0;
    };
  }

  private static String described(ExpectedToken expected) {
    return switch (expected.kind()) {
      case NAME -> "a name";
      case NUMBER -> "a number";
      case STRING -> "a string in quotes";
      default -> expected.symbol();
    };
  }

  private static String shown(LexerToken token) {
    String line = token.text().lines().findFirst().orElse("");
    String text = line.length() > 40 ? line.substring(0, 40) + "..." : line;
    return token.kind() == Kind.STRING ? text : "'" + text + "'";
  }

  private static Optional<Explanation> blame(LexerToken token, String message) {
    return Optional.of(new Explanation(token.start(), message));
  }
}
