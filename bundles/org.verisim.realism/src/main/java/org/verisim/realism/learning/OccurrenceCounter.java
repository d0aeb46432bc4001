package org.verisim.realism.learning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.verisim.base.Progress;
import org.verisim.graph.ExternalTarget;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.graph.schema.ValueKind;
import org.verisim.realism.profile.Profile;
import org.verisim.realism.sequence.ObservedVocabulary;

/** Counts what occurs in the samples: classes in references, and values in attributes. */
final class OccurrenceCounter {
  /** A class is bulky if its subtrees have so many nodes on average. */
  private static final int BULKY_WEIGHT = 12;

  private OccurrenceCounter() {}

  /** The references that are expanded of each class, by its id: links first, then children. */
  static List<List<Reference>> plannedByType(Schema schema) {
    return schema.types().stream()
        .map(
            type ->
                type.references().stream()
                    .filter(ObservedVocabulary::isPlanned)
                    .sorted(Comparator.comparing(Reference::isContainment))
                    .toList())
        .toList();
  }

  static ObservedVocabulary vocabulary(Schema schema, List<SampleTree> samples, Progress progress) {
    Map<NodeType, Integer> roots = new TreeMap<>(Comparator.comparingInt(NodeType::id));
    samples.forEach(sample -> roots.merge(sample.graph.typeOf(0), 1, Integer::sum));
    List<List<Reference>> planned = plannedByType(schema);
    List<ObservedVocabulary.Use> uses = new ArrayList<>();
    for (NodeType type : schema.types()) {
      for (Reference reference : planned.get(type.id())) {
        Set<NodeType> targets = new TreeSet<>(Comparator.comparingInt(NodeType::id));
        Set<ExternalTarget> builtIns = new TreeSet<>(Comparator.comparing(ExternalTarget::uri));
        for (SampleTree sample : samples) {
          progress.checkCancelled();
          for (int node : instances(sample.graph, type).filter(sample::contains).toArray()) {
            sample.targets(node, reference).forEach(end -> targets.add(sample.graph.typeOf(end)));
            builtIns.addAll(
                reference.isCross() ? sample.graph.externals(node, reference) : List.of());
          }
        }
        if (!targets.isEmpty() || !builtIns.isEmpty()) {
          uses.add(
              new ObservedVocabulary.Use(
                  type, reference, List.copyOf(targets), List.copyOf(builtIns)));
        }
      }
    }
    return new ObservedVocabulary(roots, List.copyOf(uses), bulky(schema, samples));
  }

  private static Map<NodeType, Integer> bulky(Schema schema, List<SampleTree> samples) {
    Map<NodeType, Integer> bulky = new LinkedHashMap<>();
    for (NodeType type : schema.types()) {
      IntSummaryStatistics weights =
          samples.stream()
              .flatMapToInt(
                  sample ->
                      instances(sample.graph, type)
                          .filter(node -> node > 0 && sample.contains(node))
                          .map(sample::weight))
              .summaryStatistics();
      if (weights.getAverage() >= BULKY_WEIGHT) {
        bulky.put(type, ObservedVocabulary.bulk(weights.getMax()));
      }
    }
    return bulky;
  }

  /** Of the values themselves it keeps those of enumerations, booleans and the given attributes. */
  static List<Profile.Values> values(
      Schema schema, List<Graph> samples, Set<Attribute> revealed, Progress progress) {
    List<Profile.Values> all = new ArrayList<>();
    for (NodeType type : schema.types()) {
      for (Attribute attribute : type.attributes()) {
        ValueKind kind = attribute.type().kind();
        boolean kept =
            kind == ValueKind.ENUM || kind == ValueKind.BOOLEAN || revealed.contains(attribute);
        Map<Integer, Integer> lengths = new TreeMap<>();
        Map<Object, Integer> values = new TreeMap<>(Comparator.comparing(attribute.type()::text));
        for (Graph sample : attribute.isDerived() ? List.<Graph>of() : samples) {
          progress.checkCancelled();
          for (int node : instances(sample, type).toArray()) {
            List<?> given =
                sample.isSet(node, attribute) ? sample.values(node, attribute) : List.of();
            lengths.merge(given.size(), 1, Integer::sum);
            given.stream()
                .filter(value -> kept)
                .forEach(value -> values.merge(value, 1, Integer::sum));
          }
        }
        if (!lengths.isEmpty()) {
          all.add(new Profile.Values(type, attribute, lengths, new LinkedHashMap<>(values)));
        }
      }
    }
    return List.copyOf(all);
  }

  private static IntStream instances(Graph graph, NodeType type) {
    return IntStream.range(0, graph.directCount(type)).map(i -> graph.directInstance(type, i));
  }
}
