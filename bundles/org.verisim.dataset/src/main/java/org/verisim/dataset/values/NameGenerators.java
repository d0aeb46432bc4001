package org.verisim.dataset.values;

import org.jspecify.annotations.Nullable;
import org.verisim.dataset.types.CallArguments;
import org.verisim.dataset.types.PropertyType;
import org.verisim.values.lexicon.HomeCountry;
import org.verisim.values.lexicon.PlausiblePhrases;
import org.verisim.values.random.SplitMixStream;

/** Generators of names, places and titles. */
final class NameGenerators {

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
                  (row, dice) -> of.country(row, dice).givenName(of.isFemale(row, dice), dice);
              case "lastName" ->
                  (row, dice) -> of.country(row, dice).familyName(of.isFemale(row, dice), dice);
              case "fullName" -> of::fullName;
              case "country" -> (row, dice) -> HomeCountry.byPopulation(dice).name();
              case "city" -> (row, dice) -> of.country(row, dice).city(dice);
              case "company" -> (row, dice) -> of.country(row, dice).company(dice);
              case "title" -> (row, dice) -> PlausiblePhrases.title(dice);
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

  private HomeCountry country(RowCursor row, SplitMixStream dice) {
    return HomeCountry.namedOrAny(country == null ? null : country.read(row), dice);
  }

  private boolean isFemale(RowCursor row, SplitMixStream dice) {
    char initial =
        gender != null && gender.read(row) instanceof String text && !text.isEmpty()
            ? Character.toLowerCase(text.charAt(0))
            : '?';
    return initial == 'f' || initial == 'w' || (initial != 'm' && dice.index(2) == 0);
  }

  private String fullName(RowCursor row, SplitMixStream dice) {
    HomeCountry home = country(row, dice);
    boolean female = isFemale(row, dice);
    return home.givenName(female, dice) + " " + home.familyName(female, dice);
  }

  /** Letters and dots, then the id, so that no two rows share an address. */
  private ValueMaker email(@Nullable PropertyReference owner, boolean onePerRow) {
    return (row, dice) -> {
      String name =
          owner != null && owner.read(row) instanceof String known ? known : fullName(row, dice);
      return PlausiblePhrases.mailbox(name)
          .append(onePerRow ? row.id() : dice.index(10_000))
          .append('@')
          .append(PlausiblePhrases.host(dice))
          .toString();
    };
  }

  private static ValueMaker words(CallArguments call) {
    long fewest = call.count("min", Math.min(3, call.count("max", 3, 10_000)), 10_000);
    long most = call.count("max", fewest + 7, 10_000);
    call.require(fewest <= most, "min is above max; exchange them");
    return (row, dice) -> PlausiblePhrases.words(dice.between(fewest, most), dice);
  }
}
