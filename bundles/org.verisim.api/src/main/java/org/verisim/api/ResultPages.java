package org.verisim.api;

import org.verisim.base.Progress;
import org.verisim.charts.digraph.DigraphReport;
import org.verisim.charts.ontology.KnowledgeGraphReport;
import org.verisim.charts.page.ReportPage;
import org.verisim.run.report.Pages;

/** Lends {@link Pages}, which loads it by name, this package's access to the results. */
final class ResultPages extends Pages {
  static {
    lend(new ResultPages());
  }

  @Override
  protected ReportPage pageOf(Object result, Progress progress) {
    if (result instanceof DigraphComparison digraphs) {
      return DigraphReport.of(digraphs.comparison());
    } else if (result instanceof KnowledgeGraphResult graph) {
      return KnowledgeGraphReport.of(graph.outcome().summary(), graph.outcome().verdict());
    } else if (result instanceof DatasetResult dataset) {
      return dataset.page(progress);
    }
    throw new IllegalArgumentException(result.getClass() + " has no page");
  }
}
