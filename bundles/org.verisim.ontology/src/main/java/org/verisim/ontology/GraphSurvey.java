package org.verisim.ontology;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.verisim.base.Progress;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;
import org.verisim.ontology.facts.FactBase;
import org.verisim.ontology.facts.HoldOutSplit;
import org.verisim.ontology.facts.TypedEntities;
import org.verisim.ontology.schema.IntegerShares;
import org.verisim.ontology.schema.Ontology;
import org.verisim.ontology.schema.SchemaFigures;
import org.verisim.ontology.schema.SchemaGenerator;

/** Measures a finished graph, and says what each missed key competes with. */
public final class GraphSurvey {
  private static final double SKEW_TOLERANCE = 0.25;
  private static final double RATIO_TOLERANCE = 0.05;

  private final KnowledgeGraph graph;
  private final OntologySettings settings;
  private final Map<OntologyKey, Double> figures = new EnumMap<>(OntologyKey.class);

  private GraphSurvey(KnowledgeGraph graph) {
    this.graph = graph;
    settings = graph.settings();
  }

  /** The keys about the schema are measured only if it was generated from them. */
  public static GraphSummary of(KnowledgeGraph graph, boolean madeSchema, Progress progress) {
    return new GraphSurvey(graph).summary(madeSchema, progress);
  }

  private GraphSummary summary(boolean madeSchema, Progress progress) {
    FactBase facts = graph.facts();
    TypedEntities entities = facts.entities();
    int[] byDepth = new int[graph.taxonomy().height() + 1];
    int[] instances = new int[graph.taxonomy().size()];
    for (int entity = 0; entity < entities.size(); entity++) {
      progress.poll(entity);
      int depth = 0;
      for (int i = 0; i < entities.classCount(entity); i++) {
        instances[entities.statedClass(entity, i)]++;
        depth = Math.max(depth, graph.taxonomy().depth(entities.statedClass(entity, i)));
      }
      byDepth[depth]++;
    }
    int[] out = facts.degrees(0);
    progress.checkCancelled();
    int[] in = facts.degrees(1);
    progress.checkCancelled();
    int literals = facts.literals().stream().mapToInt(BitSet::cardinality).sum();
    if (madeSchema) {
      figures.putAll(SchemaFigures.of(graph.ontology(), graph.taxonomy()));
      dropWhatDoesNotApply();
    }
    progress.checkCancelled();
    if (graph.hasFacts()) {
      measureTypes(byDepth, instances);
      measureTriples(out, in, literals);
    }
    progress.checkCancelled();
    return new GraphSummary(
        madeSchema || settings.isGiven(OntologyKey.SCHEMA_NAME)
            ? settings.text(OntologyKey.SCHEMA_NAME)
            : "",
        figures.entrySet().stream()
            .map(figure -> measure(figure.getKey(), figure.getValue()))
            .toList(),
        graph.taxonomy().layers().stream().map(List::size).toList(),
        Arrays.stream(byDepth).boxed().toList(),
        counts(graph.ontology().classes(), instances),
        counts(graph.ontology().relations(), facts.triplesPerRelation()),
        histogram(out),
        histogram(in),
        (int)
            IntStream.range(0, out.length).filter(entity -> out[entity] + in[entity] == 0).count(),
        literals,
        graph.faults().size());
  }

  private void dropWhatDoesNotApply() {
    if (settings.number(OntologyKey.PROP_PROFILED_RELATIONS) == 0) {
      figures.remove(OntologyKey.RELATION_SPECIFICITY);
    }
    if (graph.ontology().attributes().isEmpty()) {
      figures.remove(OntologyKey.NUM_DATATYPE_PROPERTIES);
    }
  }

  private void measureTypes(int[] byDepth, int[] instances) {
    double entities = (double) IntegerShares.sum(byDepth);
    double typed = entities - byDepth[0];
    figures.put(OntologyKey.NUM_ENTITIES, entities);
    figures.put(OntologyKey.PROP_UNTYPED_ENTITIES, byDepth[0] / entities);
    if (typed > 0) {
      figures.put(
          OntologyKey.AVG_DEPTH_SPECIFIC_CLASS,
          IntStream.range(0, byDepth.length)
                  .mapToDouble(depth -> (double) depth * byDepth[depth])
                  .sum()
              / typed);
      figures.put(OntologyKey.AVG_MULTITYPING, IntegerShares.sum(instances) / typed);
    }
  }

  private void measureTriples(int[] out, int[] in, int literals) {
    double triples = (double) IntegerShares.sum(out);
    figures.put(OntologyKey.NUM_TRIPLES, triples);
    if (triples > 0) {
      if (graph.ontology().relations().size() > 1) {
        figures.put(
            OntologyKey.RELATION_BALANCE_RATIO,
            IntegerShares.balance(graph.facts().triplesPerRelation()));
      }
      if (settings.number(OntologyKey.DEGREE_SKEW) > 0) {
        figures.put(
            OntologyKey.DEGREE_SKEW,
            zipfExponent(
                IntStream.range(0, out.length)
                    .map(entity -> out[entity] + in[entity])
                    .sorted()
                    .toArray()));
      }
      if (HoldOutSplit.isAsked(settings)) {
        figures.put(
            OntologyKey.PROP_VALIDATION_TRIPLES,
            graph.split().validation().cardinality() / triples);
        figures.put(OntologyKey.PROP_TEST_TRIPLES, graph.split().test().cardinality() / triples);
      }
    }
    if (!graph.ontology().attributes().isEmpty()
        || (settings.isGiven(OntologyKey.AVG_LITERALS)
            && settings.number(OntologyKey.AVG_LITERALS) > 1)) {
      figures.put(OntologyKey.AVG_LITERALS, (double) literals / out.length);
    }
    if (!graph.faults().isEmpty()) {
      figures.put(OntologyKey.NUM_INCONSISTENCIES, (double) graph.faults().size());
    }
  }

  /** The least-squares slope of log degree against log rank, at the ranks 1, 2, 4 and so on. */
  private static double zipfExponent(int[] ascending) {
    double[] logs =
        IntStream.iterate(
                1,
                rank -> rank <= ascending.length / 2 && ascending[ascending.length - rank] > 0,
                rank -> 2 * rank)
            .mapToDouble(
                rank -> StrictMath.log(ascending[ascending.length - rank]) / StrictMath.log(2))
            .toArray();
    double middle = (logs.length - 1) / 2.0;
    double spread =
        IntStream.range(0, logs.length).mapToDouble(i -> (i - middle) * (i - middle)).sum();
    return spread == 0
        ? 0
        : IntStream.range(0, logs.length).mapToDouble(i -> (middle - i) * logs[i]).sum() / spread;
  }

  private KeyMeasure measure(OntologyKey key, double achieved) {
    double asked =
        key == OntologyKey.AVG_MULTITYPING
                && (!settings.isOn(OntologyKey.MULTITYPING) || settings.number(key) < 1)
            ? 1
            : settings.number(key);
    double tolerance =
        switch (key) {
          case DEGREE_SKEW -> SKEW_TOLERANCE;
          case CLASS_INHERITANCE_RATIO ->
              Math.max(SchemaGenerator.MEAN_TOLERANCE, RATIO_TOLERANCE * asked);
          default ->
              key.most() == 1 ? SchemaGenerator.SHARE_TOLERANCE : SchemaGenerator.MEAN_TOLERANCE;
        };
    return new KeyMeasure(
        key,
        asked,
        achieved,
        Math.abs(achieved - asked) <= tolerance ? "" : new ShortfallCauses(graph).of(key));
  }

  private static List<GraphSummary.Count> counts(List<String> iris, int[] counts) {
    List<String> names = Ontology.names(iris);
    return IntStream.range(0, counts.length)
        .mapToObj(i -> new GraphSummary.Count(names.get(i), counts[i]))
        .toList();
  }

  private static SortedMap<Integer, Integer> histogram(int[] degrees) {
    int[] counts = new int[Arrays.stream(degrees).max().orElse(0) + 1];
    Arrays.stream(degrees).forEach(degree -> counts[degree]++);
    SortedMap<Integer, Integer> histogram = new TreeMap<>();
    IntStream.range(0, counts.length)
        .filter(degree -> counts[degree] > 0)
        .forEach(degree -> histogram.put(degree, counts[degree]));
    return histogram;
  }
}
