package org.verisim.api.internal.script.ontology;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.verisim.api.internal.ontology.KnowledgeGraphTask;
import org.verisim.api.internal.script.settings.Constants;
import org.verisim.api.internal.script.settings.Errors;
import org.verisim.api.internal.script.settings.GivenSettings;
import org.verisim.api.internal.script.settings.Places;
import org.verisim.api.internal.script.settings.Product;
import org.verisim.api.internal.script.settings.Work;
import org.verisim.ontology.config.ConfigFile;
import org.verisim.ontology.config.Key;
import org.verisim.ontology.config.Settings;
import org.verisim.vsconfig.task.Phrase;

/** Checks the settings of an ontology task, without making or reading a schema. */
public final class OntologyWork {
  private OntologyWork() {}

  public static Work of(GivenSettings written, Places places, Errors errors) {
    Path schema = written.read(OntologyKeys.SCHEMA, places::file).orElse(null);
    Settings settings =
        written
            .read(OntologyKeys.CONFIG, places::file)
            .map(ConfigFile::read)
            .orElse(Settings.DEFAULTS);
    for (Key key : Key.values()) {
      Settings before = settings;
      settings =
          written
              .read(
                  OntologyKeys.of(key),
                  (value, id) -> before.with(id, text(key, value), value.location()))
              .orElse(before);
    }
    errors.throwIfAny();
    settings.validate(schema == null);
    Settings own = settings;
    return (folder, report, seed, threads, progress) ->
        new Product.KnowledgeGraph(
            new KnowledgeGraphTask(seed == null ? own : own.with(Key.SEED, seed), schema, report)
                .run(folder, progress),
            own.isOn(Key.VERBOSE));
  }

  private static String text(Key key, Phrase value) {
    String text = Constants.text(value, key.id());
    return key.type() == Key.Type.TEXT
        ? text
        : Constants.asNumber(value).map(BigDecimal::toPlainString).orElse(text);
  }
}
