package org.verisim.run.like;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.verisim.base.Progress;
import org.verisim.base.files.UserPaths;
import org.verisim.charts.page.ReportPage;
import org.verisim.charts.realism.ProfileReport;
import org.verisim.emf.ModelReader;
import org.verisim.graph.Graph;
import org.verisim.realism.learning.SampleMetrics;
import org.verisim.realism.profile.MetricTargets;
import org.verisim.realism.profile.Profile;
import org.verisim.run.compare.CompareOptions;
import org.verisim.run.compare.ComparisonTask;
import org.verisim.run.domain.LoadedDomain;

/** The page that shows how generated models compare with what they should resemble. */
public record LikeReport(LoadedDomain domain, Path like) {

  /** With samples it is the report of a comparison; with a profile, what the profile can show. */
  public ReportPage page(List<Path> models, Path folder, Progress progress) {
    Path examples = UserPaths.resolve(like, Progress.NONE);
    if (!ProfileFile.isProfile(examples)) {
      CompareOptions.Source generated = new CompareOptions.Source(Optional.of("generated"), folder);
      CompareOptions options =
          new CompareOptions(
              examples, List.of(generated), List.of(), CompareOptions.DEFAULT_RANGES, 0);
      return ComparisonTask.page(new ComparisonTask(domain, options).run(progress), progress);
    }
    ModelReader reader = new ModelReader(domain.metamodel());
    List<Graph> graphs = models.stream().map(file -> reader.read(file, progress).graph()).toList();
    List<MetricTargets> measured =
        SampleMetrics.all(domain.schema(), graphs, domain.queries().constraints(), progress);
    Profile profile = ProfileFile.read(domain.schema(), examples);
    return ProfileReport.of(profile, measured, "Profile " + examples.getFileName());
  }
}
