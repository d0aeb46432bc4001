package org.verisim.tasks.read;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.Located;
import org.verisim.base.Location;
import org.verisim.base.SpellingSuggestions;
import org.verisim.run.spec.ElementName;
import org.verisim.run.spec.GuideName;
import org.verisim.run.spec.IgnoredAttribute;
import org.verisim.run.spec.LogLevel;
import org.verisim.tasks.script.ConfigOptions;
import org.verisim.tasks.script.GenerateTask.Realism;
import org.verisim.vsconfig.ast.AstPackage.Literals;
import org.verisim.vsconfig.ast.ConfigEntry;

/** Parses the entries of a {@code config} block. */
final class ConfigReader {
  private static final Pattern IGNORED =
      Pattern.compile("([^\\s.=]+)\\s*\\.\\s*([^\\s.=]+)\\s*=\\s*(.*)", Pattern.DOTALL);

  /** In the order of the choices of {@link ConfigKey#REALISTIC_GUIDANCE}. */
  private static final List<GuideName> GUIDANCES =
      List.of(
          GuideName.COMBINED,
          GuideName.COMBINED_NO_VIO,
          GuideName.OD,
          GuideName.NA,
          GuideName.MPC,
          GuideName.NTD,
          GuideName.VIO);

  private final TokenValues words;
  private final Map<ConfigKey, Located<String>> values = new EnumMap<>(ConfigKey.class);

  /**
   * Looks the keys up.
   *
   * @param obsolete gains the keys that have no effect, since a file gets one note on them all
   */
  ConfigReader(List<ConfigEntry> entries, TokenValues words, List<Located<String>> obsolete) {
    this.words = words;
    for (ConfigEntry entry : entries) {
      Located<String> name = words.text(entry, Literals.CONFIG_ENTRY__KEY);
      Optional<ConfigKey> key = ConfigKey.ofConfig(name.value());
      if (key.isEmpty()) {
        warn(name, "is unknown and has no effect" + advice(name.value()));
      } else if (key.get().place() == ConfigKey.Place.OBSOLETE_OPTION) {
        obsolete.add(name);
      } else if (values.put(key.get(), words.text(entry, Literals.CONFIG_ENTRY__VALUE)) != null) {
        warn(name, "is given twice, and the last one counts; remove the other");
      }
    }
  }

  private void warn(Located<String> name, String complaint) {
    words.report(
        Diagnostic.warning(name.location(), "the option '" + name.value() + "' " + complaint));
  }

  private static String advice(String name) {
    if (ConfigKey.ofTask(name).isPresent()) {
      return "; move it out of the config block, into the task";
    }
    boolean near = SpellingSuggestions.nearest(name, spellings(true)).isPresent();
    return SpellingSuggestions.hint(name, spellings(near));
  }

  private static List<String> spellings(boolean obsoleteToo) {
    return ConfigKey.options().stream()
        .filter(key -> obsoleteToo || key.place() != ConfigKey.Place.OBSOLETE_OPTION)
        .map(ConfigKey::spelling)
        .toList();
  }

  ConfigOptions options() {
    Located<Integer> seconds = number(ConfigKey.RUNTIME, 1);
    Located<String> level = values.get(ConfigKey.LOG_LEVEL);
    return new ConfigOptions(
        seconds == null
            ? null
            : new Located<>(Duration.ofSeconds(seconds.value()), seconds.location()),
        number(ConfigKey.MEMORY, 1),
        level == null
            ? LogLevel.NONE
            : words.constant(level, "log-level", LogLevel.values()).value(),
        number(ConfigKey.DIVERSITY_RANGE, 0),
        ignoredAttributes(),
        flag(ConfigKey.OPTIONAL_WF));
  }

  /** Adds this block's options on realism to a task's own entries, which win. */
  Realism realism(
      @Nullable Located<String> like,
      @Nullable Located<GuideName> guide,
      Located<Integer> representatives) {
    Located<String> guidance = values.get(ConfigKey.REALISTIC_GUIDANCE);
    Located<GuideName> translated =
        guidance == null
            ? null
            : new Located<>(
                GUIDANCES.get(choice(ConfigKey.REALISTIC_GUIDANCE, guidance)), guidance.location());
    return new Realism(
        like,
        guide != null ? guide : translated,
        representatives,
        values.get(ConfigKey.DOMAIN),
        flag(ConfigKey.ALLOW_MUST_VIOLATIONS));
  }

  private @Nullable Located<Integer> number(ConfigKey key, int min) {
    Located<String> word = values.get(key);
    return word == null
        ? null
        : new Located<>(words.atLeast(min, word, key.spelling()), word.location());
  }

  private boolean flag(ConfigKey key) {
    Located<String> word = values.get(key);
    return word != null && Boolean.parseBoolean(key.choices().get(choice(key, word)));
  }

  private int choice(ConfigKey key, Located<String> word) {
    return words.choice(word, key.spelling(), key.choices());
  }

  private List<IgnoredAttribute> ignoredAttributes() {
    Located<String> list = values.get(ConfigKey.IGNORED_ATTRIBUTES);
    if (list == null) {
      return List.of();
    }
    Location location = list.location();
    List<IgnoredAttribute> ignored = new ArrayList<>();
    for (String item : list.value().split(",", -1)) {
      Matcher parts = IGNORED.matcher(item.strip());
      if (parts.matches()) {
        Located<String> type = new Located<>(parts.group(1), location);
        Located<String> attribute =
            parts.group(2).equals("*") ? null : new Located<>(parts.group(2), location);
        String value = parts.group(3).equals("*") ? null : parts.group(3);
        ignored.add(new IgnoredAttribute(new ElementName(null, type, attribute), value));
      } else if (!item.isBlank()) {
        words.error(location, "cannot ignore '" + item.strip() + "'; write Class.attribute=*");
      }
    }
    return List.copyOf(ignored);
  }
}
