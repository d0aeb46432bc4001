package org.verisim.run.generate;

import java.util.List;
import java.util.Optional;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.run.series.ModelSink;

/** Keeps models in memory, for a search whose results are only a means. */
public record GraphList(List<Graph> graphs) implements ModelSink {
  @Override
  public Draft draft(Graph model, Progress progress) {
    return number -> {
      graphs.add(model);
      return Optional.empty();
    };
  }
}
