package org.verisim.values.regex;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The members of a class that samples are made of, in rising order. They are found by asking
 * java.util.regex about each character, so properties, intersections and flags mean just what they
 * mean there. An ASCII class costs some hundred matches, and any other up to one per code point.
 */
final class CharacterClass {
  /** How many members are taken from a class that has no readable ones. */
  private static final int STAND_INS = 128;

  /** Characters that are written by their numbers are looked for as far as the emoji. */
  private static final int LAST_WRITTEN = 0x1FFFF;

  /** Escapes, of which the group holds those that stand for a whole class. */
  private static final Pattern ESCAPE =
      Pattern.compile("(?s)(\\\\(?:[pP](?:\\{[^}]*}|.)|[dDhHsSvVwWRX]))|\\\\.");

  private static final Pattern BEYOND_PRINTABLE = Pattern.compile("[^ -~]|\\\\[0acefnNrtux]");

  private static final Pattern CODE_POINT = Pattern.compile("\\\\(?:[Nu]|x\\{)");

  private final int[] printable;
  private final int[] alphanumeric;

  private CharacterClass(int[] members) {
    printable = members;
    int[] plain =
        Arrays.stream(members)
            .filter(one -> isPrintable(one) && Character.isLetterOrDigit(one))
            .toArray();
    alphanumeric = plain.length > 0 ? plain : members;
  }

  static CharacterClass of(int codePoint) {
    return new CharacterClass(new int[] {codePoint});
  }

  /**
   * From an expression that matches one character, and the flags of {@link Pattern} that hold
   * there.
   */
  static CharacterClass parse(String text, int flags) {
    IntPredicate member = membership(text, flags);
    int[] readable =
        IntStream.concat(IntStream.rangeClosed(' ', '~'), writtenOut(text, flags))
            .filter(member)
            .sorted()
            .toArray();
    return new CharacterClass(readable.length > 0 ? readable : standIns(member));
  }

  /** None only if the class is empty. Callers leave the array as it is. */
  int[] members(SampleAlphabet alphabet) {
    return alphabet == SampleAlphabet.ALPHANUMERIC ? alphanumeric : printable;
  }

  /** What the class names beyond printable ASCII. A range that runs into that means "anything". */
  private static IntStream writtenOut(String text, int flags) {
    if (text.contains("[^") || !BEYOND_PRINTABLE.matcher(text).find()) {
      return IntStream.empty();
    }
    String withoutProperties =
        ESCAPE.matcher(text).replaceAll(escape -> escape.group(1) == null ? "$0" : "\\\\d");
    IntPredicate written = membership(withoutProperties, flags & ~Pattern.UNICODE_CHARACTER_CLASS);
    int below = ' ';
    while (below > 0 && written.test(below) && written.test(below - 1)) {
      below--;
    }
    boolean hidden = (flags & Pattern.UNICODE_CASE) != 0 || CODE_POINT.matcher(text).find();
    // The short octal and hexadecimal escapes end at 0xFF.
    int last = hidden ? LAST_WRITTEN : text.codePoints().reduce(0xFF, Math::max);
    int above = '~';
    while (above <= last && written.test(above)) {
      above++;
    }
    return IntStream.concat(IntStream.range(0, below), IntStream.rangeClosed(above, last))
        .filter(one -> isStorable(one) && written.test(one));
  }

  private static int[] standIns(IntPredicate member) {
    List<IntPredicate> preferences =
        List.of(
            Character::isLetter,
            one -> one < ' ' && isStorable(one),
            one -> Character.isDefined(one) && isStorable(one),
            one -> Character.getType(one) != Character.SURROGATE);

    for (IntPredicate preferred : preferences) {
      int[] found =
          IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
              .filter(preferred.and(member))
              .limit(STAND_INS)
              .toArray();
      if (found.length > 0) {
        return found;
      }
    }
    return new int[0];
  }

  private static IntPredicate membership(String text, int flags) {
    StringBuilder character = new StringBuilder();
    Matcher matcher = Pattern.compile(text, flags).matcher("");
    return codePoint -> {
      character.setLength(0);
      return matcher.reset(character.appendCodePoint(codePoint)).matches();
    };
  }

  private static boolean isPrintable(int codePoint) {
    return codePoint >= ' ' && codePoint <= '~';
  }

  /** Whether it is beyond printable ASCII, and every output format can hold it. */
  private static boolean isStorable(int codePoint) {
    return codePoint == '\t'
        || codePoint == '\n'
        || codePoint == '\r'
        || (codePoint >= 0xA0 && codePoint < Character.MIN_SURROGATE)
        || (codePoint > Character.MAX_SURROGATE && codePoint != 0xFFFE && codePoint != 0xFFFF);
  }
}
