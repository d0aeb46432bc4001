package org.verisim.run.script.ontology;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.verisim.ontology.config.ConfigFile;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;
import org.verisim.run.ontology.KnowledgeGraphTask;
import org.verisim.run.script.settings.ErrorCollector;
import org.verisim.run.script.settings.GivenSettings;
import org.verisim.run.script.settings.Places;
import org.verisim.run.script.settings.Product;
import org.verisim.run.script.settings.SettingValues;
import org.verisim.run.script.settings.Work;
import org.verisim.vsconfig.task.SettingPhrase;

/** Checks the settings of an ontology task, without making or reading a schema. */
public final class OntologyWork {
  private OntologyWork() {}

  public static Work of(GivenSettings written, Places places, ErrorCollector errors) {
    Path schema = written.read(OntologyKeys.SCHEMA, places::file).orElse(null);
    OntologySettings settings =
        written
            .read(OntologyKeys.CONFIG, places::file)
            .map(ConfigFile::read)
            .orElse(OntologySettings.DEFAULTS);
    for (OntologyKey key : OntologyKey.values()) {
      OntologySettings before = settings;
      settings =
          written
              .read(
                  OntologyKeys.of(key),
                  (value, id) -> before.with(id, text(key, value), value.location()))
              .orElse(before);
    }
    errors.throwIfAny();
    settings.validate(schema == null);
    OntologySettings own = settings;
    return (folder, report, seed, threads, userCode, progress) ->
        new Product.KnowledgeGraph(
            new KnowledgeGraphTask(
                    seed == null ? own : own.with(OntologyKey.SEED, seed), schema, report)
                .run(folder, progress),
            own.isOn(OntologyKey.VERBOSE));
  }

  private static String text(OntologyKey key, SettingPhrase value) {
    String text = SettingValues.text(value, key.id());
    return key.type() == OntologyKey.Type.TEXT
        ? text
        : SettingValues.asNumber(value).map(BigDecimal::toPlainString).orElse(text);
  }
}
