package org.verisim.tasks.ontology;

import java.util.List;
import java.util.stream.Stream;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.tasks.settings.SettingKey;

/** The keys of an ontology task: those of the generator's configuration files, and its paths. */
public final class OntologyKeys {
  static final SettingKey CONFIG =
      SettingKey.input(
          "config", "A YAML or JSON configuration to start from; keys here replace its values.");
  static final SettingKey SCHEMA =
      SettingKey.input("schema", "An ontology to make facts for, in place of a generated schema.");

  public static final List<SettingKey> ALL =
      Stream.concat(
              Stream.of(OntologyKey.values()).map(OntologyKeys::of),
              Stream.of(CONFIG, SCHEMA, SettingKey.OUTPUT, SettingKey.REPORT, SettingKey.OVERWRITE))
          .toList();

  private OntologyKeys() {}

  static SettingKey of(OntologyKey key) {
    return SettingKey.choice(
        key.id(), key.description() + " By default, " + key.byDefault() + ".", key.choices());
  }
}
