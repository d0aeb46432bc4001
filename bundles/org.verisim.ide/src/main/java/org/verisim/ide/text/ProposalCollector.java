package org.verisim.ide.text;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.verisim.ide.results.CompletionProposal;
import org.verisim.ide.results.TextKind;
import org.verisim.syntax.ExpectedToken;
import org.verisim.syntax.LexerToken;
import org.verisim.syntax.TextSpan;
import org.verisim.syntax.XtextLanguage;

/** The place of the caret, and the proposals that fit what has been typed there. */
public final class ProposalCollector {
  private final String text;
  private final int offset;
  private final VisibleTokens before;
  private final int start;
  private final boolean inComment;
  private final char quote;
  private final Map<String, CompletionProposal> found = new LinkedHashMap<>();

  /**
   * Looks at the text up to the caret.
   *
   * @param wordSymbols the characters besides letters and digits that continue a word
   */
  public ProposalCollector(XtextLanguage<?> language, String text, int offset, String wordSymbols) {
    this.text = text;
    this.offset = offset;
    List<LexerToken> tokens = language.tokens(text.substring(0, offset));
    LexerToken last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
    String tail = last == null ? "" : last.text();
    boolean unfinished = last != null && last.kind() == LexerToken.Kind.INVALID;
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
        new VisibleTokens(
            tokens.stream()
                .filter(
                    token -> token.end() <= start && token.start() < start - (quote == 0 ? 0 : 1))
                .toList());
  }

  /** The tokens before the word or string that is being typed. */
  public VisibleTokens before() {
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
  public void word(String word, TextKind kind, String detail, String help) {
    if (!inString()) {
      add(
          new CompletionProposal(word, kind, detail, help, new TextSpan(start, offset), word),
          typed());
    }
  }

  public void word(String word, TextKind kind, String detail) {
    word(word, kind, detail, "");
  }

  /** Proposes a name with dots, of which some parts may stand before the word being typed. */
  public void dottedName(String name, TextKind kind, String detail, String help) {
    int from = start;
    for (int i = 0; before.back(i).is(".") && before.back(i + 1).isWord(); i += 2) {
      from = before.back(i + 1).start();
    }
    if (!inString()) {
      add(
          new CompletionProposal(name, kind, detail, help, new TextSpan(from, offset), name),
          text.substring(from, offset));
    }
  }

  /** Proposes the content of a string, with the quotes that are not there yet. */
  public void string(String content, TextKind kind, String detail, String help) {
    String rest = text.substring(offset).lines().findFirst().orElse("");
    boolean closed = inString() && rest.chars().filter(each -> each == quote).count() % 2 == 1;
    String mark = inString() ? String.valueOf(quote) : "\"";
    String insertion =
        (inString() ? "" : mark) + content + (closed || kind == TextKind.FOLDER ? "" : mark);
    int end = closed ? offset + rest.indexOf(quote) : offset;
    add(
        new CompletionProposal(content, kind, detail, help, new TextSpan(start, end), insertion),
        typed());
  }

  /**
   * Runs, in their order, the proposers of the names and strings that the grammar expects.
   *
   * @param proposers by the rule and feature that would store the token, as in "Rule.feature"
   */
  public void fill(List<ExpectedToken> expected, Map<String, Runnable> proposers) {
    Set<String> slots =
        expected.stream()
            .filter(
                each ->
                    each.kind() == LexerToken.Kind.NAME || each.kind() == LexerToken.Kind.STRING)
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
  public void keywords(List<ExpectedToken> expected) {
    expected.stream()
        .filter(each -> each.kind() == LexerToken.Kind.KEYWORD)
        .map(ExpectedToken::text)
        .filter(keyword -> Character.isLowerCase(keyword.charAt(0)))
        .forEach(keyword -> word(keyword, TextKind.KEYWORD, ""));
  }

  private void add(CompletionProposal completion, String typed) {
    String label = completion.label().toLowerCase(Locale.ROOT);
    String wanted = typed.toLowerCase(Locale.ROOT);
    if (wanted.length() > 2 ? label.contains(wanted) : label.startsWith(wanted)) {
      found.putIfAbsent(completion.label(), completion);
    }
  }

  /** Those that start as typed come first; otherwise they keep the order of proposing. */
  public List<CompletionProposal> ranked() {
    return found.values().stream().sorted(Comparator.comparingInt(this::rank)).toList();
  }

  private int rank(CompletionProposal completion) {
    String typed = text.substring(completion.replaced().start(), offset);
    if (completion.label().startsWith(typed)) {
      return 0;
    }
    return completion.label().regionMatches(true, 0, typed, 0, typed.length()) ? 1 : 2;
  }
}
