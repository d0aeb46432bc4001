package org.verisim.digraph.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A real graph, and sets of generated ones that were each measured against it. */
public record GraphComparison(Measured real, List<Group> groups) {
  /** Some graphs under one name. */
  public record Group(String name, List<Measured> graphs) {
    /** The values that exist. */
    public double[] values(Measure measure) {
      return graphs.stream()
          .mapToDouble(graph -> graph.get(measure))
          .filter(Double::isFinite)
          .toArray();
    }

    public double mean(Measure measure) {
      return Arrays.stream(values(measure)).average().orElse(Double.NaN);
    }
  }

  /** The real graph as a group of one, then the others. */
  public List<Group> all() {
    return Stream.concat(Stream.of(new Group("real", List.of(real))), groups.stream()).toList();
  }

  /** Those that were taken of any graph. */
  public List<Measure> measures() {
    List<Measured> graphs = all().stream().flatMap(group -> group.graphs().stream()).toList();
    return Stream.of(Measure.values())
        .filter(measure -> graphs.stream().anyMatch(graph -> graph.figures().containsKey(measure)))
        .toList();
  }

  public boolean isSampled() {
    return all().stream().flatMap(group -> group.graphs().stream()).anyMatch(Measured::isSampled);
  }
}
