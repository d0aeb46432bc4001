package org.verisim.values.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.values.random.GuideTable;
import org.verisim.values.random.SplitMixStream;

/** The built-in names, places and words, read from {@code lexicon.txt} when first needed. */
public final class NameLexicon {
  public static final NameLexicon BUILT_IN = new NameLexicon();

  /** Words of which the earlier are somewhat more common. */
  public record Words(List<String> all, GuideTable weights) {
    static Words of(String line) {
      List<String> all =
          Arrays.stream(line.split(" ", -1)).map(word -> word.replace('_', ' ')).toList();
      return new Words(all, GuideTable.zipf(all.size(), 0.4));
    }

    public String draw(SplitMixStream dice) {
      return all.get(weights.draw(dice));
    }
  }

  /** Some languages give women another form of the family name. */
  public record Country(
      String name,
      String companyForm,
      Words female,
      Words male,
      Words femaleFamily,
      Words maleFamily,
      Words cities) {}

  private final Map<String, String> lines = new HashMap<>();
  private final List<Country> countries = new ArrayList<>();
  private final Map<String, Country> byName = new HashMap<>();
  private final GuideTable populations;

  private NameLexicon() {
    try (BufferedReader reader =
        new BufferedReader(
            new InputStreamReader(
                Objects.requireNonNull(NameLexicon.class.getResourceAsStream("lexicon.txt")),
                UTF_8))) {
      reader
          .lines()
          .filter(line -> line.contains(": ") && !line.startsWith("#"))
          .map(line -> line.split(": ", 2))
          .forEach(pair -> lines.put(pair[0], pair[1]));
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
    populations =
        new GuideTable(words("countries").all().stream().mapToDouble(this::addCountry).toArray());
  }

  private double addCountry(String code) {
    List<String> head = words(code).all();
    Country country =
        new Country(
            head.get(2),
            head.get(1),
            words(code + " female"),
            words(code + " male"),
            Words.of(line(code + " family").replaceAll("[^ /]+/", "")),
            Words.of(line(code + " family").replaceAll("/[^ ]+", "")),
            words(code + " cities"));
    countries.add(country);
    Stream.concat(Stream.of(code), head.stream().skip(2))
        .forEach(
            name -> {
              byName.put(name, country);
              byName.put(simplified(name), country);
            });
    return Double.parseDouble(head.get(0));
  }

  private String line(String key) {
    return Objects.requireNonNull(lines.get(key), key);
  }

  public Words words(String key) {
    return Words.of(line(key));
  }

  /** By population. */
  public Country anyCountry(SplitMixStream dice) {
    return countries.get(populations.draw(dice));
  }

  /** The one of that name, or any if it is not known. */
  public Country country(@Nullable Object name, SplitMixStream dice) {
    Country country = name == null ? null : byName.get(name.toString());
    if (country == null && name != null) {
      country = byName.get(simplified(name.toString()));
    }
    return country == null ? countries.get(dice.index(countries.size())) : country;
  }

  private static String simplified(String name) {
    return name.toLowerCase(Locale.ROOT).replace(" ", "").replace("_", "");
  }
}
