package org.verisim.query.expression;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.verisim.query.Operator;

/** The operators and methods of strings. */
final class TextOperators {
  /** Regular expressions can come from a model's values, so the cache is bounded. */
  private static final int MAX_CACHED = 1024;

  private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

  private TextOperators() {}

  static @Nullable Object unary(Operator operator, String text) {
    return switch (operator) {
      case LENGTH -> (long) text.length();
      case IS_EMPTY -> text.isEmpty();
      case TO_UPPER_CASE -> text.toUpperCase(Locale.ROOT);
      case TO_LOWER_CASE -> text.toLowerCase(Locale.ROOT);
      case TRIM -> text.trim();
      default -> null;
    };
  }

  static @Nullable Object binary(Operator operator, String text, String other) {
    return switch (operator) {
      case LESS -> text.compareTo(other) < 0;
      case LESS_OR_EQUAL -> text.compareTo(other) <= 0;
      case GREATER -> text.compareTo(other) > 0;
      case GREATER_OR_EQUAL -> text.compareTo(other) >= 0;
      case CONTAINS -> text.contains(other);
      case STARTS_WITH -> text.startsWith(other);
      case ENDS_WITH -> text.endsWith(other);
      case INDEX_OF -> (long) text.indexOf(other);
      case MATCHES -> matches(text, other);
      default -> null;
    };
  }

  private static @Nullable Boolean matches(String text, String regex) {
    Pattern compiled = COMPILED.get(regex);
    if (compiled == null) {
      try {
        compiled = Pattern.compile(regex);
      } catch (PatternSyntaxException malformed) {
        return null;
      }
      if (COMPILED.size() >= MAX_CACHED) {
        COMPILED.clear();
      }
      COMPILED.put(regex, compiled);
    }
    return compiled.matcher(text).matches();
  }
}
