package org.verisim.run.script.resolve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;
import org.verisim.run.script.dataset.DatasetKeys;
import org.verisim.run.script.dataset.DatasetWork;
import org.verisim.run.script.digraph.DigraphKeys;
import org.verisim.run.script.digraph.DigraphWork;
import org.verisim.run.script.ontology.OntologyKeys;
import org.verisim.run.script.ontology.OntologyWork;
import org.verisim.run.script.settings.ErrorCollector;
import org.verisim.run.script.settings.GivenSettings;
import org.verisim.run.script.settings.Places;
import org.verisim.run.script.settings.SettingKey;
import org.verisim.run.script.settings.Work;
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
    ErrorCollector errors = new ErrorCollector();
    Kind kind = Kind.of(task);
    GivenSettings settings = new GivenSettings(task.settings(), kind.keys(), errors);
    Located<String> output = settings.read(SettingKey.OUTPUT, places::written).orElse(null);
    Located<String> report = settings.read(SettingKey.REPORT, places::written).orElse(null);
    List<Work> work =
        errors.map(
            List.of(kind),
            checked ->
                ErrorCollector.placed(
                    task.location(), () -> checked.check().of(settings, places, errors)));
    errors.throwIfAny();
    return new DirectTask(number, task.location(), kind.product(), output, report, work.get(0));
  }

  private interface Check {
    Work of(GivenSettings settings, Places places, ErrorCollector errors);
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
