package org.verisim.solver.guidance;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.solver.analysis.CompiledProblem;
import org.verisim.solver.problem.TypeScopeBound;
import org.verisim.solver.problem.ValueSource;

/** Steers without samples: balanced classes, a shallow tree, and sparse, mostly local links. */
public final class SensibleGuidance implements Guidance {
  private static final double OPTIONAL_VALUE_PRESENCE = 0.85;

  private final ModelEditor editor;
  private final SplittableRandom random;
  private final ValueSource values;
  private final TargetProposals targets;
  private final NodePlacement population;
  private final OptionalLinks links;

  public SensibleGuidance(ModelEditor editor, ValueSource values) {
    this.editor = editor;
    this.values = values;
    random = editor.random();
    NeighbourhoodSampler neighbourhood = new NeighbourhoodSampler(editor);
    targets = new TargetProposals(editor, neighbourhood);
    population = new NodePlacement(editor, neighbourhood);
    links = new OptionalLinks(editor, this);
  }

  @Override
  public int chooseSize() {
    CompiledProblem blueprint = editor.compiled();
    Bounds size = blueprint.size();
    if (blueprint.isSizeAsked()) {
      return size.upper() == Bounds.UNBOUNDED
          ? size.lower()
          : random.nextInt(size.lower(), size.upper() + 1);
    }
    // Scopes on classes bring the other classes along, up to a few for each scoped object.
    double usual = Math.max(CompiledProblem.USUAL_SIZE, 1.5 * editor.graph().size());
    for (TypeScopeBound scope : blueprint.classScopes()) {
      double share =
          Objects.requireNonNull(scope.type()).concreteSubtypes().stream()
              .mapToDouble(population::share)
              .sum();
      usual = Math.max(usual, scope.bounds().lower() / Math.max(0.25, share));
    }
    // Where all objects are alike, only their number can tell two models apart.
    return (int) Math.round(usual * random.nextDouble(0.95, 1.05));
  }

  @Override
  public void grow() {
    population.addNode();
    links.catchUp();
    targets.review();
  }

  @Override
  public void finish() {
    links.finish();
  }

  @Override
  public int proposeTarget(int source, Reference reference, TypeSet allowed, int attempt) {
    return targets.propose(source, reference, allowed, attempt);
  }

  @Override
  public NodeType proposeType(@Nullable Reference via, TypeSet allowed) {
    List<NodeType> types = allowed.types();
    NodeType chosen = types.get(0);
    double total = 0;
    for (int i = 0; i < types.size() && types.size() > 1; i++) {
      // A class that brings many required objects with it is a poor filler.
      long brought = editor.compiled().leastTree(types.get(i));
      double weight = (population.share(types.get(i)) + 1e-3) / ((double) brought * brought);
      total += weight;
      if (random.nextDouble() * total < weight) {
        chosen = types.get(i);
      }
    }
    return chosen;
  }

  @Override
  public @Nullable Object proposeValue(int node, Attribute attribute) {
    Bounds bounds = attribute.bounds();
    if (bounds.lower() == 0
        && !attribute.isDistinct()
        && random.nextDouble() >= OPTIONAL_VALUE_PRESENCE) {
      return null;
    }
    NodeType type = editor.graph().typeOf(node);
    if (!bounds.isMany()) {
      return values.plausible(type, attribute, random);
    }
    Set<Object> several = new LinkedHashSet<>();
    for (int i = Math.min(bounds.upper(), 1 + random.nextInt(3)); i > 0; i--) {
      Optional.ofNullable(values.plausible(type, attribute, random)).ifPresent(several::add);
    }
    return List.copyOf(several);
  }
}
