package org.verisim.api.internal.script.resolve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.api.internal.script.dataset.DatasetKeys;
import org.verisim.api.internal.script.dataset.DatasetWork;
import org.verisim.api.internal.script.digraph.DigraphKeys;
import org.verisim.api.internal.script.digraph.DigraphWork;
import org.verisim.api.internal.script.ontology.OntologyKeys;
import org.verisim.api.internal.script.ontology.OntologyWork;
import org.verisim.api.internal.script.settings.Errors;
import org.verisim.api.internal.script.settings.GivenSettings;
import org.verisim.api.internal.script.settings.Places;
import org.verisim.api.internal.script.settings.SettingKey;
import org.verisim.api.internal.script.settings.Work;
import org.verisim.base.Location;
import org.verisim.vsconfig.task.DatasetTask;
import org.verisim.vsconfig.task.DigraphTask;
import org.verisim.vsconfig.task.Located;
import org.verisim.vsconfig.task.SettingsTask;

/**
 * A task that needs no solver: a digraph, ontology or dataset task.
 *
 * @param product what it makes, which ends the name of its default folder
 */
public record DirectTask(
    int number,
    Location location,
    String product,
    @Nullable Located<String> output,
    @Nullable Located<String> report,
    Work work)
    implements Step {

  /** Checks a task, and reports all the errors that it can at once. */
  static DirectTask of(int number, SettingsTask task, Places places) {
    Errors errors = new Errors();
    Kind kind = Kind.of(task);
    GivenSettings settings = new GivenSettings(task.settings(), kind.keys(), errors);
    Located<String> output = settings.read(SettingKey.OUTPUT, places::written).orElse(null);
    Located<String> report = settings.read(SettingKey.REPORT, places::written).orElse(null);
    List<Work> work =
        errors.map(
            List.of(kind),
            checked ->
                Errors.placed(task.location(), () -> checked.check().of(settings, places, errors)));
    errors.throwIfAny();
    return new DirectTask(number, task.location(), kind.product(), output, report, work.get(0));
  }

  private interface Check {
    Work of(GivenSettings settings, Places places, Errors errors);
  }

  private record Kind(String product, List<SettingKey> keys, Check check) {
    static Kind of(SettingsTask task) {
      if (task instanceof DatasetTask dataset) {
        return new Kind(
            "dataset",
            DatasetKeys.OF_TASK,
            (settings, places, errors) -> DatasetWork.of(dataset, settings, places, errors));
      }
      return task instanceof DigraphTask
          ? new Kind("digraphs", DigraphKeys.ALL, DigraphWork::of)
          : new Kind("ontology", OntologyKeys.ALL, OntologyWork::of);
    }
  }
}
