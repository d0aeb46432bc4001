package org.verisim.ide.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.verisim.ide.results.HighlightedRange;
import org.verisim.ide.results.TextKind;
import org.verisim.syntax.LexerToken;
import org.verisim.syntax.LineIndex;
import org.verisim.syntax.TextSpan;

/** The tokens of a text that the parser sees, with safe access beyond both ends. */
public final class VisibleTokens {
  private static final LexerToken NONE = new LexerToken(LexerToken.Kind.SPACE, "WS", "", 0);

  private final List<LexerToken> all;
  private final List<LexerToken> code;

  public VisibleTokens(List<LexerToken> all) {
    this.all = all;
    this.code = all.stream().filter(token -> !token.isHidden()).toList();
  }

  /** With spaces and comments. */
  public List<LexerToken> all() {
    return all;
  }

  public List<LexerToken> code() {
    return code;
  }

  public int size() {
    return code.size();
  }

  /** An empty token where the index is out of range. */
  public LexerToken get(int index) {
    return index >= 0 && index < code.size() ? code.get(index) : NONE;
  }

  /** Counts from the last token, which is 0. */
  public LexerToken back(int steps) {
    return get(code.size() - 1 - steps);
  }

  /** The index of the last token that passes the test; -1 if none does. */
  public int lastIndex(Predicate<LexerToken> test) {
    int index = code.size() - 1;
    while (index >= 0 && !test.test(code.get(index))) {
      index--;
    }
    return index;
  }

  /**
   * Colours comments, strings and numbers by their kind, and each word as the function says.
   *
   * @param words takes the index of a word
   */
  public List<HighlightedRange> highlights(
      java.util.function.IntFunction<Optional<TextKind>> words) {
    List<HighlightedRange> highlights = new ArrayList<>();
    int index = 0;
    for (LexerToken token : all) {
      Optional<TextKind> kind =
          switch (token.kind()) {
            case COMMENT -> Optional.of(TextKind.COMMENT);
            case STRING -> Optional.of(TextKind.STRING);
            case NUMBER -> Optional.of(TextKind.NUMBER);
            case NAME, KEYWORD -> words.apply(index);
            case PUNCTUATION -> Optional.of(TextKind.ANNOTATION).filter(at -> token.is("@"));
            case INVALID ->
                Optional.of(TextKind.COMMENT).filter(open -> token.text().startsWith("/*"));
            case SPACE -> Optional.empty();
          };
      kind.ifPresent(known -> highlights.add(new HighlightedRange(token.span(), known)));
      index += token.isHidden() ? 0 : 1;
    }
    return highlights;
  }

  /** Blocks in braces, block comments and runs of line comments, if they span lines. */
  public List<TextSpan> folds(LineIndex lines) {
    List<TextSpan> folds = new ArrayList<>();
    Deque<LexerToken> open = new ArrayDeque<>();
    TextSpan comments = null;
    for (LexerToken token : all) {
      if (token.symbol().equals("SL_COMMENT")) {
        int end = token.start() + token.text().stripTrailing().length();
        boolean continues = comments != null && lines.line(comments.end()) + 1 == lines.line(end);
        if (comments != null && continues) {
          folds.remove(folds.size() - 1);
        }
        comments =
            new TextSpan(comments != null && continues ? comments.start() : token.start(), end);
        folds.add(comments);
      } else if (token.kind() != LexerToken.Kind.SPACE) {
        comments = null;
        if (token.kind() == LexerToken.Kind.COMMENT) {
          folds.add(token.span());
        } else if (token.is("{")) {
          open.push(token);
        } else if (token.is("}") && !open.isEmpty()) {
          folds.add(new TextSpan(open.pop().start(), token.end()));
        }
      }
    }
    return folds.stream()
        .filter(fold -> lines.line(fold.start()) < lines.line(fold.end()))
        .sorted(Comparator.comparingInt(TextSpan::start))
        .toList();
  }

  /** The prose of the block comment that ends just before the offset. */
  public String commentBefore(int offset) {
    LexerToken last = NONE;
    for (LexerToken token : all) {
      last = token.end() <= offset && token.kind() != LexerToken.Kind.SPACE ? token : last;
    }
    String text = last.text();
    return text.startsWith("/**") && text.length() > "/**/".length()
        ? text.substring("/**".length(), text.length() - "*/".length())
            .lines()
            .map(line -> line.replaceFirst("^\\s*\\*?", "").strip())
            .collect(Collectors.joining(" "))
            .strip()
        : "";
  }
}
