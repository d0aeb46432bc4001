package org.verisim.realism.profile;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Schema;
import org.verisim.realism.sequence.ObservedVocabulary;

/**
 * Statistics of sample models, from which similar models can be made. It holds no sample.
 *
 * @param families the broad groups of samples, each pooled
 * @param odds the weights of a plan's choices, by template and case
 */
public record Profile(
    Schema schema,
    List<MetricTargets> families,
    List<Style> styles,
    ObservedVocabulary vocabulary,
    Map<String, Map<String, Double>> odds,
    RerankerWeights reranker,
    List<Values> values) {

  /**
   * A narrow group of samples that look alike.
   *
   * @param sizes evenly spaced quantiles of their numbers of nodes, from the least to the greatest
   */
  public record Style(int family, int samples, List<Integer> sizes) {}

  /**
   * How the nodes of one class fill an attribute.
   *
   * @param lengths how many nodes have each number of values; 0 stands for unset
   * @param values how often each value occurs; empty where values are not learned
   */
  public record Values(
      NodeType type,
      Attribute attribute,
      Map<Integer, Integer> lengths,
      Map<Object, Integer> values) {}

  public int samples() {
    return styles.stream().mapToInt(Style::samples).sum();
  }

  public int leastSize() {
    return styles.stream().mapToInt(style -> style.sizes().get(0)).min().orElseThrow();
  }

  public int greatestSize() {
    return styles.stream().mapToInt(style -> Collections.max(style.sizes())).max().orElseThrow();
  }

  /** The class that most samples have at their root. */
  public NodeType usualRoot() {
    return Collections.max(vocabulary.roots().entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
