package org.verisim.values.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the structure of an expression that java.util.regex has accepted, after the description of
 * {@link Pattern}. What a class or an escape stands for is left to {@link CharacterClass}. It is a
 * recursive descent, linear in the expression but for finding the ends of classes.
 */
final class RegexParser {
  /**
   * A parsed expression.
   *
   * @param exact whether every string of the tree matches; if not, the tree leaves a condition out
   */
  record Parsed(RegexNode tree, boolean exact) {}

  private static final int MAX_NESTING = 200;

  private static final Pattern QUOTATION = Pattern.compile("(?s)\\\\Q(.*?)(?:\\\\E|\\z)|\\\\.");
  private static final Pattern COMMENTS = Pattern.compile("(?:\\s|#.*)*+");
  private static final Pattern START = Pattern.compile("\\^|\\\\[AG]");
  private static final Pattern END = Pattern.compile("\\$|\\\\[zZ]");
  private static final Pattern BOUNDARY = Pattern.compile("\\\\(?:b\\{g}|[bB])");
  private static final Pattern BACK_REFERENCE = Pattern.compile("\\\\(?:([1-9])|k<(\\w+)>)");
  private static final Pattern DIGIT = Pattern.compile("\\d");
  private static final Pattern FLAGS = Pattern.compile("\\?([a-zA-Z]*)-?([a-zA-Z]*)([:)])");
  private static final Pattern GROUP_KIND = Pattern.compile("\\?(?:<([a-zA-Z]\\w*)>|(<?[=!]|>))");
  private static final Pattern QUANTIFIER =
      Pattern.compile("[?*+]|\\{(\\d[\\d\\s]*)(,([\\d\\s]*))?}");
  private static final Pattern ESCAPE =
      Pattern.compile(
          "(?s)\\\\(?:[pPxN]\\{[^}]*}|[pPc].|x..|u[dD][89abAB]..\\\\u[dD][c-fC-F]..|u...."
              + "|0(?:[0-3][0-7]{2}|[0-7]{1,2})|.)");
  private static final Map<Character, Integer> FLAG_BITS =
      Map.of(
          'i', Pattern.CASE_INSENSITIVE,
          'd', Pattern.UNIX_LINES,
          'm', Pattern.MULTILINE,
          's', Pattern.DOTALL,
          'u', Pattern.UNICODE_CASE,
          'x', Pattern.COMMENTS,
          'U', Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNICODE_CASE);

  private final String regex;
  private final Map<String, CharacterClass> classes = new HashMap<>();
  private final Map<String, Integer> groupNumbers = new HashMap<>();
  private int position;
  private int flags;
  private int groups;
  private boolean exact = true;

  /** Whether a character may have been matched before the position, and an end anchor passed. */
  private boolean started;

  private boolean ended;

  /** The anchors so far, of which any may be wrong within a repeat. */
  private int anchors;

  private RegexParser(String regex) {
    this.regex = regex;
  }

  /** Throws an {@link IllegalArgumentException} if the groups nest too deep. */
  static Parsed parse(Pattern pattern) {
    RegexParser parser = new RegexParser(withoutQuotations(pattern.pattern()));
    RegexNode tree = parser.branches(0, 0);
    return new Parsed(tree, parser.exact);
  }

  private static String withoutQuotations(String regex) {
    return QUOTATION
        .matcher(regex)
        .replaceAll(
            found ->
                found.group(1) == null ? "$0" : Matcher.quoteReplacement(escaped(found.group(1))));
  }

  /** A bare digit could be read as part of the escape before it. */
  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            one ->
                escaped
                    .append(
                        one >= '0' && one <= '9'
                            ? "\\x3"
                            : one < 0x80 && !Character.isLetter(one) ? "\\" : "")
                    .appendCodePoint(one));
    return escaped.toString();
  }

  private RegexNode branches(int number, int nesting) {
    if (nesting > MAX_NESTING) {
      throw new IllegalArgumentException("its groups nest deeper than " + MAX_NESTING);
    }
    boolean startedBefore = started;
    boolean endedBefore = ended;
    boolean anyStarted = false;
    boolean anyEnded = false;
    List<RegexNode> branches = new ArrayList<>();
    do {
      started = startedBefore;
      ended = endedBefore;
      List<RegexNode> parts = new ArrayList<>();
      for (skipComments();
          position < regex.length() && "|)".indexOf(regex.charAt(position)) < 0;
          skipComments()) {
        int anchorsBefore = anchors;
        RegexNode atom = atom(nesting);
        parts.add(quantified(atom, anchors > anchorsBefore));
      }
      branches.add(new RegexNode.Sequence(parts));
      anyStarted |= started;
      anyEnded |= ended;
    } while (skip('|'));
    started = anyStarted;
    ended = anyEnded;
    return new RegexNode.Group(number, branches);
  }

  private RegexNode atom(int nesting) {
    if (skip('(')) {
      return group(nesting);
    } else if (take(START) != null) {
      // Between lines, it does not match at the end of the input.
      exact &= !started && (flags & Pattern.MULTILINE) == 0;
      anchors++;
      return RegexNode.Sequence.EMPTY;
    } else if (take(END) != null) {
      ended = true;
      anchors++;
      return RegexNode.Sequence.EMPTY;
    } else if (take(BOUNDARY) != null || take(QUANTIFIER) != null) {
      // Java takes a count that follows a quantifier as one of nothing.
      exact = false;
      return RegexNode.Sequence.EMPTY;
    }
    started = true;
    exact &= !ended;
    Matcher reference = take(BACK_REFERENCE);
    return reference == null ? new RegexNode.Symbol(characterClass()) : backReference(reference);
  }

  private RegexNode group(int nesting) {
    skipComments();
    int outerFlags = flags;
    Matcher kind = take(GROUP_KIND);
    Matcher switches = kind == null ? take(FLAGS) : null;
    if (switches != null) {
      flags = (flags | bits(switches.group(1))) & ~bits(switches.group(2));
      if (switches.group(3).equals(")")) {
        return RegexNode.Sequence.EMPTY;
      }
    }
    String condition = kind == null ? null : kind.group(2);
    int number = switches == null && condition == null ? ++groups : 0;
    if (kind != null && number > 0) {
      groupNumbers.put(kind.group(1), number);
    }
    RegexNode inner = branches(number, nesting + 1);
    skip(')');
    flags = outerFlags;
    exact &= condition == null;
    if (condition == null || condition.equals(">")) {
      return inner;
    }
    return condition.endsWith("!")
        ? RegexNode.Sequence.EMPTY
        : new RegexNode.LookAround(inner, condition.equals("="));
  }

  private static int bits(String letters) {
    return letters
        .chars()
        .map(letter -> FLAG_BITS.getOrDefault((char) letter, 0))
        .reduce(0, (some, more) -> some | more);
  }

  /** Further digits belong to the number as long as there is such a group. */
  private RegexNode backReference(Matcher reference) {
    exact = false;
    if (reference.group(1) == null) {
      return new RegexNode.BackReference(groupNumbers.getOrDefault(reference.group(2), 0));
    }
    int number = Integer.parseInt(reference.group(1));
    for (Matcher digit = take(DIGIT); digit != null; digit = take(DIGIT)) {
      int longer = 10 * number + Integer.parseInt(digit.group());
      if (longer > groups) {
        position--;
        break;
      }
      number = longer;
    }
    return new RegexNode.BackReference(number);
  }

  private RegexNode quantified(RegexNode part, boolean anchored) {
    skipComments();
    Matcher count = take(QUANTIFIER);
    if (count == null) {
      return part;
    }
    skipComments();
    boolean possessive = !skip('?') && skip('+');
    exact &= !possessive && !anchored;
    if (count.group(1) == null) {
      return new RegexNode.Repeat(
          part,
          count.group().equals("+") ? 1 : 0,
          count.group().equals("?") ? 1 : RegexNode.Repeat.UNBOUNDED);
    }
    int least = number(count.group(1));
    return new RegexNode.Repeat(
        part,
        least,
        count.group(2) == null
            ? least
            : count.group(3).isBlank() ? RegexNode.Repeat.UNBOUNDED : number(count.group(3)));
  }

  private static int number(String digits) {
    return Integer.parseInt(digits.replaceAll("\\s", ""));
  }

  private CharacterClass characterClass() {
    int start = position;
    if (regex.charAt(start) == '[') {
      position = endOfBrackets();
    } else if (take(ESCAPE) == null) {
      position = regex.offsetByCodePoints(start, 1);
    }
    String text = regex.substring(start, position);
    int last = text.codePointBefore(text.length());
    boolean literal =
        text.startsWith("\\")
            ? text.length() == 2 && !Character.isLetterOrDigit(last)
            : !text.startsWith("[") && last != '.';
    if (literal && !((flags & Pattern.CASE_INSENSITIVE) != 0 && Character.isLetter(last))) {
      return CharacterClass.of(last);
    }
    return classes.computeIfAbsent(flags + " " + text, key -> CharacterClass.parse(text, flags));
  }

  /**
   * Brackets nest, and may be escaped or literal, so the class is the shortest that Java accepts.
   */
  private int endOfBrackets() {
    int end = regex.indexOf(']', position) + 1;
    while (end > 0 && !compiles(regex.substring(position, end))) {
      end = regex.indexOf(']', end) + 1;
    }
    return end > 0 ? end : regex.length();
  }

  private boolean compiles(String text) {
    try {
      return Pattern.compile(text, flags) != null;
    } catch (PatternSyntaxException unclosed) {
      return false;
    }
  }

  private void skipComments() {
    if ((flags & Pattern.COMMENTS) != 0) {
      take(COMMENTS);
    }
  }

  private @Nullable Matcher take(Pattern token) {
    Matcher matcher = token.matcher(regex).region(position, regex.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    position = matcher.end();
    return matcher;
  }

  private boolean skip(char symbol) {
    boolean found = position < regex.length() && regex.charAt(position) == symbol;
    position += found ? 1 : 0;
    return found;
  }
}
