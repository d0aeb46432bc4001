package org.verisim.ide.text;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.verisim.ide.results.Completion;
import org.verisim.ide.results.Kind;
import org.verisim.syntax.Expected;
import org.verisim.syntax.Language;
import org.verisim.syntax.Span;
import org.verisim.syntax.Token;

/** The place of the caret, and the proposals that fit what has been typed there. */
public final class Proposals {
  private final String text;
  private final int offset;
  private final Tokens before;
  private final int start;
  private final boolean inComment;
  private final char quote;
  private final Map<String, Completion> found = new LinkedHashMap<>();

  /**
   * Looks at the text up to the caret.
   *
   * @param wordSymbols the characters besides letters and digits that continue a word
   */
  public Proposals(Language<?> language, String text, int offset, String wordSymbols) {
    this.text = text;
    this.offset = offset;
    List<Token> tokens = language.tokens(text.substring(0, offset));
    Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
    String tail = last == null ? "" : last.text();
    boolean unfinished = last != null && last.kind() == Token.Kind.INVALID;
    inComment =
        (tail.startsWith("//") && !tail.endsWith("\n")) || (unfinished && tail.startsWith("/*"));
    quote = unfinished && (tail.startsWith("\"") || tail.startsWith("'")) ? tail.charAt(0) : 0;
    int from = offset - tail.length() + 1;
    if (quote == 0) {
      from = offset;
      while (from > 0
          && (Character.isLetterOrDigit(text.charAt(from - 1))
              || wordSymbols.indexOf(text.charAt(from - 1)) >= 0)) {
        from--;
      }
    }
    start = from;
    before =
        new Tokens(
            tokens.stream()
                .filter(
                    token -> token.end() <= start && token.start() < start - (quote == 0 ? 0 : 1))
                .toList());
  }

  /** The tokens before the word or string that is being typed. */
  public Tokens before() {
    return before;
  }

  public boolean inComment() {
    return inComment;
  }

  public boolean inString() {
    return quote != 0;
  }

  /** The part of the word or string before the caret. */
  public String typed() {
    return text.substring(start, offset);
  }

  /** Proposes a word. */
  public void word(String word, Kind kind, String detail, String help) {
    if (!inString()) {
      add(new Completion(word, kind, detail, help, new Span(start, offset), word), typed());
    }
  }

  public void word(String word, Kind kind, String detail) {
    word(word, kind, detail, "");
  }

  /** Proposes a name with dots, of which some parts may stand before the word being typed. */
  public void dottedName(String name, Kind kind, String detail, String help) {
    int from = start;
    for (int i = 0; before.back(i).is(".") && before.back(i + 1).isWord(); i += 2) {
      from = before.back(i + 1).start();
    }
    if (!inString()) {
      add(
          new Completion(name, kind, detail, help, new Span(from, offset), name),
          text.substring(from, offset));
    }
  }

  /** Proposes the content of a string, with the quotes that are not there yet. */
  public void string(String content, Kind kind, String detail, String help) {
    String rest = text.substring(offset).lines().findFirst().orElse("");
    boolean closed = inString() && rest.chars().filter(each -> each == quote).count() % 2 == 1;
    String mark = inString() ? String.valueOf(quote) : "\"";
    String insertion =
        (inString() ? "" : mark) + content + (closed || kind == Kind.FOLDER ? "" : mark);
    int end = closed ? offset + rest.indexOf(quote) : offset;
    add(new Completion(content, kind, detail, help, new Span(start, end), insertion), typed());
  }

  /**
   * Runs, in their order, the proposers of the names and strings that the grammar expects.
   *
   * @param proposers by the rule and feature that would store the token, as in "Rule.feature"
   */
  public void fill(List<Expected> expected, Map<String, Runnable> proposers) {
    Set<String> slots =
        expected.stream()
            .filter(each -> each.kind() == Token.Kind.NAME || each.kind() == Token.Kind.STRING)
            .map(each -> each.rule() + "." + each.feature())
            .collect(Collectors.toSet());
    proposers.forEach(
        (slot, proposer) -> {
          if (slots.contains(slot)) {
            proposer.run();
          }
        });
  }

  /** Proposes the keywords among what the grammar expects. */
  public void keywords(List<Expected> expected) {
    expected.stream()
        .filter(each -> each.kind() == Token.Kind.KEYWORD)
        .map(Expected::text)
        .filter(keyword -> Character.isLowerCase(keyword.charAt(0)))
        .forEach(keyword -> word(keyword, Kind.KEYWORD, ""));
  }

  private void add(Completion completion, String typed) {
    String label = completion.label().toLowerCase(Locale.ROOT);
    String wanted = typed.toLowerCase(Locale.ROOT);
    if (wanted.length() > 2 ? label.contains(wanted) : label.startsWith(wanted)) {
      found.putIfAbsent(completion.label(), completion);
    }
  }

  /** Those that start as typed come first; otherwise they keep the order of proposing. */
  public List<Completion> ranked() {
    return found.values().stream().sorted(Comparator.comparingInt(this::rank)).toList();
  }

  private int rank(Completion completion) {
    String typed = text.substring(completion.replaced().start(), offset);
    if (completion.label().startsWith(typed)) {
      return 0;
    }
    return completion.label().regionMatches(true, 0, typed, 0, typed.length()) ? 1 : 2;
  }
}
