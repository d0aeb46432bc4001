package org.verisim.solver.guidance;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.solver.analysis.ContainmentAnalysis;
import org.verisim.solver.edit.ModelChange;
import org.verisim.solver.problem.SearchBudget.GuidanceBudget;
import org.verisim.solver.problem.TypeScopeBound;
import org.verisim.solver.repair.NeighbourhoodSampler;

/**
 * Adds the node whose class is furthest behind its share, under a uniformly random container. That
 * makes a random recursive tree, whose depth grows like the logarithm of its size.
 *
 * <p>Our own method. It changes the model only through the editor, and a choice costs one pass over
 * the classes.
 */
final class NodePlacement {
  /**
   * While places are scarce, the shares still get one turn in so many, and so do classes that open
   * no place.
   */
  private static final int SCARCE_TURNS = 4;

  /** A class that a scope demands is tried once in so many times even while it should wait. */
  private static final int IMPATIENT_ODDS = 8;

  /** A place for one child is often taken, so it weighs less than a list. */
  private static final double SINGLE_PLACE_WEIGHT = 0.3;

  private final GuidanceBudget budget;
  private final ModelEditor editor;
  private final Graph graph;
  private final ContainmentAnalysis analysis;
  private final SplittableRandom random;
  private final NeighbourhoodSampler neighbourhood;
  private final NodeType[] types;
  private final double[] shares;
  private final RetryBackoff typeBackoff;
  private final RetryBackoff holderBackoff;
  private final boolean[] holderUsed;
  private final DistrictSampler districts;
  private long clock;
  private int failures;

  NodePlacement(ModelEditor editor, NeighbourhoodSampler neighbourhood, GuidanceBudget budget) {
    this.budget = budget;
    this.editor = editor;
    this.neighbourhood = neighbourhood;
    graph = editor.graph();
    analysis = editor.compiled().anatomy();
    random = editor.random();
    types = analysis.placeable().types().toArray(NodeType[]::new);
    TypeSet present =
        TypeSet.of(graph.schema().types()).filter(type -> graph.directCount(type) > 0);
    shares = new ClassShares(analysis, present.isEmpty() ? analysis.roots() : present).draw(random);
    typeBackoff = new RetryBackoff(budget, shares.length);
    holderBackoff = new RetryBackoff(budget, graph.schema().directions().size());
    holderUsed = new boolean[graph.schema().directions().size()];
    districts = new DistrictSampler(graph, random, budget);
  }

  /** The share of the class in a model that no scope shapes. */
  double share(NodeType type) {
    return shares[type.id()];
  }

  void addNode() {
    clock++;
    int before = graph.size();
    NodeType type = behindItsScope();
    if (type != null || !(fillOpening() || useIdleHolder())) {
      type = type == null ? behindItsShare() : type;
      if (type != null) {
        // While one class floods the model, the others' waits pass faster.
        clock +=
            graph.directCount(type) > budget.floodShare() * graph.size() ? budget.floodHaste() : 0;
        typeBackoff.record(type.id(), place(type), clock);
      }
    }
    failures = graph.size() > before ? 0 : failures + 1;
  }

  /** Where free places are scarce, it is quicker to find one and then a class that fits it. */
  private boolean fillOpening() {
    for (int i = 0;
        i < budget.openingSamples()
            && failures > budget.failuresBeforeOpenings()
            && failures % SCARCE_TURNS > 0;
        i++) {
      int span = Math.min(graph.size(), 2 << random.nextInt(1 + i));
      int container = graph.size() - 1 - random.nextInt(span);
      List<Reference> holders = analysis.containments(graph.typeOf(container));
      Reference holder = holders.isEmpty() ? null : holders.get(random.nextInt(holders.size()));
      if (holder != null
          && graph.degree(container, holder) < holder.bounds().upper()
          && !analysis.children(holder).isEmpty()) {
        TypeSet children = analysis.children(holder);
        TypeSet open =
            children.filter(
                child ->
                    analysis.containments(child).stream()
                        .anyMatch(own -> own.bounds().lower() < own.bounds().upper()));
        List<NodeType> choices =
            (open.isEmpty() || random.nextInt(SCARCE_TURNS) == 0 ? children : open).types();
        addChild(container, holder, choices.get(random.nextInt(choices.size())));
        return true;
      }
    }
    return false;
  }

  private @Nullable NodeType behindItsScope() {
    List<TypeScopeBound> scopes = editor.compiled().classScopes();
    NodeType chosen = null;
    double lowest = Math.min(1, budget.scopeLead() * graph.size() / editor.targetSize());
    for (int i = 0; i < scopes.size(); i++) {
      NodeType scoped = Objects.requireNonNull(scopes.get(i).type());
      double reached = (double) graph.count(scoped) / scopes.get(i).bounds().lower();
      if (reached < lowest && !scoped.concreteSubtypes().isEmpty()) {
        NodeType type =
            scoped.concreteSubtypes().get(random.nextInt(scoped.concreteSubtypes().size()));
        if (analysis.placeable().contains(type)
            && (typeBackoff.retryAt(type.id()) <= clock || random.nextInt(IMPATIENT_ODDS) == 0)) {
          chosen = type;
          lowest = reached;
        }
      }
    }
    return chosen;
  }

  private @Nullable NodeType behindItsShare() {
    NodeType chosen = null;
    double lowest = Double.POSITIVE_INFINITY;
    for (NodeType type : types) {
      if (typeBackoff.retryAt(type.id()) <= clock) {
        int count = graph.directCount(type);
        double fullness =
            count == 0
                ? -random.nextDouble()
                : (count + 2 * random.nextDouble()) / shares[type.id()];
        if (fullness < lowest) {
          chosen = type;
          lowest = fullness;
        }
      }
    }
    return chosen == null && types.length > 0 ? types[random.nextInt(types.length)] : chosen;
  }

  /** Tries a containment that no move has filled yet, so that each one occurs. */
  private boolean useIdleHolder() {
    if (graph.size() > budget.coveringSize() || clock % 2 > 0) {
      return false;
    }
    List<Reference> references = graph.schema().references();
    int offset = references.isEmpty() ? 0 : random.nextInt(references.size());
    for (int i = 0; i < references.size(); i++) {
      Reference holder = references.get((offset + i) % references.size());
      TypeSet children = analysis.children(holder);
      if (!holderUsed[holder.id()]
          && !children.isEmpty()
          && holderBackoff.retryAt(holder.id()) <= clock
          && graph.count(holder.owner()) > 0) {
        int container = neighbourhood.anywhere(analysis.targets(holder.inverse()));
        if (container != Graph.NONE && graph.degree(container, holder) > 0) {
          holderUsed[holder.id()] = true;
        } else if (container != Graph.NONE) {
          addChild(
              container, holder, children.types().get(random.nextInt(children.types().size())));
          return true;
        }
      }
    }
    return false;
  }

  private boolean place(NodeType type) {
    for (int i = 0; i < budget.placeSamples(); i++) {
      Reference holder = holder(type);
      if (holder == null) {
        break;
      }
      TypeSet owners = analysis.targets(holder.inverse());
      int container =
          i < budget.placeSamples() - 1 ? districts.next(owners) : neighbourhood.recent(owners);
      if (graph.degree(container, holder) < holder.bounds().upper()) {
        return addChild(container, holder, type);
      }
    }
    return editor.attempt(new ModelChange.AddNode(type));
  }

  private boolean addChild(int container, Reference holder, NodeType type) {
    boolean added = editor.attempt(new ModelChange.AddChild(container, holder, type));
    holderUsed[holder.id()] |= added;
    holderBackoff.record(holder.id(), added, clock);
    return added;
  }

  /** A containment for the class, in proportion to the nodes that have it; null if none has. */
  private @Nullable Reference holder(NodeType type) {
    List<Reference> holders = analysis.holders(type);
    Reference chosen = null;
    double total = 0;
    for (int i = 0; i < holders.size(); i++) {
      Reference holder = holders.get(i);
      double weight =
          graph.count(analysis.targets(holder.inverse()))
              * (holder.bounds().isMany() ? 1 : SINGLE_PLACE_WEIGHT);
      total += weight;
      if (weight > 0 && (chosen == null || random.nextDouble() * total < weight)) {
        chosen = holder;
      }
    }
    return chosen;
  }
}
