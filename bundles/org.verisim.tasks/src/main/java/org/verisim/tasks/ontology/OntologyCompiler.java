package org.verisim.tasks.ontology;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.verisim.ontology.config.ConfigFile;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;
import org.verisim.run.spec.KnowledgeGraphSpec;
import org.verisim.tasks.script.SettingPhrase;
import org.verisim.tasks.settings.GivenSettings;
import org.verisim.tasks.settings.SettingPaths;
import org.verisim.tasks.settings.SettingValues;
import org.verisim.tasks.settings.TaskSettings;

/** Makes the specification of an ontology task, without making or reading a schema. */
public final class OntologyCompiler {
  private OntologyCompiler() {}

  public static KnowledgeGraphSpec compile(TaskSettings task) {
    GivenSettings written = task.settings();
    SettingPaths places = task.places();
    Path schema = written.read(OntologyKeys.SCHEMA, places::file).orElse(null);
    Path configuration = written.read(OntologyKeys.CONFIG, places::file).orElse(null);
    OntologySettings settings =
        configuration == null ? OntologySettings.DEFAULTS : ConfigFile.read(configuration);
    for (OntologyKey key : OntologyKey.values()) {
      OntologySettings before = settings;
      settings =
          written
              .read(
                  OntologyKeys.of(key),
                  (value, id) -> before.with(id, text(key, value), value.location()))
              .orElse(before);
    }
    Long seed = task.otherSeed();
    return new KnowledgeGraphSpec(
        task.origin(),
        seed == null ? settings : settings.with(OntologyKey.SEED, seed),
        configuration,
        schema,
        task.destination());
  }

  private static String text(OntologyKey key, SettingPhrase value) {
    String text = SettingValues.text(value, key.id());
    return key.type() == OntologyKey.Type.TEXT
        ? text
        : SettingValues.asNumber(value).map(BigDecimal::toPlainString).orElse(text);
  }
}
