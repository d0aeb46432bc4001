package org.verisim.realism.guidance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.realism.learning.SampleMetrics;
import org.verisim.realism.metrics.MetricTracker;
import org.verisim.realism.profile.MetricTargets;
import org.verisim.solver.edit.ModelChange;
import org.verisim.solver.guidance.Guidance;
import org.verisim.solver.guidance.ModelEditor;

/**
 * Hill climbing towards the metrics of a representative. Each step tries a few new nodes, keeps the
 * one whose distance is least when extrapolated to the final size, and then keeps those of a few
 * changes of links that bring the model nearer.
 *
 * <p>Source: Semeráth et al., "Automated generation of consistent, diverse and structurally
 * realistic graph models" (2021), section 4. It tries a sample of the moves, not all. Cost: linear
 * in the model's size; quadratic if violations are a soft goal, since they are counted afresh.
 *
 * <p>Invariant: every move that is tried is undone or leaves a consistent model.
 */
final class ClimbingGuidance implements Guidance {
  private static final int NODE_CANDIDATES = 12;
  private static final int LINK_CANDIDATES = 3;

  /** An operation's trend is half trusted after so many observations. */
  private static final double HALF_TRUST = 20;

  /** The part of a trend that each new observation keeps. */
  private static final double MEMORY = 0.9;

  private static final int FRUITLESS_STEPS = 4;

  /** A regression through the origin of an operation's change of distance on the model's growth. */
  private static final class Trend {
    double products;
    double squares;
    int observations;
  }

  private final ModelEditor editor;
  private final Graph graph;
  private final Guidance sensible;
  private final ClimbingGuidanceFactory factory;
  private final ClimbingTarget goal;
  private final MetricTracker tracker;
  private final RandomMoves moves;
  private final Map<Object, Trend> trends = new HashMap<>();
  private int fruitless;

  ClimbingGuidance(
      ModelEditor editor, Guidance sensible, ClimbingGuidanceFactory factory, ClimbingTarget goal) {
    this.editor = editor;
    this.sensible = sensible;
    this.factory = factory;
    this.goal = goal;
    graph = editor.graph();
    tracker = MetricTracker.attach(graph, factory.dimensions(), editor.progress());
    moves = new RandomMoves(editor, sensible);
  }

  @Override
  public int chooseSize() {
    return editor.compiled().isSizeAsked()
        ? sensible.chooseSize()
        : goal.sizes().get(editor.random().nextInt(goal.sizes().size()));
  }

  @Override
  public void grow() {
    int before = graph.size();
    bestNode().ifPresent(editor::attempt);
    fruitless = graph.size() > before ? 0 : fruitless + 1;
    if (fruitless > FRUITLESS_STEPS) {
      sensible.grow();
    }
    improveLinks(LINK_CANDIDATES);
  }

  @Override
  public void finish() {
    improveLinks(LINK_CANDIDATES * graph.size());
  }

  private Optional<ModelChange> bestNode() {
    long mark = graph.mark();
    int size = graph.size();
    double now = distance();
    Optional<ModelChange> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < NODE_CANDIDATES; i++) {
      Optional<ModelChange> move = moves.node();
      if (move.isPresent() && editor.attempt(move.get())) {
        double outlook = outlook(move.get(), distance() - now, size);
        graph.undoTo(mark);
        if (outlook < least) {
          least = outlook;
          best = move;
        }
      }
    }
    return best;
  }

  /**
   * The change of distance if growth went on like this move until the final size. The operation's
   * trend counts the more the better it is known, and never for more than the move itself.
   */
  private double outlook(ModelChange move, double change, int sizeBefore) {
    double growth = 1 - (double) sizeBefore / graph.size();
    Object operation =
        move instanceof ModelChange.AddChild add ? List.of(add.containment(), add.type()) : move;
    Trend trend = trends.computeIfAbsent(operation, unseen -> new Trend());
    trend.products = MEMORY * trend.products + growth * change;
    trend.squares = MEMORY * trend.squares + growth * growth;
    trend.observations++;
    double trust = trend.observations / (trend.observations + HALF_TRUST);
    double remaining = Math.max(0, 1 - (double) graph.size() / editor.targetSize());
    return change + trust * remaining * growth * trend.products / trend.squares;
  }

  private void improveLinks(int candidates) {
    double now = distance();
    for (int i = 0; i < candidates; i++) {
      long mark = graph.mark();
      int size = graph.size();
      if (moves.link().filter(editor::attempt).isPresent()) {
        double after = distance();
        if (after < now && graph.size() == size) {
          now = after;
        } else {
          graph.undoTo(mark);
        }
      }
    }
  }

  private double distance() {
    boolean counted = !factory.soft().isEmpty() && factory.metric().violations() > 0;
    long violations =
        counted
            ? SampleMetrics.violations(graph, factory.soft(), editor.progress())
            : goal.measured().violations();
    return factory
        .metric()
        .between(MetricTargets.of(tracker.distributions(), violations), goal.measured());
  }

  @Override
  public int proposeTarget(int source, Reference reference, TypeSet allowed, int attempt) {
    return sensible.proposeTarget(source, reference, allowed, attempt);
  }

  @Override
  public NodeType proposeType(@Nullable Reference via, TypeSet allowed) {
    return sensible.proposeType(via, allowed);
  }

  @Override
  public @Nullable Object proposeValue(int node, Attribute attribute) {
    return sensible.proposeValue(node, attribute);
  }
}
