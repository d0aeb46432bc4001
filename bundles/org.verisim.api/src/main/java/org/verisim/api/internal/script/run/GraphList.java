package org.verisim.api.internal.script.run;

import java.util.List;
import java.util.Optional;
import org.verisim.api.internal.series.ModelSink;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;

/** Keeps models in memory, for a search whose results are only a means. */
record GraphList(List<Graph> graphs) implements ModelSink {
  @Override
  public Draft draft(Graph model, Progress progress) {
    return number -> {
      graphs.add(model);
      return Optional.empty();
    };
  }
}
