package org.verisim.values.regex;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites a pattern facet (XML Schema part 2, appendix F) in Java's syntax. Validators differ on
 * the edges of {@code \w}, {@code \i} and {@code \c}, so these become what all of them admit.
 */
final class XmlSchemaRegex {
  private static final Pattern TOKEN =
      Pattern.compile("(?s)\\\\[pP]\\{[^}]*}|\\\\.|-\\[\\^?|\\[\\^?|.");
  private static final Map<String, String> CLASSES =
      Map.ofEntries(
          Map.entry("\\i", "[\\p{L}_:]"),
          Map.entry("\\I", "[^\\p{L}_:]"),
          Map.entry("\\c", "[\\p{L}\\p{Nd}._:\\-]"),
          Map.entry("\\C", "[^\\p{L}\\p{Nd}._:\\-]"),
          Map.entry("\\d", "\\p{Nd}"),
          Map.entry("\\D", "\\P{Nd}"),
          Map.entry("\\w", "[\\p{L}\\p{Nd}]"),
          Map.entry("\\W", "[\\p{P}\\p{Z}]"));

  /** These stand for themselves where Java would give them a meaning. */
  private static final Set<String> NOT_SPECIAL = Set.of("^", "$", "&", "[");

  private XmlSchemaRegex() {}

  static String toJava(String facet) {
    StringBuilder java = new StringBuilder();
    // Each class gets two brackets, so that a subtraction applies to all that is before it.
    int depth = 0;
    boolean subtracted = false;
    for (Matcher tokens = TOKEN.matcher(facet); tokens.find(); ) {
      String token = tokens.group();
      if (token.startsWith("-[") && depth > 0) {
        java.append("]&&[^[[").append(token.substring(2));
        depth++;
      } else if ((token.startsWith("[") || token.startsWith("-[")) && depth == 0) {
        java.append(token.replace("[", "[["));
        depth++;
      } else if (token.equals("]") && depth > 0) {
        depth--;
        java.append(subtracted ? "]" : "]]").append(depth > 0 ? "]" : "");
      } else {
        java.append(plain(token));
      }
      subtracted = token.equals("]") && depth > 0;
    }
    return java.toString();
  }

  /** EMF also knows names such as {@code IsAlpha}, which Java spells alike. */
  private static boolean isBlock(String name) {
    try {
      return Character.UnicodeBlock.forName(name) != null;
    } catch (IllegalArgumentException unknown) {
      return false;
    }
  }

  private static String plain(String token) {
    if (token.regionMatches(true, 0, "\\p{", 0, 3) && token.startsWith("Is", 3)) {
      String block = token.substring(5, token.length() - 1);
      String name = block.equals("PrivateUse") ? "PrivateUseArea" : block;
      return isBlock(name) ? token.substring(0, 3) + "In" + name + "}" : token;
    }
    return NOT_SPECIAL.contains(token) ? "\\" + token : CLASSES.getOrDefault(token, token);
  }
}
