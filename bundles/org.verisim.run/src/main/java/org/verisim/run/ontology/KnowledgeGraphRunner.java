package org.verisim.run.ontology;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.CancelledException;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.TimeLimit;
import org.verisim.base.output.OwnedFolder;
import org.verisim.charts.ontology.KnowledgeGraphReport;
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
import org.verisim.run.report.ReportFile;
import org.verisim.run.spec.KnowledgeGraphSpec;

/** Makes the knowledge graph that a specification asks for, and has it judged. */
public final class KnowledgeGraphRunner {
  /** The name of the ledger. */
  public static final String KIND = "knowledge-graph";

  private static final int MOST_AXIOMS_SHOWN = 20;

  private final OntologySettings settings;
  private final @Nullable Path schema;
  private final @Nullable Path reportFile;

  public KnowledgeGraphRunner(KnowledgeGraphSpec spec) {
    settings = spec.settings();
    schema = spec.schema();
    reportFile = spec.destination().report();
  }

  /** What a task left behind. */
  public record Outcome(
      List<Path> files, GraphSummary summary, ReasonerVerdict verdict, List<String> unhonoured) {}

  /** Runs it, on the threads of the calling pool. The files appear together, at the end. */
  public Outcome run(OwnedFolder output, ReportFile report, Progress progress) {
    // Facts may go beside the schema that they are made for.
    List<String> names =
        GraphFiles.names(settings).stream()
            .filter(name -> !(name.startsWith("schema.") && output.isInput(name)))
            .toList();
    names.forEach(name -> output.requireReplaceable(name, progress));

    UserOntology own = schema == null ? null : read(schema, progress);
    List<String> unhonoured = own == null ? List.of() : own.unhonoured();
    KnowledgeGraph graph =
        KnowledgeGraph.generate(
            own == null ? SchemaGenerator.generate(settings, progress) : own.ontology(),
            settings,
            progress);
    GraphSummary summary = GraphSurvey.of(graph, own == null, progress);
    warnOfShortfalls(summary, progress);

    progress.begin("Writing", summary.triples());
    GraphFiles files = new GraphFiles(graph, summary, unhonoured, progress);
    names.forEach(name -> output.put(name, output.stage(name, files.content(name), progress)));
    ReasonerVerdict verdict;
    try {
      verdict =
          settings.isOn(OntologyKey.KG_CHECK_REASONER)
              ? reason(graph, own, progress)
              : ReasonerVerdict.NOT_ASKED;
      report.stage(() -> KnowledgeGraphReport.of(summary, verdict), progress);
    } catch (CancelledException stopped) {
      if (names.stream().allMatch(output::isFree)) {
        output.commit();
        warn(
            progress,
            Location.of(output.path()),
            "the files are written and passed the rule check, but the run was stopped before its end");
      }
      throw stopped;
    }
    output.commit();
    report.commit();
    output.warnOfEarlierFiles(progress);
    return new Outcome(
        Stream.concat(names.stream().map(output.path()::resolve), Stream.ofNullable(reportFile))
            .toList(),
        summary,
        verdict,
        unhonoured);
  }

  private UserOntology read(Path file, Progress progress) {
    progress.begin("Reading the ontology", 0);
    UserOntology own = UserOntology.read(file, settings.text(OntologyKey.NAMESPACE), progress);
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
      progress.checkCancelled();
      warn(
          progress,
          Location.NOWHERE,
          "the files are written and passed the rule check, but HermiT gave no answer: "
              + answer.reason());
    } else if ((answer.verdict() == ReasonerVerdict.CONSISTENT) != graph.faults().isEmpty()) {
      throw new IllegalStateException(
          "HermiT disagrees with the rule check, so no file was kept: it says " + answer.verdict());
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
