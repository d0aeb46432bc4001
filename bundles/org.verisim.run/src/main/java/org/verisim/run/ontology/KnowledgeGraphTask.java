package org.verisim.run.ontology;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.charts.ontology.KnowledgeGraphReport;
import org.verisim.charts.page.HtmlPage;
import org.verisim.ontology.GraphSummary;
import org.verisim.ontology.GraphSurvey;
import org.verisim.ontology.KeyMeasure;
import org.verisim.ontology.KnowledgeGraph;
import org.verisim.ontology.ReasonerVerdict;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;
import org.verisim.ontology.owl.HermitReasoner;
import org.verisim.ontology.owl.UserOntology;
import org.verisim.ontology.schema.SchemaGenerator;
import org.verisim.ontology.write.GraphFiles;
import org.verisim.run.compare.ReportFile;
import org.verisim.run.output.LedgerFolder;
import org.verisim.run.series.TimeLimit;

/**
 * One knowledge graph to make.
 *
 * @param schema an ontology to make facts for, in place of a generated one
 * @param report the HTML page to write, if any
 */
public record KnowledgeGraphTask(
    OntologySettings settings, @Nullable Path schema, @Nullable Path report) {
  private static final int MOST_AXIOMS_SHOWN = 20;

  /** What a task left behind. */
  public record Outcome(
      List<Path> files, GraphSummary summary, ReasonerVerdict verdict, List<String> unhonoured) {}

  /** Runs it, on the threads of the calling pool. Every refusal comes before the first file. */
  public Outcome run(Path folder, Progress progress) {
    settings.validate(schema == null);
    if (report != null) {
      ReportFile.requireWritable(report);
    }
    LedgerFolder output =
        new LedgerFolder(folder, "knowledge-graph", Stream.ofNullable(schema).toList());
    // Facts may go beside the schema that they are made for.
    List<String> names =
        GraphFiles.names(settings).stream()
            .filter(name -> !(name.startsWith("schema.") && output.isInput(folder.resolve(name))))
            .toList();
    names.forEach(output::requireReplaceable);

    UserOntology own = schema == null ? null : read(schema, progress);
    List<String> unhonoured = own == null ? List.of() : own.unhonoured();
    KnowledgeGraph graph =
        KnowledgeGraph.generate(
            own == null ? SchemaGenerator.generate(settings, progress) : own.ontology(),
            settings,
            progress);
    GraphSummary summary = GraphSurvey.of(graph, own == null);
    warnOfShortfalls(summary, progress);

    progress.begin("Writing", summary.triples());
    GraphFiles files = new GraphFiles(graph, summary, unhonoured, progress);
    Map<String, AtomicFile.Content> contents = new LinkedHashMap<>();
    names.forEach(name -> contents.put(name, files.content(name)));
    output.write(contents);
    output.close(progress);

    ReasonerVerdict verdict =
        settings.isOn(OntologyKey.KG_CHECK_REASONER)
            ? reason(graph, own, progress)
            : ReasonerVerdict.NOT_ASKED;
    if (report != null) {
      AtomicFile.writeText(
          report, HtmlPage.of(KnowledgeGraphReport.of(summary, verdict), progress));
    }
    return new Outcome(
        Stream.concat(names.stream().map(folder::resolve), Stream.ofNullable(report)).toList(),
        summary,
        verdict,
        unhonoured);
  }

  private UserOntology read(Path file, Progress progress) {
    progress.begin("Reading the ontology", 0);
    UserOntology own = UserOntology.read(file, settings.text(OntologyKey.NAMESPACE));
    if (own.ontology().relations().isEmpty()
        && settings.whole(OntologyKey.NUM_ENTITIES) > 0
        && settings.whole(OntologyKey.NUM_TRIPLES) > 0) {
      throw new InputException(
          Location.of(file),
          "this declares no owl:ObjectProperty to make triples with; add one, or set num_triples to 0");
    }
    List<String> axioms = own.unhonoured();
    axioms.stream()
        .limit(MOST_AXIOMS_SHOWN)
        .forEach(axiom -> warn(progress, Location.of(file), "not honoured: " + axiom));
    if (axioms.size() > MOST_AXIOMS_SHOWN) {
      warn(
          progress,
          Location.of(file),
          axioms.size() + " axioms in all are not honoured; kg_info.json lists them");
    }
    return own;
  }

  private void warnOfShortfalls(GraphSummary summary, Progress progress) {
    for (KeyMeasure missed :
        summary.measures().stream().filter(measure -> !measure.isMet()).toList()) {
      warn(
          progress,
          settings.place(missed.key()),
          String.format(
              Locale.ROOT,
              "%s came out at %.2f, not %.2f; it %s",
              missed.key(),
              missed.achieved(),
              missed.asked(),
              missed.rivals()));
    }
    List<String> unused =
        summary.relations().stream()
            .filter(relation -> relation.count() == 0)
            .map(GraphSummary.Count::name)
            .toList();
    if (summary.triples() > 0 && !unused.isEmpty()) {
      warn(
          progress,
          settings.place(OntologyKey.NUM_TRIPLES),
          "relations with no triple: %s, such as %s; %s"
              .formatted(
                  unused.size(),
                  unused.get(0),
                  summary.triples() < summary.relations().size()
                      ? "raise num_triples"
                      : "no entities fit its axioms; check those, or raise num_entities"));
    }
    if (summary.triples() > 0 && summary.unlinked() > 0) {
      warn(
          progress,
          settings.place(OntologyKey.NUM_TRIPLES),
          "entities in no triple: "
              + summary.unlinked()
              + "; raise num_triples or lower num_entities");
    }
  }

  private ReasonerVerdict reason(
      KnowledgeGraph graph, @Nullable UserOntology own, Progress progress) {
    progress.begin("Asking HermiT", 0);
    Progress limited =
        new TimeLimit(
            progress,
            Duration.ofMillis(Math.round(1000 * settings.number(OntologyKey.REASONER_TIMEOUT))));
    HermitReasoner.Answer answer =
        own == null
            ? HermitReasoner.checkGenerated(graph, limited)
            : HermitReasoner.check(graph, limited);
    if (answer.verdict() == ReasonerVerdict.UNDECIDED) {
      boolean stopped = progress.isCancelled();
      warn(
          progress,
          Location.NOWHERE,
          "the files are written and passed the rule check, but HermiT gave no answer: "
              + (stopped ? "it was stopped" : answer.reason()));
      progress.checkCancelled();
    } else if ((answer.verdict() == ReasonerVerdict.CONSISTENT) != graph.faults().isEmpty()) {
      throw new IllegalStateException(
          "HermiT disagrees with the rule check, so do not use the files: it says "
              + answer.verdict());
    } else if (own != null
        && schema != null
        && graph.faults().isEmpty()
        && !own.unhonoured().isEmpty()) {
      HermitReasoner.Answer whole = HermitReasoner.checkAgainst(own, graph, limited);
      Location place = Location.of(schema);
      progress.report(
          switch (whole.verdict()) {
            case CONSISTENT ->
                Diagnostic.note(
                    place, "HermiT finds the facts consistent with all axioms of this file too");
            case INCONSISTENT ->
                Diagnostic.warning(
                    place,
                    "the facts contradict the axioms that are not honoured; use them with the written schema, which leaves those out");
            default ->
                Diagnostic.warning(
                    place,
                    "HermiT gave no answer on the axioms that are not honoured: " + whole.reason());
          });
    }
    return answer.verdict();
  }

  private static void warn(Progress progress, Location place, String text) {
    progress.report(Diagnostic.warning(place, text));
  }
}
