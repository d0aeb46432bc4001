package org.verisim.digraph.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A real graph, and sets of generated ones that were each measured against it. */
public record GraphComparison(MeasuredDigraph real, List<Group> groups) {
  /** Some graphs under one name. */
  public record Group(String name, List<MeasuredDigraph> graphs) {
    /** The values that exist. */
    public double[] values(DigraphMeasure measure) {
      return graphs.stream()
          .mapToDouble(graph -> graph.get(measure))
          .filter(Double::isFinite)
          .toArray();
    }

    public double mean(DigraphMeasure measure) {
      return Arrays.stream(values(measure)).average().orElse(Double.NaN);
    }
  }

  /** The real graph as a group of one, then the others. */
  public List<Group> all() {
    return Stream.concat(Stream.of(new Group("real", List.of(real))), groups.stream()).toList();
  }

  /** Those that were taken of any graph. */
  public List<DigraphMeasure> measures() {
    List<MeasuredDigraph> graphs =
        all().stream().flatMap(group -> group.graphs().stream()).toList();
    return Stream.of(DigraphMeasure.values())
        .filter(measure -> graphs.stream().anyMatch(graph -> graph.figures().containsKey(measure)))
        .toList();
  }

  public boolean isSampled() {
    return all().stream()
        .flatMap(group -> group.graphs().stream())
        .anyMatch(MeasuredDigraph::isSampled);
  }
}
