package org.verisim.ide.vql;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.verisim.ide.results.TextKind;
import org.verisim.ide.text.VisibleTokens;
import org.verisim.syntax.LexerToken;
import org.verisim.vql.compile.PatternAnnotations;

/** What the words of a query are, judged by their neighbours, and what the reserved ones mean. */
final class QueryWords {
  static final List<String> AGGREGATORS = List.of("count", "sum", "min", "max", "avg");

  private static final Map<String, String> HELP =
      Map.ofEntries(
          Map.entry("package", "Files of one package see each other's patterns."),
          Map.entry(
              "import",
              "Makes the classes of a package visible, by its nsURI, or a pattern of another file, by its full name."),
          Map.entry(
              "pattern",
              "Describes a situation in a model. It matches where one of its bodies does."),
          Map.entry("private", "Only this file can call the pattern."),
          Map.entry("or", "Starts another body: an alternative way to match."),
          Map.entry(
              "find",
              "Calls a pattern. After its name, + means one or more steps, and * zero or more."),
          Map.entry(
              "neg",
              "Holds if what follows has no match. A variable that stands only here means any."),
          Map.entry("check", "Holds if a condition over attribute values is true."),
          Map.entry("eval", "Computes a value from attribute values."),
          Map.entry("count", "The number of matches of what follows."),
          Map.entry("sum", "The sum of the argument marked #, over all matches; 0 without any."),
          Map.entry("min", "The least value of the argument marked #."),
          Map.entry("max", "The greatest value of the argument marked #."),
          Map.entry("avg", "The mean of the argument marked #, as a real number."),
          Map.entry(PatternAnnotations.CONSTRAINT, "No generated model will match this pattern."),
          Map.entry(
              PatternAnnotations.FEATURE,
              "This pattern computes the derived feature of its name, from (self, value)."));

  private QueryWords() {}

  /** Empty for a word that is not the language's. */
  static String help(String word) {
    return HELP.getOrDefault(word, "");
  }

  /** Empty for a variable. It needs no parse, so colours hold still while a line is unfinished. */
  static Optional<TextKind> kind(VisibleTokens tokens, int index) {
    LexerToken word = tokens.get(index);
    LexerToken before = tokens.get(index - 1);
    LexerToken after = tokens.get(index + 1);
    int first = index;
    while (tokens.get(first - 1).is(".") && tokens.get(first - 2).isWord()) {
      first -= 2;
    }
    LexerToken lead = tokens.get(first - 1);
    boolean member = before.is(".") || before.is("::");
    TextKind kind = null;
    if (before.is("@")) {
      kind = TextKind.ANNOTATION;
    } else if (word.kind() == LexerToken.Kind.KEYWORD && !member) {
      kind = after.is(",") || after.is(":") ? null : TextKind.KEYWORD;
    } else if (lead.is("find") || lead.is("pattern")) {
      kind = TextKind.PATTERN;
    } else if (lead.is("package") || lead.is("import")) {
      kind = TextKind.PACKAGE;
    } else if (AGGREGATORS.contains(word.text()) && after.isWord()) {
      kind = TextKind.KEYWORD;
    } else if (lead.is("java") || before.is(":") || before.is("as")) {
      kind = TextKind.CLASS;
    } else if (before.is(".")) {
      kind = TextKind.FEATURE;
    } else if (before.is("::")
        && !after.is("(")
        && !after.is(".")
        && !tokens.get(index - 3).is(":")) {
      kind = TextKind.ENUM_LITERAL;
    } else if (before.is("::")
        || after.is("(")
        || after.is("::")
        || (after.is(".") && startsPath(before, word))) {
      kind = TextKind.CLASS;
    } else if (after.is("=")) {
      kind = TextKind.KEY;
    }
    return Optional.ofNullable(kind);
  }

  private static boolean startsPath(LexerToken before, LexerToken word) {
    return before.is("{")
        || before.is(";")
        || before.isWord()
        || Character.isUpperCase(word.text().charAt(0));
  }
}
