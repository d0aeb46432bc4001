package org.verisim.dataset.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.dataset.format.StorageFormat;
import org.verisim.dataset.format.StorageFormats;
import org.verisim.dataset.table.TablePart;
import org.verisim.dataset.types.PlanFaults;
import org.verisim.dataset.wiring.EdgeType;

/**
 * A dataset that has been written.
 *
 * @param flaws for each population, summed over its parts
 */
public record WrittenDataset(
    CompiledDataset blueprint,
    Path folder,
    List<DatasetFolder.Entry> files,
    List<TableRows.Flaws> flaws) {
  /** Below these shares of the edges, flaws are the noise of rounding. */
  private static final double NOTABLE_MISMATCH = 0.02;

  private static final double NOTABLE_MOVES = 0.01;

  /** Has an engine write the job's parts, between marking the folder and completing it. */
  public static WrittenDataset write(
      CompiledDataset blueprint,
      DatasetJob job,
      Path folder,
      PartEngine engine,
      Progress progress) {
    StorageFormat format = StorageFormats.named(job.format(), job.guard());
    List<TablePart> parts = blueprint.parts();
    List<StorageFormat.SideFile> sideFiles = format.sideFiles(parts, folder);
    List<String> paths = parts.stream().map(part -> part.path(format.extension())).toList();
    DatasetFolder output = new DatasetFolder(folder);
    engine.start(progress);
    output.open(
        Stream.concat(paths.stream(), sideFiles.stream().map(StorageFormat.SideFile::path))
            .toList(),
        progress);
    progress.begin("Writing rows", parts.stream().mapToLong(TablePart::rows).sum());
    PartWriter writer = blueprint.writer(job);
    List<PartResult> results;
    try {
      results =
          engine.run(writer, progress).stream()
              .sorted(Comparator.comparingInt(PartResult::index))
              .toList();
    } catch (RuntimeException failure) {
      progress.report(
          Diagnostic.warning(
              Location.of(folder),
              "the dataset is not whole, and is marked " + DatasetFolder.MARKER));
      throw failure;
    }
    List<DatasetFolder.Entry> files = new ArrayList<>();
    results.forEach(
        result ->
            files.add(
                new DatasetFolder.Entry(
                    paths.get(result.index()), result.bytes(), result.checksum())));
    for (String path : paths) {
      PlanFaults.require(
          Files.exists(folder.resolve(path)),
          Location.of(folder.resolve(path)),
          "this part was written, but is not here; use a folder that every worker shares");
    }
    files.addAll(engine.writeSideFiles(writer, progress));
    if (!format.keepsParts()) {
      paths.forEach(output::delete);
      files.subList(0, paths.size()).clear();
    }
    output.close(blueprint.populations().stream().map(TableRows::table).toList(), files);
    WrittenDataset outcome =
        new WrittenDataset(
            blueprint,
            folder,
            files,
            blueprint.populations().stream()
                .map(
                    population -> {
                      List<PartResult> own =
                          results.stream()
                              .filter(
                                  result ->
                                      parts.get(result.index()).table().equals(population.table()))
                              .toList();
                      return new TableRows.Flaws(
                          own.stream().mapToLong(PartResult::unmatched).sum(),
                          own.stream().mapToLong(PartResult::moved).sum());
                    })
                .toList());
    outcome.warnings().forEach(progress::report);
    return outcome;
  }

  public long bytes() {
    return files.stream().mapToLong(DatasetFolder.Entry::bytes).sum();
  }

  /** Where the dataset is valid, but not distributed as asked. */
  public List<Diagnostic> warnings() {
    List<Diagnostic> warnings = new ArrayList<>();
    for (int i = 0; i < flaws.size(); i++) {
      TableRows population = blueprint.populations().get(i);
      EdgeType edges = population.edges();
      double rows = (double) Math.max(1, population.table().rows());
      long unmatched = flaws.get(i).unmatched();
      long moved = flaws.get(i).moved();
      if (edges != null && unmatched > 1 && unmatched / rows > NOTABLE_MISMATCH) {
        warnings.add(
            Diagnostic.warning(
                edges.joint().orElseThrow().match().location(),
                String.format(
                    Locale.ROOT,
                    "%.1f%% of the '%s' edges miss the match, as degrees and constraints come first; make the two properties' distributions agree with it",
                    100.0 * (double) unmatched / rows,
                    population.table().name())));
      }
      if (moved / rows > NOTABLE_MOVES) {
        warnings.add(
            Diagnostic.warning(
                population.location(),
                String.format(
                    Locale.ROOT,
                    "%.1f%% of the '%s' edges went to other nodes to keep a constraint or to avoid a repeat, so degrees differ from those asked for",
                    100.0 * (double) moved / rows,
                    population.table().name())));
      }
    }
    return warnings;
  }
}
