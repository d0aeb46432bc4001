package org.verisim.api.internal.dataset;

import java.nio.file.Path;
import org.verisim.api.internal.compare.ReportFile;
import org.verisim.base.Diagnostic;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.charts.dataset.DatasetReport;
import org.verisim.charts.page.HtmlPage;
import org.verisim.charts.page.Page;
import org.verisim.dataset.engine.Blueprint;
import org.verisim.dataset.engine.Datasets;
import org.verisim.dataset.engine.Job;
import org.verisim.dataset.engine.Outcome;
import org.verisim.dataset.engine.PartWriter;
import org.verisim.dataset.format.Formats;
import org.verisim.dataset.plan.Plan;
import org.verisim.dataset.plan.PlanJson;
import org.verisim.dataset.survey.Surveyor;

/** Runs a plan from its checks to its report. */
public final class DatasetTask {
  private DatasetTask() {}

  public static Outcome run(Plan plan, DatasetOptions options, Path folder, Progress progress) {
    Path report = options.report();
    if (report != null) {
      ReportFile.requireWritable(report);
    }
    progress.begin("Checking the plan", 0);
    Blueprint blueprint =
        Datasets.prepare(
            plan,
            Formats.named(options.format(), options.guard()),
            new UserClasses(options.jars()),
            progress);
    Job job =
        new Job(
            PlanJson.write(blueprint.settled()),
            options.format(),
            options.guard(),
            folder.toAbsolutePath().toString(),
            options.jars().stream().map(jar -> jar.toAbsolutePath().toString()).toList());
    Outcome outcome = Outcome.write(blueprint, job, folder, options.engine(), progress);
    if (report != null) {
      progress.begin("Writing the report", 0);
      AtomicFile.writeText(report, HtmlPage.of(page(outcome, progress), progress));
    }
    return outcome;
  }

  /** Makes a job ready to run in this process, such as a worker of a cluster. */
  public static PartWriter open(Job job) {
    return Datasets.open(job, new UserClasses(job.jars().stream().map(Path::of).toList()));
  }

  public static Page page(Outcome outcome, Progress progress) {
    return DatasetReport.of(
        outcome.blueprint().settled().name(),
        outcome.blueprint().populations().stream()
            .map(population -> Surveyor.survey(population, progress))
            .toList(),
        outcome.warnings().stream().map(Diagnostic::message).toList());
  }
}
