package org.verisim.dataset.values;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.verisim.dataset.types.CallArguments;
import org.verisim.dataset.types.PropertyType;
import org.verisim.values.lexicon.NameLexicon;
import org.verisim.values.lexicon.NameLexicon.Country;
import org.verisim.values.lexicon.NameLexicon.Words;
import org.verisim.values.random.SplitMixStream;

/** Generators of names, places and titles. */
final class NameGenerators {
  private static final NameLexicon LEXICON = NameLexicon.BUILT_IN;
  private static final Words ADJECTIVES = LEXICON.words("adjectives");
  private static final Words NOUNS = LEXICON.words("nouns");
  private static final Words TRADES = LEXICON.words("trades");
  private static final Words COMMON = LEXICON.words("words");
  private static final List<String> DOMAINS =
      List.of("@example.com", "@example.org", "@example.net");

  private final @Nullable PropertyReference gender;
  private final @Nullable PropertyReference country;

  private NameGenerators(GeneratorTarget slot, CallArguments call) {
    gender = text(slot, call, "gender");
    country = text(slot, call, "country");
  }

  static CompiledGenerator compile(GeneratorTarget slot, CallArguments call) {
    slot.typeAs(PropertyType.Text.class, call, "strings");
    if (!call.name().equals("email")) {
      slot.refuseUnique(call);
    }
    NameGenerators of = new NameGenerators(slot, call);
    return CompiledGenerator.of(
        slot.checked(
            switch (call.name()) {
              case "firstName" ->
                  (row, dice) -> given(of.country(row, dice), of.isFemale(row, dice), dice);
              case "lastName" ->
                  (row, dice) -> family(of.country(row, dice), of.isFemale(row, dice), dice);
              case "fullName" -> of::fullName;
              case "country" -> (row, dice) -> LEXICON.anyCountry(dice).name();
              case "city" -> (row, dice) -> of.country(row, dice).cities().draw(dice);
              case "company" -> of::company;
              case "title" -> (row, dice) -> title(dice);
              case "email" -> of.email(text(slot, call, "name"), slot.rows() >= 0);
              default -> words(call);
            }));
  }

  private static @Nullable PropertyReference text(
      GeneratorTarget slot, CallArguments call, String key) {
    PropertyReference reference = call.find(key).map(slot.owner()::reference).orElse(null);
    call.require(
        reference == null || reference.isText(), "'" + key + "' must name a string or an enum");
    return reference;
  }

  private Country country(RowCursor row, SplitMixStream dice) {
    return LEXICON.country(country == null ? null : country.read(row), dice);
  }

  private boolean isFemale(RowCursor row, SplitMixStream dice) {
    char initial =
        gender != null && gender.read(row) instanceof String text && !text.isEmpty()
            ? Character.toLowerCase(text.charAt(0))
            : '?';
    return initial == 'f' || initial == 'w' || (initial != 'm' && dice.index(2) == 0);
  }

  private static String given(Country home, boolean female, SplitMixStream dice) {
    return (female ? home.female() : home.male()).draw(dice);
  }

  private static String family(Country home, boolean female, SplitMixStream dice) {
    return (female ? home.femaleFamily() : home.maleFamily()).draw(dice);
  }

  private String fullName(RowCursor row, SplitMixStream dice) {
    Country home = country(row, dice);
    boolean female = isFemale(row, dice);
    return given(home, female, dice) + " " + family(home, female, dice);
  }

  private String company(RowCursor row, SplitMixStream dice) {
    Country home = country(row, dice);
    return (dice.index(2) == 0 ? family(home, false, dice) : NOUNS.draw(dice))
        + " "
        + TRADES.draw(dice)
        + " "
        + home.companyForm();
  }

  private static String title(SplitMixStream dice) {
    String noun = NOUNS.draw(dice);
    return switch (dice.index(5)) {
      case 0 -> "The " + ADJECTIVES.draw(dice) + " " + noun;
      case 1 -> ADJECTIVES.draw(dice) + " " + noun;
      case 2 -> noun + " of the " + ADJECTIVES.draw(dice) + " " + NOUNS.draw(dice);
      case 3 -> "The " + noun + " and the " + NOUNS.draw(dice);
      default -> "Beyond the " + ADJECTIVES.draw(dice) + " " + noun;
    };
  }

  /** Letters and dots, then the id, so that no two rows share an address. */
  private ValueMaker email(@Nullable PropertyReference owner, boolean onePerRow) {
    return (row, dice) -> {
      String name =
          owner != null && owner.read(row) instanceof String known ? known : fullName(row, dice);
      StringBuilder address = new StringBuilder();
      String letters =
          Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
              .replace('ł', 'l')
              .replace('ı', 'i');
      for (int i = 0; i < letters.length(); i++) {
        char c = letters.charAt(i);
        if ((c >= 'a' && c <= 'z')
            || (c == ' ' && !address.isEmpty() && address.charAt(address.length() - 1) != '.')) {
          address.append(c == ' ' ? '.' : c);
        }
      }
      return address
          .append(onePerRow ? row.id() : dice.index(10_000))
          .append(DOMAINS.get(dice.index(DOMAINS.size())))
          .toString();
    };
  }

  private static ValueMaker words(CallArguments call) {
    long fewest = call.count("min", Math.min(3, call.count("max", 3, 10_000)), 10_000);
    long most = call.count("max", fewest + 7, 10_000);
    call.require(fewest <= most, "min is above max; exchange them");
    return (row, dice) -> {
      StringBuilder text = new StringBuilder();
      for (long left = dice.between(fewest, most); left > 0; left--) {
        text.append(COMMON.draw(dice)).append(left > 1 ? " " : "");
      }
      return text.toString();
    };
  }
}
