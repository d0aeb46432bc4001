package org.verisim.realism.story;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.verisim.base.Seeds;

/** A combination of cues. Each case of it, one value for each cue, has a weight in the odds. */
public final class Rule {
  /** The rules for {@link Menu.Question#MORE}. */
  static final List<Rule> GROWING =
      all(
          """
          class option
          class count option
          class rough-count option
          class elder option
          class shape option
          class ties option
          class shape ties option
          class count origin option
          class ties origin option
          class last option
          class count last option
          class count depth option
          class weight option
          class count container container-weight option
          class count container-shape option
          class count container-last option
          class ties finder-ties option
          class rough-count size option
          class rough-count left option
          class left option
          class progress option
          class rough-count progress option
          class depth progress option
          class rough-count waiting option
          class rough-count room option
          class family option
          class count family option
          class ties family option
          class style option
          class count style option
          class ties style option
          class rough-count depth progress style option
          habit option
          echo option
          habit echo
          """);

  /** The rules for the other questions. */
  static final List<Rule> PICKING =
      all(
          """
          class option
          class container option
          class shape option
          class container container-count option
          class container-ties option
          class container-last container-count option
          class container container-origin option
          class container-ties container-finder-ties option
          class container depth option
          class container scope-weight option
          class scope-weight depth family option
          class size option
          class left option
          class progress option
          class progress depth option
          class waiting option
          class room option
          class container family option
          class container-ties family option
          class container style option
          class container-ties style option
          class scope-weight depth style option
          habit option
          echo option
          habit echo
          class container option path
          class option path peers
          class container option walk
          class container option walks
          class container-ties option walk
          class container-last option walk
          class container-finder-ties container-count option walk
          class container option kin
          class container option walk family
          class container option walk style
          class option path style
          class container kin style
          option degree
          option degree size
          option degree family
          option degree style
          class container option degree walk
          class option other-shape
          container option other-ties
          container option other-ties family
          container container-count other-shape
          class option other-weight
          option other-visitors
          option other-siblings degree
          container option stage path
          class container option rank path
          class option age
          class option chosen
          """);

  private final String name;
  private final long salt;
  private final int[] cues;
  private final int[] ofMenu;
  private final int[] ofOption;
  private final boolean needsPart;

  private Rule(String name) {
    this.name = name;
    salt = Words.parse(name);
    cues = Stream.of(name.split(" ")).mapToInt(cue -> Cue.named(cue).ordinal()).toArray();
    ofMenu = IntStream.of(cues).filter(cue -> cue < Cue.OPTION.ordinal()).toArray();
    ofOption = IntStream.of(cues).filter(cue -> cue >= Cue.OPTION.ordinal()).toArray();
    needsPart = IntStream.of(cues).anyMatch(cue -> cue >= Cue.PATH.ordinal());
  }

  private static List<Rule> all(String lines) {
    return lines.lines().map(line -> new Rule("step " + line)).toList();
  }

  public static Optional<Rule> named(String name) {
    return Stream.concat(GROWING.stream(), PICKING.stream())
        .filter(rule -> rule.name.equals(name))
        .findFirst();
  }

  /** The names of its cues. */
  public String name() {
    return name;
  }

  public boolean appliesTo(Option option) {
    return !needsPart || option.part != null;
  }

  /** The part of a case's key that all options of a menu share. */
  public long stem(Menu menu) {
    long key = salt;
    for (int cue : ofMenu) {
      key += term(cue, menu.cues[cue]);
    }
    return key;
  }

  /** The key of an option's case. */
  public long key(long stem, Option option) {
    long key = stem;
    for (int cue : ofOption) {
      key += term(cue, option.cues[cue - Cue.OPTION.ordinal()]);
    }
    return key;
  }

  /** Whether a spelt case has one value for each cue. */
  public boolean fits(String spelling) {
    return spelling.split(", ", -1).length == cues.length;
  }

  /** The key of a case as {@link #spell} wrote it. */
  long key(String spelling) {
    String[] values = spelling.split(", ", -1);
    long key = salt;
    for (int i = 0; i < cues.length; i++) {
      key += term(cues[i], Words.parse(values[i]));
    }
    return key;
  }

  /** The values of an option's case, as tokens. */
  public long[] values(Menu menu, Option option) {
    long[] values = new long[cues.length];
    for (int i = 0; i < cues.length; i++) {
      int own = cues[i] - Cue.OPTION.ordinal();
      values[i] = own < 0 ? menu.cues[cues[i]] : option.cues[own];
    }
    return values;
  }

  public static String spell(long[] values, Words words) {
    return LongStream.of(values).mapToObj(words::spell).collect(Collectors.joining(", "));
  }

  private static long term(int cue, long token) {
    return token * Factors.BY_CUE[cue];
  }

  /** Odd and unrelated, so that the same token means something else in each cue. */
  private static final class Factors {
    static final long[] BY_CUE =
        LongStream.range(0, Cue.TOTAL).map(cue -> Seeds.mix(cue + 1) | 1).toArray();
  }
}
