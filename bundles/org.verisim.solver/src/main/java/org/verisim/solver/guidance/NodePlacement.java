package org.verisim.solver.guidance;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.solver.analysis.CompiledProblem;
import org.verisim.solver.analysis.ContainmentAnalysis;
import org.verisim.solver.edit.ModelChange;
import org.verisim.solver.problem.TypeScopeBound;

/**
 * Adds the node whose class is furthest behind its share, under a uniformly random container. That
 * makes a random recursive tree, whose depth grows like the logarithm of its size.
 */
final class NodePlacement {
  private static final int CONTAINER_SAMPLES = 4;
  private static final int OPENING_SAMPLES = 24;

  /** Classes with a scope run ahead, so that the last places are free for any class. */
  private static final double SCOPE_LEAD = 1.3;

  private static final double FLOOD = 0.6;

  private final ModelEditor editor;
  private final Graph graph;
  private final ContainmentAnalysis anatomy;
  private final SplittableRandom random;
  private final NeighbourhoodSampler neighbourhood;
  private final NodeType[] types;
  private final double[] shares;
  private final RetryBackoff typePatience;
  private final RetryBackoff holderPatience;
  private final boolean[] holderUsed;
  private final DistrictSampler districts;
  private long clock;
  private int failures;

  NodePlacement(ModelEditor editor, NeighbourhoodSampler neighbourhood) {
    this.editor = editor;
    this.neighbourhood = neighbourhood;
    graph = editor.graph();
    anatomy = editor.compiled().anatomy();
    random = editor.random();
    types = anatomy.placeable().types().toArray(NodeType[]::new);
    TypeSet present =
        TypeSet.of(graph.schema().types()).filter(type -> graph.directCount(type) > 0);
    shares = new ClassShares(anatomy, present.isEmpty() ? anatomy.roots() : present).draw(random);
    typePatience = new RetryBackoff(shares.length);
    holderPatience = new RetryBackoff(graph.schema().directions().size());
    holderUsed = new boolean[graph.schema().directions().size()];
    districts = new DistrictSampler(graph, random);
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
        clock += graph.directCount(type) > FLOOD * graph.size() ? 16 : 0;
        typePatience.record(type.id(), place(type), clock);
      }
    }
    failures = graph.size() > before ? 0 : failures + 1;
  }

  /** Where free places are scarce, it is quicker to find one and then a class that fits it. */
  private boolean fillOpening() {
    for (int i = 0; i < OPENING_SAMPLES && failures > 2 && failures % 4 > 0; i++) {
      int span = Math.min(graph.size(), 2 << random.nextInt(1 + i));
      int container = graph.size() - 1 - random.nextInt(span);
      List<Reference> holders = anatomy.containments(graph.typeOf(container));
      Reference holder = holders.isEmpty() ? null : holders.get(random.nextInt(holders.size()));
      if (holder != null
          && graph.degree(container, holder) < holder.bounds().upper()
          && !anatomy.children(holder).isEmpty()) {
        TypeSet children = anatomy.children(holder);
        TypeSet open =
            children.filter(
                child ->
                    anatomy.containments(child).stream()
                        .anyMatch(own -> own.bounds().lower() < own.bounds().upper()));
        List<NodeType> choices =
            (open.isEmpty() || random.nextInt(4) == 0 ? children : open).types();
        addChild(container, holder, choices.get(random.nextInt(choices.size())));
        return true;
      }
    }
    return false;
  }

  private @Nullable NodeType behindItsScope() {
    List<TypeScopeBound> scopes = editor.compiled().classScopes();
    NodeType chosen = null;
    double lowest = Math.min(1, SCOPE_LEAD * graph.size() / editor.targetSize());
    for (int i = 0; i < scopes.size(); i++) {
      NodeType scoped = Objects.requireNonNull(scopes.get(i).type());
      double reached = (double) graph.count(scoped) / scopes.get(i).bounds().lower();
      if (reached < lowest && !scoped.concreteSubtypes().isEmpty()) {
        NodeType type =
            scoped.concreteSubtypes().get(random.nextInt(scoped.concreteSubtypes().size()));
        if (anatomy.placeable().contains(type)
            && (typePatience.retryAt(type.id()) <= clock || random.nextInt(8) == 0)) {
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
      if (typePatience.retryAt(type.id()) <= clock) {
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
    if (graph.size() > 4 * CompiledProblem.USUAL_SIZE || clock % 2 > 0) {
      return false;
    }
    List<Reference> references = graph.schema().references();
    int offset = references.isEmpty() ? 0 : random.nextInt(references.size());
    for (int i = 0; i < references.size(); i++) {
      Reference holder = references.get((offset + i) % references.size());
      TypeSet children = anatomy.children(holder);
      if (!holderUsed[holder.id()]
          && !children.isEmpty()
          && holderPatience.retryAt(holder.id()) <= clock
          && graph.count(holder.owner()) > 0) {
        int container = neighbourhood.anywhere(anatomy.targets(holder.inverse()));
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
    for (int i = 0; i < CONTAINER_SAMPLES; i++) {
      Reference holder = holder(type);
      if (holder == null) {
        break;
      }
      TypeSet owners = anatomy.targets(holder.inverse());
      int container =
          i < CONTAINER_SAMPLES - 1 ? districts.next(owners) : neighbourhood.recent(owners);
      if (graph.degree(container, holder) < holder.bounds().upper()) {
        return addChild(container, holder, type);
      }
    }
    return editor.attempt(new ModelChange.AddNode(type));
  }

  private boolean addChild(int container, Reference holder, NodeType type) {
    boolean added = editor.attempt(new ModelChange.AddChild(container, holder, type));
    holderUsed[holder.id()] |= added;
    holderPatience.record(holder.id(), added, clock);
    return added;
  }

  /** A containment for the class, in proportion to the nodes that have it; null if none has. */
  private @Nullable Reference holder(NodeType type) {
    List<Reference> holders = anatomy.holders(type);
    Reference chosen = null;
    double total = 0;
    for (int i = 0; i < holders.size(); i++) {
      Reference holder = holders.get(i);
      double weight =
          graph.count(anatomy.targets(holder.inverse())) * (holder.bounds().isMany() ? 1 : 0.3);
      total += weight;
      if (weight > 0 && (chosen == null || random.nextDouble() * total < weight)) {
        chosen = holder;
      }
    }
    return chosen;
  }
}
