package org.verisim.run.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.emf.LoadedModel;
import org.verisim.emf.Metamodel;
import org.verisim.emf.ModelReader;
import org.verisim.realism.compare.SampleModel;

/**
 * Reads sample models in parallel. A sample may break constraints and multiplicities; one whose
 * objects and links cannot all be read would distort the statistics, and is skipped with a warning.
 */
public final class SampleReader {
  private record Attempt(Optional<SampleModel> sample, Optional<Diagnostic> warning) {}

  private SampleReader() {}

  /**
   * The usable models of a folder, or the one in a file, in the order of their names.
   *
   * @throws InputException if there is none
   */
  public static List<SampleModel> read(Metamodel metamodel, Path fileOrFolder, Progress progress) {
    ModelReader reader = new ModelReader(metamodel);
    List<Path> files = reader.find(fileOrFolder, progress);
    progress.begin("Reading", files.size());
    List<Attempt> attempts =
        files.parallelStream().map(file -> attempt(reader, file, progress)).toList();
    attempts.forEach(attempt -> attempt.warning().ifPresent(progress::report));
    List<SampleModel> samples =
        attempts.stream().flatMap(attempt -> attempt.sample().stream()).toList();
    if (samples.isEmpty()) {
      throw new InputException(
          Location.of(fileOrFolder),
          "no model here can be read; check that they are instances of this metamodel");
    }
    return samples;
  }

  /** The files that {@link #read} reads. */
  public static List<Path> files(Metamodel metamodel, Path fileOrFolder) {
    return new ModelReader(metamodel).find(fileOrFolder, Progress.NONE);
  }

  private static Attempt attempt(ModelReader reader, Path file, Progress progress) {
    progress.checkCancelled();
    try {
      LoadedModel model = reader.read(file, progress);
      if (!model.hasWholeStructure()) {
        return skipped(model.faults().get(0));
      }
      if (model.graph().size() == 0) {
        return skipped(Diagnostic.error(Location.of(file), "it holds no object"));
      }
      return new Attempt(
          Optional.of(new SampleModel(file.toString(), model.graph())),
          model.faults().stream()
              .findFirst()
              .map(
                  fault ->
                      Diagnostic.warning(
                          fault.location(),
                          "this model is used without its faulty values: " + fault.message())));
    } catch (InputException unreadable) {
      return skipped(unreadable.diagnostics().get(0));
    } finally {
      progress.worked(1);
    }
  }

  private static Attempt skipped(Diagnostic cause) {
    String message = "this model is skipped: " + cause.message();
    return new Attempt(
        Optional.empty(), Optional.of(Diagnostic.warning(cause.location(), message)));
  }
}
