package org.verisim.run.like;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.verisim.base.Progress;
import org.verisim.base.files.UserPaths;
import org.verisim.charts.page.ReportPage;
import org.verisim.charts.realism.ProfileReport;
import org.verisim.emf.ModelReader;
import org.verisim.realism.compare.SampleModel;
import org.verisim.realism.compare.SampleSet;
import org.verisim.realism.learning.SampleMetrics;
import org.verisim.realism.profile.MetricTargets;
import org.verisim.run.compare.CompareOptions;
import org.verisim.run.compare.ComparisonTask;
import org.verisim.run.domain.LoadedDomain;

/** The page that shows how generated models compare with what they should resemble. */
public record LikeReport(LoadedDomain domain, Path like) {
  /**
   * With samples it is the report of a comparison; with a profile, what the profile can show.
   *
   * @param locate where each model can be read until it has its name
   */
  public ReportPage page(List<Path> models, UnaryOperator<Path> locate, Progress progress) {
    ModelReader reader = new ModelReader(domain.metamodel());
    List<SampleModel> generated =
        models.parallelStream()
            .map(
                file ->
                    new SampleModel(
                        file.toString(), reader.read(locate.apply(file), progress).graph()))
            .toList();
    Path examples = UserPaths.resolve(like, Progress.NONE);
    if (!ProfileFile.isProfile(examples)) {
      ComparisonTask task = new ComparisonTask(domain, CompareOptions.of(examples, List.of()));
      return ComparisonTask.page(
          task.compare(List.of(new SampleSet("generated", generated)), progress), progress);
    }
    List<MetricTargets> measured =
        SampleMetrics.all(
            domain.schema(),
            generated.stream().map(SampleModel::graph).toList(),
            domain.queries().constraints(),
            progress);
    return ProfileReport.of(
        ProfileFile.read(domain.schema(), examples), measured, "Profile " + examples.getFileName());
  }
}
