package org.verisim.dataset.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.dataset.plan.CallCatalog;
import org.verisim.dataset.plan.PlanTerm;
import org.verisim.dataset.structure.DegreeSequence.Run;
import org.verisim.dataset.types.CallArguments;
import org.verisim.dataset.types.OrderedType;
import org.verisim.dataset.types.PlanFaults;
import org.verisim.values.random.IntegerDistribution;

/**
 * The form of a degree distribution, which is stretched until the degrees add up to the edges.
 *
 * @param above the share of nodes above a point on a continuous scale, where degree d is the
 *     stretch from d - 0.5 to d + 0.5
 * @param heavy whether it has a long tail, which is cut off at the largest degree and not piled up
 */
record DegreeLaw(
    DoubleUnaryOperator above, long least, long most, boolean heavy, Location location) {
  private static final long ANY = 1L << 50;
  private static final long LARGEST_HUB = 1 << 22;
  private static final int EXACT_DEGREES = 2_000;

  static DegreeLaw of(PlanTerm term) {
    if (!(term instanceof PlanTerm.Call written)) {
      throw new InputException(
          term.location(),
          "a degree distribution is expected here; use one of "
              + String.join(", ", CallCatalog.names(CallCatalog.DEGREE_DISTRIBUTIONS)));
    }
    CallArguments call =
        new CallArguments(written, CallCatalog.DEGREE_DISTRIBUTIONS, "degree distribution");
    long least = call.count("min", 0, ANY);
    long most = call.count("max", ANY, ANY);
    call.require(least <= most, "min is above max; exchange them");
    double mean = call.number("mean", 0);
    call.require(
        !call.has("mean") || (mean > (double) least && mean < (double) most),
        "the mean must lie between the least and the greatest degree");
    DoubleUnaryOperator above =
        switch (call.name()) {
          case "powerLaw" -> {
            double exponent = call.number("exponent", 0);
            call.require(exponent > 1, "the exponent must be above 1; real networks have 2 to 3");
            yield x -> Math.min(1, StrictMath.pow(x / (Math.max(1, least) - 0.5), 1 - exponent));
          }
          case "uniform" -> x -> Math.max(0, Math.min(1, (most + 0.5 - x) / (most - least + 1.0)));
          case "normal" -> {
            double deviation = call.number("deviation", 0);
            call.require(deviation > 0, "the deviation must be above 0");
            yield x -> IntegerDistribution.bellBelow((mean - x) / deviation);
          }
          case "exponential" ->
              x -> Math.min(1, StrictMath.pow(1 + 1 / (mean - (double) least), least - 0.5 - x));
          default -> chosen(call);
        };
    return new DegreeLaw(above, least, most, call.name().equals("powerLaw"), call.location());
  }

  private static DoubleUnaryOperator chosen(CallArguments call) {
    NavigableMap<Long, Double> weights = new TreeMap<>();
    OrderedType degree = new OrderedType(OrderedType.Kind.INTEGER, 0, 0, ANY);
    call.weighted("values")
        .forEach(
            value ->
                weights.merge((Long) degree.constant(value.value()), value.weight(), Double::sum));
    return tabulated(weights, call.location()).above();
  }

  /** As in a sample, with a degree for each of its nodes. */
  static DegreeLaw observed(int[] degrees, Location location) {
    NavigableMap<Long, Double> weights = new TreeMap<>();
    Arrays.stream(degrees).forEach(degree -> weights.merge((long) degree, 1.0, Double::sum));
    return tabulated(weights, location);
  }

  /** What random ends give: the Poisson distribution, narrowed where most pairs are joined. */
  static DegreeLaw random(double mean, long partners, Location location) {
    double variance = mean * Math.max(1e-9, 1 - mean / (double) Math.max(1, partners));
    if (mean > 100 || variance < mean / 2) {
      return new DegreeLaw(
          x -> IntegerDistribution.bellBelow((mean - x) / Math.sqrt(variance)),
          0,
          ANY,
          false,
          location);
    }
    NavigableMap<Long, Double> weights = new TreeMap<>();
    double weight = 1;
    for (long degree = 0; degree < 300; weight *= mean / (double) ++degree) {
      weights.put(degree, weight);
    }
    return tabulated(weights, location);
  }

  private static DegreeLaw tabulated(NavigableMap<Long, Double> weights, Location location) {
    NavigableMap<Long, Double> atLeast = new TreeMap<>();
    double sum = 0;
    for (Map.Entry<Long, Double> entry : weights.descendingMap().entrySet()) {
      sum += entry.getValue();
      atLeast.put(entry.getKey(), sum);
    }
    double total = sum;
    return new DegreeLaw(
        x -> {
          long degree = Math.round(x);
          Map.Entry<Long, Double> higher = atLeast.higherEntry(degree);
          return ((higher == null ? 0 : higher.getValue())
                  + weights.getOrDefault(degree, 0.0) * Math.max(0, degree + 0.5 - x))
              / total;
        },
        0,
        ANY,
        false,
        location);
  }

  /** How many stubs so many nodes have if nothing is stretched. */
  long stubs(long nodes, long partners) {
    return total(runs(nodes, 1, least, cap(partners, 0)));
  }

  private long cap(long partners, double mean) {
    long usual =
        heavy && most == ANY
            ? Math.max(
                Math.min(partners / 4, LARGEST_HUB), Math.max(4 * least, (long) (4 * mean) + 8))
            : most;
    return Math.min(partners, usual);
  }

  /** A sequence of this form with exactly so many stubs, largest degrees first. */
  DegreeSequence fit(long nodes, long stubs, long partners) {
    double mean = stubs / (double) Math.max(1, nodes);
    long floor = heavy && stubs >= nodes ? Math.max(1, least) : least;
    long cap = cap(partners, mean);
    // Scaling rounds the counts, which may put the edges of a node or two out of reach.
    PlanFaults.require(
        stubs >= (nodes - 2.0) * (double) floor
            && stubs <= (nodes + 2.0) * (double) cap
            && floor <= partners,
        location,
        String.format(
            Locale.ROOT,
            "the counts give a mean degree of %.2f, but degrees lie between %d and %d; change the counts, or min and max",
            mean,
            floor,
            cap));
    floor = Math.min(floor, (long) mean);
    cap = Math.max(cap, (long) Math.ceil(mean));
    double low = -40;
    double high = 40;
    for (int step = 0; step < 60; step++) {
      double middle = (low + high) / 2;
      long total = total(runs(nodes, StrictMath.exp(middle), floor, cap));
      low = total <= stubs ? middle : low;
      high = total >= stubs ? middle : high;
      if (total == stubs) {
        break;
      }
    }
    List<Run> runs = runs(nodes, StrictMath.exp(low), floor, cap);
    return topUp(total(runs) <= stubs ? runs : List.of(new Run(floor, nodes)), stubs, cap);
  }

  private List<Run> runs(long nodes, double stretch, long floor, long cap) {
    double cut = heavy ? above.applyAsDouble((cap + 0.5) / stretch) : 0;
    List<Run> runs = new ArrayList<>();
    long degree = Math.min(floor, cap);
    for (long left = nodes; left > 0; ) {
      long next =
          degree < cap
              ? Math.min(cap, degree + 1 + Math.max(0, degree - EXACT_DEGREES) / 200)
              : cap + 1;
      double share = cut >= 1 ? 1 : (above.applyAsDouble((next - 0.5) / stretch) - cut) / (1 - cut);
      long higher = next > cap ? 0 : Math.min(left, Math.round((double) nodes * share));
      if (higher < left) {
        runs.add(new Run(degree, left - higher));
      }
      left = higher;
      degree = next;
    }
    return runs;
  }

  private static long total(List<Run> runs) {
    return runs.stream()
        .mapToLong(run -> OrderedType.times(run.degree(), run.nodes()))
        .reduce(0, OrderedType::plus);
  }

  /** Gives the few stubs that rounding left over to nodes of the most common degree. */
  private static DegreeSequence topUp(List<Run> runs, long stubs, long cap) {
    NavigableMap<Long, Long> nodes = new TreeMap<>();
    runs.forEach(run -> nodes.put(run.degree(), run.nodes()));
    for (long left = stubs - total(runs); left > 0; ) {
      Map.Entry<Long, Long> common =
          Collections.max(nodes.headMap(cap).entrySet(), Map.Entry.comparingByValue());
      long raised = Math.min(left, common.getValue());
      long by = Math.min(cap - common.getKey(), left / raised);
      nodes.merge(common.getKey(), -raised, Long::sum);
      nodes.merge(common.getKey() + by, raised, Long::sum);
      left -= raised * by;
    }
    return new DegreeSequence(
        nodes.descendingMap().entrySet().stream()
            .map(entry -> new Run(entry.getKey(), entry.getValue()))
            .toList());
  }
}
