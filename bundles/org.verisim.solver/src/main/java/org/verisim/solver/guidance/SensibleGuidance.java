package org.verisim.solver.guidance;

import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.solver.analysis.CompiledProblem;
import org.verisim.solver.problem.SearchBudget.GuidanceBudget;
import org.verisim.solver.problem.TypeScopeBound;
import org.verisim.solver.repair.NearbyAdvice;
import org.verisim.solver.repair.NeighbourhoodSampler;
import org.verisim.solver.repair.SearchContext;

/** Steers without samples: balanced classes, a shallow tree, and sparse, mostly local links. */
public final class SensibleGuidance implements Guidance {
  /** Where no size is asked for, a start model grows by half. */
  private static final double START_GROWTH = 1.5;

  /** Scopes on classes bring the other classes along, up to a few for each scoped object. */
  private static final double LEAST_SCOPED_SHARE = 0.25;

  /** Where all objects are alike, only their number can tell two models apart. */
  private static final double LEAST_SIZE_FACTOR = 0.95;

  private static final double GREATEST_SIZE_FACTOR = 1.05;

  private final ModelEditor editor;
  private final SplittableRandom random;
  private final NearbyAdvice advice;
  private final NodePlacement placement;
  private final OptionalLinks links;

  public SensibleGuidance(ModelEditor editor, SearchContext context) {
    this.editor = editor;
    random = editor.random();
    GuidanceBudget budget = context.budget().guidance();
    NeighbourhoodSampler neighbourhood = new NeighbourhoodSampler(context);
    placement = new NodePlacement(editor, neighbourhood, budget);
    advice = new NearbyAdvice(context, neighbourhood, placement::share);
    links = new OptionalLinks(editor, advice, budget);
  }

  @Override
  public int chooseSize() {
    CompiledProblem compiled = editor.compiled();
    Bounds size = compiled.size();
    if (compiled.isSizeAsked()) {
      return size.upper() == Bounds.UNBOUNDED
          ? size.lower()
          : random.nextInt(size.lower(), size.upper() + 1);
    }

    double usual = Math.max(CompiledProblem.USUAL_SIZE, START_GROWTH * editor.graph().size());
    for (TypeScopeBound scope : compiled.classScopes()) {
      double share =
          Objects.requireNonNull(scope.type()).concreteSubtypes().stream()
              .mapToDouble(placement::share)
              .sum();
      usual = Math.max(usual, scope.bounds().lower() / Math.max(LEAST_SCOPED_SHARE, share));
    }

    return (int) Math.round(usual * random.nextDouble(LEAST_SIZE_FACTOR, GREATEST_SIZE_FACTOR));
  }

  @Override
  public void grow() {
    placement.addNode();
    links.catchUp();
    advice.review();
  }

  @Override
  public void finish() {
    links.finish();
  }

  @Override
  public int proposeTarget(int source, Reference reference, TypeSet allowed, int attempt) {
    return advice.proposeTarget(source, reference, allowed, attempt);
  }

  @Override
  public NodeType proposeType(@Nullable Reference via, TypeSet allowed) {
    return advice.proposeType(via, allowed);
  }

  @Override
  public @Nullable Object proposeValue(int node, Attribute attribute) {
    return advice.proposeValue(node, attribute);
  }
}
