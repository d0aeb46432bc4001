package org.verisim.ui.jobs;

import java.nio.file.Path;

/** The view that charts a result of the API. The charts' plug-in, which builds on this, has it. */
public interface ResultView {
  String ID = "org.verisim.ui.charts.report";

  /**
   * Shows a comparison of digraphs, a knowledge graph or a dataset.
   *
   * @param folder where it was written; it replaces an earlier result of that folder
   */
  void show(Path folder, Object result);
}
