package org.verisim.api;

import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import org.verisim.charts.digraph.DigraphReport;
import org.verisim.charts.digraph.DigraphTables;
import org.verisim.digraph.measure.DigraphMeasure;
import org.verisim.digraph.measure.GraphComparison;
import org.verisim.run.report.ResultPages;

/**
 * How generated digraphs compare with a real one. A figure that does not exist is NaN. Asking for a
 * set or figure that was not measured throws {@link NoSuchElementException}.
 */
public final class DigraphComparison {
  private final GraphComparison comparison;

  DigraphComparison(GraphComparison comparison) {
    this.comparison = comparison;
    ResultPages.attach(this, progress -> DigraphReport.of(comparison));
  }

  /** Returns the names of the generated sets, in the order in which they were added. */
  public List<String> sets() {
    return comparison.groups().stream().map(GraphComparison.Group::name).toList();
  }

  /** Returns the names of the figures, such as {@code msdIn} and {@code clustering}. */
  public List<String> figures() {
    return comparison.measures().stream().map(DigraphMeasure::id).toList();
  }

  /** Returns a figure of the real graph; NaN for a distance from it. */
  public double real(String figure) {
    return comparison.real().get(measure(figure));
  }

  /** Returns the mean of a figure over a set. */
  public double mean(String set, String figure) {
    return group(set).mean(measure(figure));
  }

  /** Returns the edge lists of a set. */
  public List<Path> files(String set) {
    return group(set).graphs().stream().map(graph -> Path.of(graph.file())).toList();
  }

  /** Returns a figure of each of the {@link #files}. */
  public List<Double> values(String set, String figure) {
    DigraphMeasure measure = measure(figure);
    return group(set).graphs().stream().map(graph -> graph.get(measure)).toList();
  }

  /** Returns whether a graph was so large that its diameter and path length are estimates. */
  public boolean isSampled() {
    return comparison.isSampled();
  }

  /** Returns the tables as text for people. Its wording may change. */
  @Override
  public String toString() {
    return new DigraphTables(comparison).toPlainText();
  }

  private GraphComparison.Group group(String name) {
    return comparison.groups().get(position(name, sets()));
  }

  private DigraphMeasure measure(String name) {
    return comparison.measures().get(position(name, figures()));
  }

  private static int position(String name, List<String> names) {
    if (!names.contains(name)) {
      throw new NoSuchElementException(name + " is not one of " + names);
    }
    return names.indexOf(name);
  }
}
