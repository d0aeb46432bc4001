package org.verisim.ontology.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.ontology.GraphSummary;
import org.verisim.ontology.KnowledgeGraph;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;
import org.verisim.ontology.facts.EntityPairs;
import org.verisim.ontology.facts.HoldOutSplit;
import org.verisim.ontology.facts.PlantedInconsistency;
import org.verisim.ontology.schema.Ontology;

/** The files of a knowledge graph, by name. */
public final class GraphFiles {
  private static final List<String> SPLITS = List.of("train.tsv", "valid.tsv", "test.tsv");

  private final KnowledgeGraph graph;
  private final GraphSummary summary;
  private final List<String> unhonoured;
  private final Progress progress;

  public GraphFiles(
      KnowledgeGraph graph, GraphSummary summary, List<String> unhonoured, Progress progress) {
    this.graph = graph;
    this.summary = summary;
    this.unhonoured = unhonoured;
    this.progress = progress;
  }

  /** The names of the files that these settings give. */
  public static List<String> names(OntologySettings settings) {
    String extension = RdfSyntax.of(settings).extension();
    List<String> names =
        new ArrayList<>(List.of("schema." + extension, "class_info.json", "relation_info.json"));
    if (settings.whole(OntologyKey.NUM_ENTITIES) > 0) {
      names.addAll(List.of("full_graph." + extension, "kg_info.json"));
      if (settings.whole(OntologyKey.NUM_INCONSISTENCIES) > 0) {
        names.add("inconsistencies.json");
      }
      if (HoldOutSplit.isAsked(settings)) {
        names.addAll(SPLITS);
      }
    }
    return names;
  }

  /** What goes into the file of one of those names. Each triple written is a unit of work. */
  public AtomicFile.Content content(String name) {
    return switch (name) {
      case "class_info.json" ->
          JsonFile.of(
              () -> new SchemaInfo(graph.ontology(), graph.taxonomy()).classInfo(), progress);
      case "relation_info.json" ->
          JsonFile.of(
              () -> new SchemaInfo(graph.ontology(), graph.taxonomy()).relationInfo(), progress);
      case "kg_info.json" -> JsonFile.of(this::graphInfo, progress);
      case "inconsistencies.json" ->
          JsonFile.of(
              () -> Map.of("inconsistencies", graph.faults().stream().map(this::describe)),
              progress);
      default ->
          SPLITS.contains(name)
              ? out -> writeSplit(SPLITS.indexOf(name), new TripleLines(out, progress.silent()))
              : out ->
                  new RdfFile(graph, new TripleLines(out, progress))
                      .write(name.startsWith("full_graph"));
    };
  }

  private Map<String, Object> graphInfo() {
    OntologySettings settings = graph.settings();
    Map<String, Object> parameters = new LinkedHashMap<>();
    parameters.put("schema", summary.name());
    parameters.put("seed", settings.seed());
    for (OntologyKey key : EnumSet.range(OntologyKey.NUM_ENTITIES, OntologyKey.PROP_TEST_TRIPLES)) {
      parameters.put(
          key.id(),
          switch (key.type()) {
            case WHOLE -> (Object) settings.whole(key);
            case BOOLEAN -> (Object) settings.isOn(key);
            default -> (Object) settings.number(key);
          });
    }
    Map<String, Object> statistics = new LinkedHashMap<>();
    statistics.put("num_entities", summary.entities());
    statistics.put(
        "num_instantiated_relations",
        summary.relations().stream().filter(relation -> relation.count() > 0).count());
    statistics.put("num_triples", summary.triples());
    statistics.put(OntologyKey.AVG_DEPTH_SPECIFIC_CLASS.id(), 0.0);
    statistics.put(OntologyKey.AVG_MULTITYPING.id(), 0.0);
    summary.measures().stream()
        .filter(
            measure ->
                parameters.containsKey(measure.key().id())
                    && measure.key().type() == OntologyKey.Type.NUMBER)
        .forEach(measure -> statistics.put(measure.key().id(), measure.achieved()));
    statistics.put("num_unlinked_entities", summary.unlinked());
    statistics.put("num_literals", summary.literals());
    statistics.put("num_inconsistencies", summary.inconsistencies());
    Map<String, Object> info = new LinkedHashMap<>();
    info.put("user_parameters", parameters);
    info.put("statistics", statistics);
    info.put("unhonoured_axioms", unhonoured);
    return info;
  }

  private Map<String, Object> describe(PlantedInconsistency fault) {
    Map<String, Object> described = new LinkedHashMap<>();
    described.put("breaks", fault.broken().term());
    described.put("entity", graph.entityIri(fault.entity()));
    described.put("triples", fault.statements().stream().map(graph::iris));
    return described;
  }

  private void writeSplit(int part, TripleLines out) throws IOException {
    List<String> names = Ontology.names(graph.ontology().relations());
    int position = 0;
    for (int relation = 0; relation < names.size(); relation++) {
      TripleLines.Form form =
          new TripleLines.Form(
              "E"
                  + RdfSyntax.GAP
                  + "\t"
                  + RdfSyntax.escaped(names.get(relation))
                  + "\tE"
                  + RdfSyntax.GAP
                  + "\n");
      EntityPairs triples = graph.facts().triples().get(relation);
      for (int i = 0; i < triples.size(); i++, position++) {
        if (part
            == (graph.split().validation().get(position)
                ? 1
                : graph.split().test().get(position) ? 2 : 0)) {
          out.line(form, triples.subject(i), triples.object(i));
        }
      }
    }
    out.flush();
  }
}
