package org.verisim.tasks.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.verisim.base.ErrorCollector;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.SpellingSuggestions;
import org.verisim.tasks.script.Setting;
import org.verisim.tasks.script.SettingPhrase;

/** The settings of one block. A wrong one is added to the errors and then counts as not given. */
public final class GivenSettings {
  private final Map<String, Setting> given = new LinkedHashMap<>();
  private final ErrorCollector errors;

  public GivenSettings(List<Setting> settings, List<SettingKey> keys, ErrorCollector errors) {
    this.errors = errors;
    List<String> names = keys.stream().map(SettingKey::name).toList();
    errors.each(settings, setting -> add(setting, names));
  }

  private void add(Setting setting, List<String> names) {
    String key = setting.key().value();
    if (!names.contains(key)) {
      throw new InputException(
          setting.key().location(),
          "there is no key '" + key + "' here" + SpellingSuggestions.hint(key, names));
    }
    Setting earlier = given.putIfAbsent(key, setting);
    if (earlier != null) {
      throw repeated(key, setting.key().location(), earlier.key().location());
    }
  }

  public static InputException repeated(String name, Location again, Location first) {
    return new InputException(
        again,
        "'%s' is already given on line %s; remove one of them".formatted(name, first.line()));
  }

  public boolean has(SettingKey key) {
    return given.containsKey(key.name());
  }

  /** Where the key stands, if it is given. */
  public Optional<Location> location(SettingKey key) {
    return Optional.ofNullable(given.get(key.name())).map(setting -> setting.key().location());
  }

  /** Refuses a key that makes no sense beside the others. */
  public void forbid(SettingKey key, String why) {
    location(key).ifPresent(place -> errors.add(place, "'" + key.name() + "' " + why));
  }

  /**
   * The value as a function reads it.
   *
   * @param reader takes the value and the key's name
   */
  public <T> Optional<T> read(SettingKey key, BiFunction<SettingPhrase, String, T> reader) {
    return Optional.ofNullable(given.get(key.name()))
        .flatMap(
            setting ->
                errors.attempt(
                    () ->
                        ErrorCollector.placed(
                            setting.value().location(),
                            () -> reader.apply(setting.value(), key.name()))));
  }

  public Optional<Long> whole(SettingKey key, long min) {
    return read(key, (value, name) -> SettingValues.whole(value, name, min, Long.MAX_VALUE));
  }

  public Optional<Integer> count(SettingKey key, int min) {
    return read(
        key, (value, name) -> (int) SettingValues.whole(value, name, min, Integer.MAX_VALUE));
  }

  public Optional<Long> seed() {
    return whole(SettingKey.SEED, Long.MIN_VALUE);
  }

  public Optional<String> choice(SettingKey key) {
    return read(
        key,
        (value, name) -> {
          String word = SettingValues.text(value, name);
          if (!key.choices().contains(word)) {
            throw new InputException(
                value.location(),
                name + " cannot be '" + word + "'" + SpellingSuggestions.hint(word, key.choices()));
          }
          return word;
        });
  }

  public Optional<Boolean> flag(SettingKey key) {
    return choice(key).map(Boolean::valueOf);
  }
}
