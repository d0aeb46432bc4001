package org.verisim.dataset.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.verisim.base.Location;
import org.verisim.dataset.plan.Cardinality;
import org.verisim.dataset.plan.DatasetPlan;
import org.verisim.dataset.plan.EdgeSpec;
import org.verisim.dataset.plan.NodeSpec;
import org.verisim.dataset.structure.StructureRequest;
import org.verisim.dataset.types.OrderedType;
import org.verisim.dataset.types.PlanFaults;
import org.verisim.dataset.values.EdgeSide;

/**
 * Settles how many rows each type has. All counts that are not fixed grow by one factor. The method
 * is our own: bisection finds the factor, and the remainder is shared out so that a total that was
 * asked for is met exactly. The cost depends on the number of types, not of rows.
 */
final class RowCountSolver {
  static final long MOST_ROWS = 1_000_000_000_000L;
  private static final long USUAL_NODES = 1_000;

  /** Pairs of nodes grow faster than edges, so a graph that shrinks is kept below this density. */
  private static final double DENSEST = 0.25;

  /** By the types' places in the plan. */
  record Counts(List<Long> nodes, List<Long> edges) {}

  private final DatasetPlan plan;
  private final List<StructureRequest> recipes;
  private final List<String> names;
  private final long[] base;
  private final Location at;

  RowCountSolver(DatasetPlan plan, List<StructureRequest> recipes) {
    this.plan = plan;
    this.recipes = recipes;
    at = plan.scale().location();
    names = plan.nodes().stream().map(NodeSpec::name).toList();
    base =
        plan.nodes().stream()
            .mapToLong(node -> node.count() == null ? usual(node) : node.count())
            .toArray();
  }

  private long usual(NodeSpec node) {
    return IntStream.range(0, recipes.size())
        .boxed()
        .flatMapToLong(
            edge ->
                Stream.of(EdgeSide.SOURCE, EdgeSide.TARGET)
                    .filter(end -> names.get(end(edge, end)).equals(node.name()))
                    .flatMapToLong(end -> recipes.get(edge).nodes(end).stream()))
        .max()
        .orElse(USUAL_NODES);
  }

  private int end(int edge, EdgeSide end) {
    EdgeSpec spec = plan.edges().get(edge);
    return names.indexOf((end == EdgeSide.SOURCE ? spec.source() : spec.target()).value());
  }

  private boolean nodesGrow(int node) {
    return !plan.nodes().get(node).fixed();
  }

  private boolean edgesGrow(int edge) {
    return nodesGrow(end(edge, EdgeSide.SOURCE)) || nodesGrow(end(edge, EdgeSide.TARGET));
  }

  private boolean isLoose(int edge) {
    return plan.edges().get(edge).cardinality() == Cardinality.MANY_TO_MANY;
  }

  /** For the plan's totals of nodes and edges. */
  Counts counts() {
    Long allNodes = plan.scale().nodes();
    Long allEdges = plan.scale().edges();
    if (allNodes == null && allEdges == null) {
      return counts(1);
    }
    double factor =
        allNodes == null ? factorFor(Objects.requireNonNull(allEdges)) : factorOfNodes(allNodes);
    long[] nodes = allNodes == null ? nodes(factor) : shared(base, this::nodesGrow, allNodes);
    long[] edges = edges(nodes, factor);
    if (allEdges != null) {
      boolean looseSuffice =
          sum(edges, edge -> !isLoose(edge) || !edgesGrow(edge)) <= allEdges
              && sum(edges, edge -> isLoose(edge) && edgesGrow(edge)) > 0;
      PlanFaults.require(
          allEdges == 0 || sum(edges, edge -> true) > 0,
          at,
          "no edge type has any edges to scale; give one a count, or make more nodes");
      edges = shared(edges, edge -> !looseSuffice || (isLoose(edge) && edgesGrow(edge)), allEdges);
    }
    return checked(nodes, edges);
  }

  Counts counts(double factor) {
    long[] nodes = nodes(factor);
    return checked(nodes, edges(nodes, factor));
  }

  private double factorOfNodes(long total) {
    long fixed = sum(base, node -> !nodesGrow(node));
    long growing = sum(base, this::nodesGrow);
    PlanFaults.require(
        total >= fixed && (growing > 0 || total == fixed),
        at,
        "the fixed node types have "
            + fixed
            + " nodes, so there cannot be "
            + total
            + "; change the scale or the counts");
    return (total - fixed) / (double) Math.max(1, growing);
  }

  /** The least factor that gives so many edges. */
  private double factorFor(long total) {
    PlanFaults.require(
        !recipes.isEmpty(), at, "this dataset has no edge type; scale it by nodes or by size");
    double low = 1e-13;
    double high = MOST_ROWS;
    if (sum(edges(nodes(high), high), edge -> true) < total
        || sum(edges(nodes(1), 1), edge -> true) == total) {
      return 1;
    }
    for (int step = 0; step < 56; step++) {
      double middle = Math.sqrt(low * high);
      boolean enough = sum(edges(nodes(middle), middle), edge -> true) >= total;
      low = enough ? low : middle;
      high = enough ? middle : high;
    }
    return high;
  }

  private long[] nodes(double factor) {
    return IntStream.range(0, base.length)
        .mapToLong(
            node ->
                nodesGrow(node) && base[node] > 0
                    ? Math.max(1, Math.min(2 * MOST_ROWS, Math.round((double) base[node] * factor)))
                    : base[node])
        .toArray();
  }

  private long[] edges(long[] nodes, double factor) {
    return IntStream.range(0, recipes.size())
        .mapToLong(
            edge -> {
              Long count = plan.edges().get(edge).count();
              if (count == null) {
                return recipes
                    .get(edge)
                    .edges(nodes[end(edge, EdgeSide.SOURCE)], nodes[end(edge, EdgeSide.TARGET)]);
              } else if (factor == 1 || !edgesGrow(edge)) {
                return count;
              }
              double density =
                  isLoose(edge) ? Math.max(DENSEST, count / Math.max(1, capacity(edge, base))) : 1;
              return Math.round(
                  Math.min((double) count * factor, Math.min(1, density) * capacity(edge, nodes)));
            })
        .toArray();
  }

  private double capacity(int edge, long[] nodes) {
    return recipes
        .get(edge)
        .shape(nodes[end(edge, EdgeSide.SOURCE)], nodes[end(edge, EdgeSide.TARGET)], 0, 1, 0)
        .capacity();
  }

  private static long sum(long[] counts, IntPredicate among) {
    return IntStream.range(0, counts.length)
        .filter(among)
        .mapToLong(i -> counts[i])
        .reduce(0, OrderedType::plus);
  }

  /** Changes the counts that may change, in proportion, so that all add up to exactly the total. */
  private static long[] shared(long[] counts, IntPredicate changes, long total) {
    long[] result = counts.clone();
    long left = total - sum(counts, changes.negate());
    long weight = sum(counts, changes);
    // Small types come first, so that each can have one row at least.
    for (int i :
        IntStream.range(0, counts.length)
            .filter(changes)
            .boxed()
            .sorted(Comparator.comparingLong(i -> counts[i]))
            .toList()) {
      result[i] =
          counts[i] == 0
              ? 0
              : Math.min(
                  left, Math.max(1, Math.round((double) left * (counts[i] / (double) weight))));
      left -= result[i];
      weight -= counts[i];
    }
    return result;
  }

  private Counts checked(long[] nodes, long[] edges) {
    PlanFaults.require(
        LongStream.concat(Arrays.stream(nodes), Arrays.stream(edges))
            .allMatch(rows -> rows <= MOST_ROWS),
        at,
        "a type would have more than a trillion rows; ask for less");
    for (int edge = 0; edge < edges.length; edge++) {
      EdgeSpec spec = plan.edges().get(edge);
      PlanFaults.require(
          (double) edges[edge] <= capacity(edge, nodes),
          spec.location(),
          String.format(
              Locale.ROOT,
              "'%s' is to have %,d %s edges, but its nodes have room for %,.0f; ask for fewer edges or more nodes",
              spec.name(),
              edges[edge],
              spec.cardinality().label(),
              capacity(edge, nodes)));
    }
    return new Counts(Arrays.stream(nodes).boxed().toList(), Arrays.stream(edges).boxed().toList());
  }
}
