package org.verisim.api;

import java.nio.file.Path;
import java.util.Map;
import org.verisim.run.series.SeriesResult;

/** A valid model that was written to a file. */
public final class GeneratedModel {
  private final SeriesResult.Model model;

  GeneratedModel(SeriesResult.Model model) {
    this.model = model;
  }

  /** Returns its file. */
  public Path file() {
    return model.file().orElseThrow();
  }

  /** Returns the number of its objects. */
  public int nodes() {
    return model.size();
  }

  /** Returns how many objects of exactly each class it has. Absent classes are left out. */
  public Map<String, Integer> classCounts() {
    return model.classCounts();
  }

  @Override
  public String toString() {
    return file() + " (" + nodes() + " objects)";
  }
}
