package org.verisim.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.verisim.dataset.engine.TableRows;
import org.verisim.dataset.engine.WrittenDataset;
import org.verisim.run.dataset.DatasetRunner;
import org.verisim.run.pipeline.TaskProduct;
import org.verisim.run.report.ResultPages;

/** What a {@link DatasetGenerator} wrote. */
public final class DatasetResult {
  private final WrittenDataset outcome;
  private final Duration elapsed;

  DatasetResult(TaskProduct.Dataset made) {
    outcome = made.outcome();
    elapsed = made.elapsed();
    ResultPages.attach(this, progress -> DatasetRunner.page(made.outcome(), progress));
  }

  /** Returns the output folder. */
  public Path folder() {
    return outcome.folder();
  }

  /** Returns the number of nodes of each type, in the plan's order. */
  public Map<String, Long> nodes() {
    return rows(false);
  }

  /** Returns the number of edges of each type, in the plan's order. */
  public Map<String, Long> edges() {
    return rows(true);
  }

  /** Returns the files that hold the dataset, without its manifest. */
  public List<Path> files() {
    return outcome.files().stream().map(file -> folder().resolve(file.path())).toList();
  }

  /** Returns the size of those files together. */
  public long bytes() {
    return outcome.bytes();
  }

  /** Returns how long it took. */
  public Duration elapsed() {
    return elapsed;
  }

  private Map<String, Long> rows(boolean edges) {
    Map<String, Long> rows = new LinkedHashMap<>();
    outcome.blueprint().populations().stream()
        .map(TableRows::table)
        .filter(table -> table.isEdges() == edges)
        .forEach(table -> rows.put(table.name(), table.rows()));
    return Collections.unmodifiableMap(rows);
  }
}
