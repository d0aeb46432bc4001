package org.verisim.digraph.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.models.ModelParameter;
import org.verisim.digraph.models.ParameterValues;
import org.verisim.digraph.models.RandomGraphModel;

/**
 * Minimises the mean of a noisy loss over a model's parameters: a coarse grid, then a compass
 * search from its best points. Every point is tried on the same seeds, so that differences are not
 * noise. The effort depends on the size of the graph alone, so threads change only the time. For
 * the method see Kolda, Lewis and Torczon, "Optimization by direct search", 2003. The best loss so
 * far never rises.
 */
final class CompassSearch {
  private static final int MOST_RUNS = 200;
  private static final int EDGES_PER_POINT = 250_000;
  private static final int GRID_RUNS_DIVISOR = 8;
  private static final int FINALISTS = 6;
  private static final int MOST_MOVES = 8;

  /** Above this many edges, a single graph takes so long that the search is coarser. */
  private static final int LARGE = 100_000;

  private final RandomGraphModel model;
  private final ToDoubleFunction<Digraph> loss;
  private final long seed;
  private final Progress progress;
  private final int runs;
  private final Map<ParameterValues, Double> known = new HashMap<>();

  CompassSearch(
      RandomGraphModel model, ToDoubleFunction<Digraph> loss, long seed, Progress progress) {
    this.model = model;
    this.loss = loss;
    this.seed = seed;
    this.progress = progress;
    runs = Math.max(1, Math.min(MOST_RUNS, EDGES_PER_POINT / Math.max(1, model.edges())));
  }

  int runs() {
    return runs;
  }

  /** The given values stay as they are. */
  ParameterValues best(ParameterValues given) {
    ParameterValues usual = model.defaults(given);
    List<ModelParameter> free =
        usual.values().keySet().stream().filter(p -> !given.has(p)).toList();
    if (free.isEmpty()) {
      return usual;
    }
    boolean isLarge = model.edges() > LARGE;
    int levels = isLarge ? 2 : free.size() > 2 ? 4 : 8;
    int halvings = isLarge ? 5 : free.size() > 2 ? 5 : 4;
    progress.begin("Fitting", halvings + 1L);
    List<ParameterValues> finalists = new ArrayList<>(List.of(usual));
    finalists.addAll(finalists(grid(usual, free, levels)));
    ParameterValues best = bestOf(finalists);
    progress.worked(1);
    for (int halving = 1; halving <= halvings; halving++) {
      best = descend(best, free, 1.0 / (levels << halving));
      progress.worked(1);
    }
    return best;
  }

  private List<ParameterValues> grid(ParameterValues usual, List<ModelParameter> free, int levels) {
    Stream<ParameterValues> points = Stream.of(usual);
    for (ModelParameter parameter : free) {
      points =
          points.flatMap(
              point ->
                  IntStream.range(0, levels)
                      .mapToObj(level -> placed(point, parameter, (level + 0.5) / levels)));
    }
    return points.filter(model::allows).toList();
  }

  private List<ParameterValues> finalists(List<ParameterValues> grid) {
    if (grid.size() <= FINALISTS) {
      return grid;
    }
    double[] rough = means(grid, Math.max(1, runs / GRID_RUNS_DIVISOR));
    return IntStream.range(0, grid.size())
        .boxed()
        .sorted(Comparator.comparingDouble(point -> rough[point]))
        .limit(FINALISTS)
        .map(grid::get)
        .toList();
  }

  private ParameterValues descend(ParameterValues start, List<ModelParameter> free, double step) {
    ParameterValues here = start;
    for (int move = 0; move < MOST_MOVES; move++) {
      List<ParameterValues> near = new ArrayList<>(List.of(here));
      for (ModelParameter parameter : free) {
        near.add(moved(here, parameter, step));
        near.add(moved(here, parameter, -step));
      }
      if (free.contains(ModelParameter.ALPHA) && free.contains(ModelParameter.BETA)) {
        // Their sum is bounded, and the best point often lies along that bound.
        near.add(moved(moved(here, ModelParameter.ALPHA, step), ModelParameter.BETA, -step));
        near.add(moved(moved(here, ModelParameter.ALPHA, -step), ModelParameter.BETA, step));
      }
      ParameterValues next = bestOf(near.stream().filter(model::allows).toList());
      if (next.equals(here)) {
        break;
      }
      here = next;
    }
    return here;
  }

  /** Ties go to the first. */
  private ParameterValues bestOf(List<ParameterValues> points) {
    List<ParameterValues> untried =
        points.stream().filter(p -> !known.containsKey(p)).distinct().toList();
    double[] means = means(untried, runs);
    for (int i = 0; i < means.length; i++) {
      known.put(untried.get(i), means[i]);
    }
    return Collections.min(points, Comparator.comparing(p -> known.getOrDefault(p, Double.NaN)));
  }

  private double[] means(List<ParameterValues> points, int each) {
    double[] losses =
        IntStream.range(0, points.size() * each)
            .parallel()
            .mapToDouble(i -> loss.applyAsDouble(trial(points.get(i / each), i % each)))
            .toArray();
    return IntStream.range(0, points.size())
        .mapToDouble(i -> Arrays.stream(losses, i * each, (i + 1) * each).sum() / each)
        .toArray();
  }

  /** Its seed is none that a generated graph gets. */
  Digraph trial(ParameterValues settings, int run) {
    progress.checkCancelled();
    return model.generate(settings, SeedStreams.random(seed, -1L - run), progress.silent());
  }

  private static ParameterValues moved(
      ParameterValues point, ModelParameter parameter, double step) {
    double value = point.get(parameter);
    double place = parameter.isProbability() ? value : value / (1 + value);
    return placed(
        point, parameter, (parameter == ModelParameter.E2 ? Math.sqrt(place) : place) + step);
  }

  /** Spreads a parameter's range over 0 to 1, finest where a small change matters most. */
  private static ParameterValues placed(
      ParameterValues point, ModelParameter parameter, double place) {
    double within = Math.max(0, Math.min(parameter.isProbability() ? 1 : 0.99, place));
    double value = parameter.isProbability() ? within : within / (1 - within);
    return point.with(
        parameter, Math.rint(1e4 * (parameter == ModelParameter.E2 ? value * value : value)) / 1e4);
  }
}
