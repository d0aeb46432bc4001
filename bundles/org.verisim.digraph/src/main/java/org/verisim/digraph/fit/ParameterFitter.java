package org.verisim.digraph.fit;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.verisim.base.Progress;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.measure.InOut;
import org.verisim.digraph.models.GdgncModel;
import org.verisim.digraph.models.ModelParameter;
import org.verisim.digraph.models.ParameterValues;
import org.verisim.digraph.models.RandomGraphModel;
import org.verisim.digraph.models.SedgeModel;

/**
 * Tunes a model to the degrees of a real graph, as the paper of SDG does: by max(MSD in, MSD out).
 */
public final class ParameterFitter {
  /** The share of the lesser MSD in the loss, lest a parameter that only it feels be arbitrary. */
  private static final double TIE_BREAK = 0.05;

  private final InOut real;
  private final Function<Digraph, InOut> degrees;
  private final CompassSearch search;

  /** The mean distances that some settings give, over so many graphs. */
  public record Distances(double msdIn, double msdOut, int graphs) {}

  private ParameterFitter(
      RandomGraphModel model,
      InOut real,
      Function<Digraph, InOut> degrees,
      long seed,
      Progress progress) {
    this.real = real;
    this.degrees = degrees;
    search = new CompassSearch(model, graph -> loss(real, degrees.apply(graph)), seed, progress);
  }

  /** The model must have the size of the real graph. */
  public static ParameterFitter toGraph(
      RandomGraphModel model, Digraph real, long seed, Progress progress) {
    RandomGraphModel tried = model instanceof GdgncModel copying ? copying.bounded() : model;
    return new ParameterFitter(tried, InOut.of(real), InOut::of, seed, progress);
  }

  /**
   * Only the new nodes count, since the old ones would hide the differences; all if none is new.
   */
  public static ParameterFitter toVersion(
      SedgeModel model, Digraph later, IntPredicate isNew, long seed, Progress progress) {
    int added = model.change().addedNodes();
    if (added == 0) {
      return toGraph(model, later, seed, progress);
    }
    Function<Digraph, InOut> ofNew =
        graph -> InOut.of(graph, node -> node >= graph.nodes() - added);
    return new ParameterFitter(model, InOut.of(later, isNew), ofNew, seed, progress);
  }

  /** The p and q that bring the number of edges nearest to the model's aim. */
  public static ParameterValues toSize(
      GdgncModel model, ParameterValues given, long seed, Progress progress) {
    ToDoubleFunction<Digraph> miss =
        graph -> Math.abs(Math.log(graph.edges() / (double) model.edges()));
    ParameterValues fixed =
        given.has(ModelParameter.P)
            ? given
            : ParameterValues.NONE.with(ModelParameter.Q, 0.5).with(given);
    return new CompassSearch(model.bounded(), miss, seed, progress).best(fixed);
  }

  /** The best values of the parameters that are not given, along with those that are. */
  public ParameterValues best(ParameterValues given) {
    return search.best(given);
  }

  /** Measured on graphs that the search did not see, as those flatter its choice. */
  public Distances distances(ParameterValues settings) {
    int runs = search.runs();
    List<InOut> graphs =
        IntStream.range(runs, 2 * runs)
            .parallel()
            .mapToObj(run -> degrees.apply(search.trial(settings, run)))
            .toList();
    return new Distances(
        graphs.stream().mapToDouble(graph -> real.in().msd(graph.in())).sum() / runs,
        graphs.stream().mapToDouble(graph -> real.out().msd(graph.out())).sum() / runs,
        runs);
  }

  private static double loss(InOut real, InOut graph) {
    double in = real.in().msd(graph.in());
    double out = real.out().msd(graph.out());
    return Math.max(in, out) + TIE_BREAK * Math.min(in, out);
  }
}
