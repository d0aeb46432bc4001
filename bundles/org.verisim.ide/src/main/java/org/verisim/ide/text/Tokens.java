package org.verisim.ide.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.verisim.ide.results.Highlight;
import org.verisim.ide.results.Kind;
import org.verisim.syntax.Lines;
import org.verisim.syntax.Span;
import org.verisim.syntax.Token;

/** The tokens of a text that the parser sees, with safe access beyond both ends. */
public final class Tokens {
  private static final Token NONE = new Token(Token.Kind.SPACE, "WS", "", 0);

  private final List<Token> all;
  private final List<Token> code;

  public Tokens(List<Token> all) {
    this.all = all;
    this.code = all.stream().filter(token -> !token.isHidden()).toList();
  }

  /** With spaces and comments. */
  public List<Token> all() {
    return all;
  }

  public List<Token> code() {
    return code;
  }

  public int size() {
    return code.size();
  }

  /** An empty token where the index is out of range. */
  public Token get(int index) {
    return index >= 0 && index < code.size() ? code.get(index) : NONE;
  }

  /** Counts from the last token, which is 0. */
  public Token back(int steps) {
    return get(code.size() - 1 - steps);
  }

  /** The index of the last token that passes the test; -1 if none does. */
  public int lastIndex(Predicate<Token> test) {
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
  public List<Highlight> highlights(java.util.function.IntFunction<Optional<Kind>> words) {
    List<Highlight> highlights = new ArrayList<>();
    int index = 0;
    for (Token token : all) {
      Optional<Kind> kind =
          switch (token.kind()) {
            case COMMENT -> Optional.of(Kind.COMMENT);
            case STRING -> Optional.of(Kind.STRING);
            case NUMBER -> Optional.of(Kind.NUMBER);
            case NAME, KEYWORD -> words.apply(index);
            case PUNCTUATION -> Optional.of(Kind.ANNOTATION).filter(at -> token.is("@"));
            case INVALID -> Optional.of(Kind.COMMENT).filter(open -> token.text().startsWith("/*"));
            case SPACE -> Optional.empty();
          };
      kind.ifPresent(known -> highlights.add(new Highlight(token.span(), known)));
      index += token.isHidden() ? 0 : 1;
    }
    return highlights;
  }

  /** Blocks in braces, block comments and runs of line comments, if they span lines. */
  public List<Span> folds(Lines lines) {
    List<Span> folds = new ArrayList<>();
    Deque<Token> open = new ArrayDeque<>();
    Span comments = null;
    for (Token token : all) {
      if (token.symbol().equals("SL_COMMENT")) {
        int end = token.start() + token.text().stripTrailing().length();
        boolean continues = comments != null && lines.line(comments.end()) + 1 == lines.line(end);
        if (comments != null && continues) {
          folds.remove(folds.size() - 1);
        }
        comments = new Span(comments != null && continues ? comments.start() : token.start(), end);
        folds.add(comments);
      } else if (token.kind() != Token.Kind.SPACE) {
        comments = null;
        if (token.kind() == Token.Kind.COMMENT) {
          folds.add(token.span());
        } else if (token.is("{")) {
          open.push(token);
        } else if (token.is("}") && !open.isEmpty()) {
          folds.add(new Span(open.pop().start(), token.end()));
        }
      }
    }
    return folds.stream()
        .filter(fold -> lines.line(fold.start()) < lines.line(fold.end()))
        .sorted(Comparator.comparingInt(Span::start))
        .toList();
  }

  /** The prose of the block comment that ends just before the offset. */
  public String commentBefore(int offset) {
    Token last = NONE;
    for (Token token : all) {
      last = token.end() <= offset && token.kind() != Token.Kind.SPACE ? token : last;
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
