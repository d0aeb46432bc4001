package org.verisim.realism.guidance;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.realism.profile.Profile;
import org.verisim.realism.sequence.ModelPlan;
import org.verisim.realism.sequence.ObservedVocabulary;
import org.verisim.solver.edit.ModelChange;
import org.verisim.solver.guidance.Guidance;
import org.verisim.solver.guidance.ModelEditor;
import org.verisim.solver.problem.TypeScopeBound;

/**
 * Draws a style and a size, samples a plan for them, and has the solver instantiate it. A model
 * larger than any sample is a series of plans, each put below a node that can hold what a root
 * holds.
 *
 * <p>Invariant: only the editor changes the model, so it is always consistent. Cost: linear.
 *
 * <p>Source: our own.
 */
final class LearnedGuidance implements Guidance {
  /** The plans that are sampled for a model to choose from, and the nodes that they may cost. */
  private static final int CANDIDATES = 14;

  private static final int CANDIDATE_NODES = 2000;

  /** So many plans are sampled for each piece of a large model, and at least for any model. */
  private static final int FEWEST_CANDIDATES = 3;

  /** A model of more nodes takes each piece as it comes, for speed. */
  private static final int HUGE = 20_000;

  /** After so many steps without a new node, single nodes are tried, and then unguided steps. */
  private static final int FRUITLESS_PLANS = 2;

  private static final int FRUITLESS_NODES = 12;

  private final ModelEditor editor;
  private final Graph graph;
  private final SplittableRandom random;
  private final Guidance sensible;
  private final Profile profile;
  private final PlanReranker reranker;
  private final SizeSampler sizes;
  private final LearnedValues values;
  private final BuiltInLinks builtInLinks;
  private final SizeSampler.Drawn goal;
  private final Map<NodeType, List<Reference>> containments;
  private boolean begun;
  private int fruitlessPlans;
  private int fruitlessNodes;

  LearnedGuidance(
      ModelEditor editor,
      Guidance sensible,
      Profile profile,
      PlanReranker reranker,
      SizeSampler sizes,
      LearnedValues values) {
    this.editor = editor;
    this.sensible = sensible;
    this.profile = profile;
    this.reranker = reranker;
    this.sizes = sizes;
    this.values = values;
    graph = editor.graph();
    random = editor.random();
    containments =
        profile.vocabulary().uses().stream()
            .filter(use -> use.reference().isContainment())
            .collect(
                Collectors.groupingBy(
                    ObservedVocabulary.Use::type,
                    Collectors.mapping(ObservedVocabulary.Use::reference, Collectors.toList())));
    builtInLinks = new BuiltInLinks(graph);
    goal = sizes.draw(editor.compiled(), random);
  }

  /** A plan may end short of the goal, and is better left so than padded. */
  @Override
  public int chooseSize() {
    return goal.size() > profile.greatestSize() ? goal.size() : goal.size() / 2;
  }

  @Override
  public void grow() {
    int before = graph.size();
    if (!begun || (before < editor.targetSize() && fruitlessPlans < FRUITLESS_PLANS)) {
      addPlan();
      fruitlessPlans = graph.size() > before + 1 ? 0 : fruitlessPlans + 1;
    } else if (fruitlessNodes < FRUITLESS_NODES) {
      addNode();
      fruitlessNodes = graph.size() > before ? 0 : fruitlessNodes + 1;
    } else {
      sensible.grow();
    }
  }

  @Override
  public void finish() {
    if (!begun) {
      addPlan();
    }
    builtInLinks.make();
  }

  private void addPlan() {
    // The first plan takes over what the root brought with it, or a small start model.
    boolean first = !begun && 2 * graph.size() <= goal.size() + 1;
    begun = true;
    int root = root();
    NodeType type = graph.typeOf(root);
    int others = first ? 0 : graph.size() - 1;
    int wanted = goal.size() - others;
    if (wanted < 2) {
      return;
    }
    int host = first ? root : host(type, root);
    int firstFree = first ? 0 : graph.size();
    Predicate<ModelPlan> fits =
        candidate -> new PlanInstantiator(editor, candidate, host, firstFree).fits();
    ModelPlan plan;
    if (wanted > profile.greatestSize()) {
      int candidates = goal.size() > HUGE ? 1 : FEWEST_CANDIDATES;
      plan =
          reranker.best(
              type,
              sizes.drawPiece(random),
              new Bounds(1, wanted),
              candidates,
              fits,
              random,
              editor.progress());
    } else {
      Bounds allowed = editor.compiled().size();
      plan =
          reranker.best(
              type,
              others == 0 ? goal : sizes.ofSize(wanted, random),
              new Bounds(Math.max(1, allowed.lower() - others), allowed.upper() - others),
              Math.max(FEWEST_CANDIDATES, Math.min(CANDIDATES, CANDIDATE_NODES / wanted)),
              fits,
              random,
              editor.progress());
    }
    PlanInstantiator instantiator = new PlanInstantiator(editor, plan, host, firstFree);
    instantiator.instantiate();
    builtInLinks.plan(plan, instantiator);
  }

  private int root() {
    int root = 0;
    while (graph.container(root) != Graph.NONE) {
      root = graph.container(root);
    }
    return root;
  }

  /** A random node of those classes that, in the samples, hold all that the root's class holds. */
  private int host(NodeType rootType, int root) {
    List<Reference> held = containments(rootType);
    TypeSet hosts =
        TypeSet.of(graph.schema().types())
            .filter(type -> graph.directCount(type) > 0 && containments(type).containsAll(held));
    return held.isEmpty() ? root : graph.instance(hosts, random.nextInt(graph.count(hosts)));
  }

  private List<Reference> containments(NodeType type) {
    return containments.getOrDefault(type, List.of());
  }

  /** Adds a node of a class whose scope is not met, or else of any class. */
  private void addNode() {
    TypeSet types = editor.compiled().anatomy().placeable();
    for (TypeScopeBound scope : editor.compiled().classScopes()) {
      NodeType scoped = Objects.requireNonNull(scope.type());
      if (graph.count(scoped) < scope.bounds().lower()) {
        types = types.intersect(TypeSet.conformingTo(scoped));
        break;
      }
    }
    if (!types.isEmpty()) {
      editor.attempt(new ModelChange.AddNode(proposeType(null, types)));
    }
  }

  @Override
  public int proposeTarget(int source, Reference reference, TypeSet allowed, int attempt) {
    return sensible.proposeTarget(source, reference, allowed, attempt);
  }

  @Override
  public NodeType proposeType(@Nullable Reference via, TypeSet allowed) {
    return WeightedDraws.weighted(allowed.types(), type -> sizes.share(type) + 1e-3, random);
  }

  @Override
  public @Nullable Object proposeValue(int node, Attribute attribute) {
    return values.propose(editor, sensible, node, attribute);
  }
}
