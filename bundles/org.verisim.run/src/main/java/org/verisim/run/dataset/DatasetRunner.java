package org.verisim.run.dataset;

import java.nio.file.Path;
import org.verisim.base.Diagnostic;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.charts.dataset.DatasetReport;
import org.verisim.charts.page.HtmlPage;
import org.verisim.charts.page.ReportPage;
import org.verisim.dataset.engine.CompiledDataset;
import org.verisim.dataset.engine.DatasetJob;
import org.verisim.dataset.engine.DatasetPlanner;
import org.verisim.dataset.engine.PartWriter;
import org.verisim.dataset.engine.WrittenDataset;
import org.verisim.dataset.format.StorageFormats;
import org.verisim.dataset.plan.DatasetPlan;
import org.verisim.dataset.plan.PlanJson;
import org.verisim.dataset.survey.TableSurveyor;
import org.verisim.run.compare.ReportFile;

/** Runs a plan from its checks to its report. */
public final class DatasetRunner {
  private DatasetRunner() {}

  public static WrittenDataset run(
      DatasetPlan plan, DatasetOptions options, Path folder, Progress progress) {
    Path report = options.report();
    if (report != null) {
      ReportFile.requireWritable(report);
    }
    progress.begin("Checking the plan", 0);
    CompiledDataset blueprint =
        DatasetPlanner.prepare(
            plan,
            StorageFormats.named(options.format(), options.guard()),
            options.userCode().load(options.jars()),
            progress);
    DatasetJob job =
        new DatasetJob(
            PlanJson.write(blueprint.settled()),
            options.format(),
            options.guard(),
            folder.toAbsolutePath().toString(),
            options.jars().stream().map(jar -> jar.toAbsolutePath().toString()).toList());
    WrittenDataset outcome =
        WrittenDataset.write(blueprint, job, folder, options.engine(), progress);
    if (report != null) {
      progress.begin("Writing the report", 0);
      AtomicFile.writeText(report, HtmlPage.of(page(outcome, progress), progress));
    }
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
