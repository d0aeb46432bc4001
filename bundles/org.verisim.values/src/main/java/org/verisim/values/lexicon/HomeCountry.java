package org.verisim.values.lexicon;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.values.random.GuideTable;
import org.verisim.values.random.SplitMixStream;

/** A country, with the names that its people, cities and companies have. */
public final class HomeCountry {
  private static final List<HomeCountry> ALL =
      WordLists.named("countries").stream().map(HomeCountry::new).toList();
  private static final GuideTable POPULATIONS =
      new GuideTable(ALL.stream().mapToDouble(country -> country.millions).toArray());
  private static final Map<String, HomeCountry> BY_NAME = byName();

  private final double millions;
  private final String companyForm;

  /** Its usual name first. */
  private final List<String> names;

  private final RankedWords female;
  private final RankedWords male;
  private final RankedWords femaleFamily;
  private final RankedWords maleFamily;
  private final RankedWords cities;

  private HomeCountry(String code) {
    List<String> head = WordLists.named(code);
    millions = Double.parseDouble(head.get(0));
    companyForm = head.get(1);
    names = Stream.concat(head.stream().skip(2), Stream.of(code)).toList();
    female = RankedWords.named(code + " female");
    male = RankedWords.named(code + " male");
    // Some languages give women another form of the family name, which follows a slash.
    List<String> families = WordLists.named(code + " family");
    femaleFamily =
        RankedWords.of(
            families.stream().map(both -> both.substring(both.indexOf('/') + 1)).toList());
    maleFamily = RankedWords.of(families.stream().map(both -> both.split("/", 2)[0]).toList());
    cities = RankedWords.named(code + " cities");
  }

  /** Each is as likely. */
  public static HomeCountry any(SplitMixStream dice) {
    return ALL.get(dice.index(ALL.size()));
  }

  public static HomeCountry byPopulation(SplitMixStream dice) {
    return ALL.get(POPULATIONS.draw(dice));
  }

  /** The one of that name or code, or any if it is not known. */
  public static HomeCountry namedOrAny(@Nullable Object name, SplitMixStream dice) {
    HomeCountry country = name == null ? null : BY_NAME.get(name.toString());
    if (country == null && name != null) {
      country = BY_NAME.get(simplified(name.toString()));
    }
    return country == null ? any(dice) : country;
  }

  static Stream<String> allNames() {
    return ALL.stream().map(HomeCountry::name);
  }

  public String name() {
    return names.get(0);
  }

  public String givenName(boolean isFemale, SplitMixStream dice) {
    return (isFemale ? female : male).draw(dice);
  }

  public String familyName(boolean isFemale, SplitMixStream dice) {
    return (isFemale ? femaleFamily : maleFamily).draw(dice);
  }

  public String city(SplitMixStream dice) {
    return cities.draw(dice);
  }

  public String company(SplitMixStream dice) {
    return (dice.index(2) == 0 ? familyName(false, dice) : PlausiblePhrases.noun(dice))
        + " "
        + PlausiblePhrases.trade(dice)
        + " "
        + companyForm;
  }

  private static Map<String, HomeCountry> byName() {
    Map<String, HomeCountry> byName = new HashMap<>();
    for (HomeCountry country : ALL) {
      for (String name : country.names) {
        byName.put(name, country);
        byName.put(simplified(name), country);
      }
    }
    return byName;
  }

  private static String simplified(String name) {
    return name.toLowerCase(Locale.ROOT).replace(" ", "").replace("_", "");
  }
}
