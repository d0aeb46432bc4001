package org.verisim.emf.datatypes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.xml.type.util.XMLTypeUtil;
import org.jspecify.annotations.Nullable;

/**
 * Draws texts that match an XML Schema regular expression (XSD part 2, appendix F), a dialect that
 * the regex libraries do not read. It parses only groups, alternatives and quantifiers, and asks
 * EMF's matcher which characters each class admits. A draw costs the length of its text.
 */
final class RegexSampler {
  private static final int MAX_NESTING = 50;
  private static final int LONGEST = 10_000;

  /** How far a quantifier without a maximum goes beyond its minimum. */
  private static final int SPREAD = 8;

  private interface Part {
    void append(StringBuilder text, SplittableRandom random);
  }

  private final String regex;
  private final Map<String, int[]> alphabets = new HashMap<>();
  private int position;
  private @Nullable Part whole;

  RegexSampler(String regex) {
    this.regex = regex;
  }

  /** A match, or any text if the expression is malformed. */
  synchronized String next(SplittableRandom random) {
    if (whole == null) {
      try {
        whole = alternatives(0);
      } catch (RuntimeException malformed) {
        whole = (text, unused) -> {};
      }
    }
    StringBuilder text = new StringBuilder();
    whole.append(text, random);
    return text.toString();
  }

  private Part alternatives(int nesting) {
    if (nesting > MAX_NESTING) {
      throw new IllegalArgumentException("groups nest too deep");
    }
    List<List<Part>> branches = new ArrayList<>();
    do {
      List<Part> branch = new ArrayList<>();
      while (position < regex.length() && "|)".indexOf(regex.charAt(position)) < 0) {
        branch.add(repeated(skip('(') ? group(nesting) : characterClass()));
      }
      branches.add(branch);
    } while (skip('|'));
    return (text, random) ->
        branches.get(random.nextInt(branches.size())).forEach(part -> part.append(text, random));
  }

  private Part group(int nesting) {
    Part inner = alternatives(nesting + 1);
    skip(')');
    return inner;
  }

  private Part repeated(Part part) {
    if (skip('?')) {
      return repeated(part, 0, 1);
    } else if (skip('*')) {
      return repeated(part, 0, SPREAD);
    } else if (skip('+')) {
      return repeated(part, 1, 1 + SPREAD);
    } else if (!skip('{')) {
      return part;
    }
    String[] limits = regex.substring(position, regex.indexOf('}', position)).split(",", -1);
    position = regex.indexOf('}', position) + 1;
    int least = Math.min(LONGEST, Integer.parseInt(limits[0].strip()));
    String last = limits[limits.length - 1].strip();
    int most = last.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(last);
    return repeated(part, least, Math.max(least, Math.min(most, least + SPREAD)));
  }

  private static Part repeated(Part part, int least, int most) {
    return (text, random) -> {
      for (int i = random.nextInt(least, most + 1); i > 0 && text.length() < LONGEST; i--) {
        part.append(text, random);
      }
    };
  }

  private Part characterClass() {
    int start = position;
    int open = 0;
    do {
      int symbol = regex.codePointAt(position);
      position += Character.charCount(symbol);
      if (symbol == '\\') {
        boolean category = "pP".indexOf(regex.charAt(position)) >= 0;
        position = (category ? regex.indexOf('}', position) : position) + 1;
      }
      open += symbol == '[' ? 1 : symbol == ']' ? -1 : 0;
    } while (open > 0 && position > start);
    if (position <= start) {
      throw new IllegalArgumentException("a category is not closed");
    }
    int[] alphabet =
        alphabets.computeIfAbsent(regex.substring(start, position), RegexSampler::alphabetOf);
    return (text, random) -> text.appendCodePoint(alphabet[random.nextInt(alphabet.length)]);
  }

  /** Letters and digits if the class has any, else other ASCII, else whatever it has. */
  private static int[] alphabetOf(String characterClass) {
    EValidator.PatternMatcher matcher = XMLTypeUtil.createPatternMatcher(characterClass);
    List<IntStream> tiers =
        List.of(
            IntStream.range('0', 0x7F).filter(Character::isLetterOrDigit),
            IntStream.range(' ', 0x7F),
            IntStream.concat(IntStream.of('\t', '\n', '\r'), IntStream.range(0xA0, 0xD800)));
    for (IntStream tier : tiers) {
      int[] alphabet =
          tier.filter(symbol -> matcher.matches(Character.toString(symbol))).limit(64).toArray();
      if (alphabet.length > 0) {
        return alphabet;
      }
    }
    return new int[] {'?'};
  }

  private boolean skip(char symbol) {
    boolean found = position < regex.length() && regex.charAt(position) == symbol;
    position += found ? 1 : 0;
    return found;
  }
}
