package org.verisim.run.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.base.output.NumberedOutput;
import org.verisim.base.output.OwnedFolder;
import org.verisim.base.output.StagedFile;

/**
 * All that one task writes into its folder of models: one series, or one for each run and each
 * constraint to break. They replace the earlier output together.
 */
public final class ModelOutput {
  /** What claims are made as. All these files are signed, so no ledger of that name is written. */
  public static final String KIND = "models";

  /** What marks a model of a run that was cut short, which must not replace an earlier one. */
  static final String KEPT_BESIDE = ".new";

  private final NumberedOutput files;
  private final OwnedFolder folder;
  private final ModelWriter format;
  private final boolean pictures;
  private final List<ModelFolder> series = new ArrayList<>();
  private final Set<String> attachments = new HashSet<>();

  /** With pictures, small models are drawn too. */
  public ModelOutput(OwnedFolder folder, ModelWriter format, boolean pictures) {
    this.folder = folder;
    this.files = new NumberedOutput(folder);
    this.format = format;
    this.pictures = pictures;
    recogniseSignatures(folder);
  }

  /** Lets a folder know the files that record their own checksum. */
  public static void recogniseSignatures(OwnedFolder folder) {
    folder.recognise(
        (name, progress) -> FileSignature.isAnyOn(folder.path().resolve(name), progress));
  }

  /**
   * Announces a series, and refuses if a file of the user's is in its way. All are announced before
   * the first begins.
   *
   * @param stem what comes before a model's number, such as {@code run2/2_}
   */
  public ModelFolder series(String stem, int count, Progress progress) {
    ModelFolder one = new ModelFolder(files, stem, format, pictures, this::attach);
    one.expect(count, progress);
    series.add(one);
    return one;
  }

  private synchronized boolean attach(String name, AtomicFile.Content content) {
    if (!folder.isReplaceable(name, Progress.NONE)) {
      return false;
    }
    if (attachments.add(name)) {
      files.add(name, folder.stageSigned(name, content, Progress.NONE));
    }
    return true;
  }

  /** Where a model can be read before the output has ended. */
  public Path locate(Path model) {
    return files.locate(model);
  }

  /**
   * Ends the output.
   *
   * @param whole false if the task was cut short; an earlier output then stays as it is
   * @return where each model's file has gone
   */
  public UnaryOperator<Path> finish(boolean whole, Progress progress) {
    Map<String, StagedFile> waiting = files.waiting();
    if (whole
        || waiting.entrySet().stream()
            .noneMatch(file -> folder.wouldReplace(file.getKey(), file.getValue()))) {
      if (whole) {
        series.forEach(ModelFolder::removeModelsKeptBeside);
      }
      files.commit();
      if (whole) {
        series.forEach(one -> one.warnOfEarlierModels(progress));
      }
      return file -> file;
    }
    Map<Path, Path> moved = new HashMap<>();
    waiting.forEach(
        (name, file) -> {
          if (!attachments.contains(name)) {
            String beside = freeNameBeside(name);
            folder.put(beside, file);
            moved.put(folder.path().resolve(name), folder.path().resolve(beside));
          } else if (folder.isFree(name) && !ModelFolder.isPicture(name)) {
            folder.put(name, file);
          }
        });
    folder.commit();
    progress.report(
        Diagnostic.warning(
            Location.of(folder.path()),
            "the run was cut short, so the earlier models stay; those that it finished end in "
                + KEPT_BESIDE));
    return file -> moved.getOrDefault(file, file);
  }

  private String freeNameBeside(String name) {
    String beside = name + KEPT_BESIDE;
    while (!folder.isFree(beside) && !folder.isOurs(beside, Progress.NONE)) {
      beside += KEPT_BESIDE;
    }
    return beside;
  }
}
