package org.verisim.api.internal.ontology;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.ontology.Summary;
import org.verisim.ontology.Verdict;
import org.verisim.ontology.config.Settings;

/**
 * One knowledge graph to make.
 *
 * @param schema an ontology to make facts for, in place of a generated one
 * @param report the HTML page to write, if any
 */
public record KnowledgeGraphTask(Settings settings, @Nullable Path schema, @Nullable Path report) {
  /** What a task left behind. */
  public record Outcome(
      List<Path> files, Summary summary, Verdict verdict, List<String> unhonoured) {}

  /** Runs it, on the threads of the calling pool. */
  public Outcome run(Path folder, Progress progress) {
    settings.validate(schema == null);
    throw new UnsupportedOperationException();
  }
}
