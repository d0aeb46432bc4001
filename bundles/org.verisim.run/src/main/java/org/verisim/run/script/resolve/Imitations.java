package org.verisim.run.script.resolve;

import java.nio.file.Path;
import java.util.Optional;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.run.like.LikeOptions;
import org.verisim.run.like.ReferenceModels;
import org.verisim.run.script.paths.ScriptPaths;
import org.verisim.vsconfig.task.GenerateTask;
import org.verisim.vsconfig.task.GuideName;
import org.verisim.vsconfig.task.Located;

/** Finds what a task's models should resemble. */
final class Imitations {
  private Imitations() {}

  /** The examples that {@code like} names, or else the VIATRA Solver's option {@code domain}. */
  static Optional<ReferenceModels> examples(
      GenerateTask.Realism realism, LoadedDomain domain, ScriptPaths paths, Progress progress) {
    Located<String> like = realism.like();
    Located<GuideName> guide = realism.guide();
    Located<String> name = realism.domain();
    if (like != null) {
      return Optional.of(ReferenceModels.read(domain, paths.input(like, progress), progress));
    } else if (guide == null) {
      return Optional.empty();
    } else if (name == null) {
      throw new InputException(
          guide.location(),
          "a guide needs examples; add like = \"...\" with a folder of samples or a profile");
    }
    Path folder = paths.input(new Located<>("data/" + name.value(), name.location()), progress);
    return Optional.of(ReferenceModels.Picked.read(domain, folder, progress));
  }

  static LikeOptions options(GenerateTask.Realism realism) {
    Located<GuideName> guide = realism.guide();
    return new LikeOptions(
        guide == null ? GuideName.LEARNED : guide.value(), 1, realism.allowMustViolations());
  }
}
