package org.verisim.api.internal.script.resolve;

import java.nio.file.Path;
import java.util.Optional;
import org.verisim.api.internal.domain.LoadedDomain;
import org.verisim.api.internal.like.Examples;
import org.verisim.api.internal.like.LikeOptions;
import org.verisim.api.internal.script.paths.ScriptPaths;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.vsconfig.task.GenerateTask;
import org.verisim.vsconfig.task.Guide;
import org.verisim.vsconfig.task.Located;

/** Finds what a task's models should resemble. */
final class Imitations {
  private Imitations() {}

  /** The examples that {@code like} names, or else the VIATRA Solver's option {@code domain}. */
  static Optional<Examples> examples(
      GenerateTask.Realism realism, LoadedDomain domain, ScriptPaths paths, Progress progress) {
    Located<String> like = realism.like();
    Located<Guide> guide = realism.guide();
    Located<String> name = realism.domain();
    if (like != null) {
      return Optional.of(Examples.read(domain, paths.input(like, progress), progress));
    } else if (guide == null) {
      return Optional.empty();
    } else if (name == null) {
      throw new InputException(
          guide.location(),
          "a guide needs examples; add like = \"...\" with a folder of samples or a profile");
    }
    Path folder = paths.input(new Located<>("data/" + name.value(), name.location()), progress);
    return Optional.of(Examples.Picked.read(domain, folder, progress));
  }

  static LikeOptions options(GenerateTask.Realism realism) {
    Located<Guide> guide = realism.guide();
    return new LikeOptions(
        guide == null ? Guide.LEARNED : guide.value(), 1, realism.allowMustViolations());
  }
}
