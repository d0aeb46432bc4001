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
import org.verisim.dataset.table.DatasetTable;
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

  /** Has an engine stage the job's parts, so that the folder's next commit brings them in. */
  public static WrittenDataset stage(
      CompiledDataset blueprint,
      DatasetJob job,
      DatasetFolder output,
      PartEngine engine,
      Progress progress) {
    StorageFormat format = StorageFormats.named(job.format(), job.guard());
    List<TablePart> parts = blueprint.parts();
    List<StorageFormat.SideFile> sideFiles = format.sideFiles(parts, output.staging());
    List<String> paths = parts.stream().map(part -> part.path(format.extension())).toList();
    engine.start(progress);
    output.open(
        Stream.concat(
                format.keepsParts() ? paths.stream() : Stream.empty(),
                sideFiles.stream().map(StorageFormat.SideFile::path))
            .toList(),
        blueprint.askedBytes(),
        progress);
    progress.begin("Writing rows", parts.stream().mapToLong(TablePart::rows).sum());
    PartWriter writer = blueprint.writer(job);
    List<PartResult> results;
    List<DatasetFolder.Entry> files = new ArrayList<>();
    try {
      results =
          engine.run(writer, progress).stream()
              .sorted(Comparator.comparingInt(PartResult::index))
              .toList();
      for (PartResult result : results) {
        String path = paths.get(result.index());
        PlanFaults.require(
            Files.exists(output.staging().resolve(path)),
            Location.of(output.path().resolve(path)),
            "this part was written, but is not here; use a folder that every worker shares");
        if (format.keepsParts()) {
          files.add(new DatasetFolder.Entry(path, result.bytes(), result.checksum()));
        }
      }
      files.addAll(engine.writeSideFiles(writer, progress));
    } catch (RuntimeException failure) {
      throw output.explain(failure, progress);
    }
    output.stage(blueprint.populations().stream().map(TableRows::table).toList(), files);
    WrittenDataset outcome =
        new WrittenDataset(
            blueprint,
            output.path(),
            files,
            blueprint.populations().stream()
                .map(rows -> flawsOf(rows.table(), parts, results))
                .toList());
    outcome.warnings().forEach(progress::report);
    return outcome;
  }

  private static TableRows.Flaws flawsOf(
      DatasetTable table, List<TablePart> parts, List<PartResult> results) {
    List<PartResult> own =
        results.stream().filter(result -> parts.get(result.index()).table().equals(table)).toList();
    return new TableRows.Flaws(
        own.stream().mapToLong(PartResult::unmatched).sum(),
        own.stream().mapToLong(PartResult::moved).sum());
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
