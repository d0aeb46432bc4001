package org.verisim.run.dataset;

import java.nio.file.Path;
import org.verisim.base.Diagnostic;
import org.verisim.base.Progress;
import org.verisim.base.output.OwnedFolder;
import org.verisim.charts.dataset.DatasetReport;
import org.verisim.charts.page.ReportPage;
import org.verisim.dataset.engine.CompiledDataset;
import org.verisim.dataset.engine.DatasetFolder;
import org.verisim.dataset.engine.DatasetJob;
import org.verisim.dataset.engine.DatasetPlanner;
import org.verisim.dataset.engine.PartEngine;
import org.verisim.dataset.engine.PartWriter;
import org.verisim.dataset.engine.WrittenDataset;
import org.verisim.dataset.format.StorageFormats;
import org.verisim.dataset.plan.PlanJson;
import org.verisim.dataset.survey.TableSurveyor;
import org.verisim.run.report.ReportFile;
import org.verisim.run.spec.DatasetSpec;

/** Runs a plan from its checks to its report. */
public final class DatasetRunner {
  private DatasetRunner() {}

  public static WrittenDataset run(
      DatasetSpec spec,
      OwnedFolder folder,
      ReportFile report,
      PartEngine engine,
      UserCodeLoader userCode,
      Progress progress) {
    progress.begin("Checking the plan", 0);
    CompiledDataset blueprint =
        DatasetPlanner.prepare(
            spec.plan(),
            StorageFormats.named(spec.format(), spec.guard()),
            userCode.load(spec.jars()),
            progress);
    DatasetFolder output = new DatasetFolder(folder);
    DatasetJob job =
        new DatasetJob(
            PlanJson.write(blueprint.settled()),
            spec.format(),
            spec.guard(),
            output.staging().toString(),
            spec.jars().stream().map(jar -> jar.toAbsolutePath().toString()).toList());
    WrittenDataset outcome = WrittenDataset.stage(blueprint, job, output, engine, progress);
    if (report.isWanted()) {
      progress.begin("Writing the report", 0);
    }
    report.stage(() -> page(outcome, progress), progress);
    folder.commit();
    report.commit();
    return outcome;
  }

  /** Makes a job ready to run in this process, such as a worker of a cluster. */
  public static PartWriter open(DatasetJob job, UserCodeLoader userCode) {
    return DatasetPlanner.open(job, userCode.load(job.jars().stream().map(Path::of).toList()));
  }

  public static ReportPage page(WrittenDataset outcome, Progress progress) {
    return DatasetReport.of(
        outcome.blueprint().settled().name(),
        outcome.blueprint().populations().stream()
            .map(population -> TableSurveyor.survey(population, progress))
            .toList(),
        outcome.warnings().stream().map(Diagnostic::message).toList());
  }
}
