package org.verisim.solver.repair;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.solver.problem.SearchBudget.WitnessBudget;

/**
 * Finds or makes the node at the far end of a link that is needed.
 *
 * <p>Our own method: it takes the best of a few proposals, so a call costs the same in a model of
 * any size. Every link that it makes keeps the upper bounds of both ends.
 */
public final class LinkPartners {

  private final WitnessBudget budget;
  private final DraftModel draft;
  private final Graph graph;
  private final SplittableRandom random;
  private final AttributeAssigner values;
  private final RepairAdvice advice;

  public LinkPartners(DraftModel draft, AttributeAssigner values, RepairAdvice advice) {
    this.draft = draft;
    this.values = values;
    this.advice = advice;
    graph = draft.graph;
    budget = draft.budget.witness();
    random = draft.random;
  }

  /** Adds a node with values, whose container and lower bounds are still open; or NONE. */
  public int create(NodeType type) {
    if (!draft.hasRoomFor(type)) {
      return Graph.NONE;
    }
    int node = draft.addNode(type);
    return values.fillNew(node, advice) ? node : Graph.NONE;
  }

  /** Like {@link #create(NodeType)}, for one of the classes that can lie below the root. */
  public int create(@Nullable Reference via, TypeSet allowed) {
    TypeSet possible =
        allowed.filter(type -> draft.analysis.placeable().contains(type) && draft.hasRoomFor(type));
    return possible.isEmpty() ? Graph.NONE : create(advice.proposeType(via, modest(possible)));
  }

  /** The larger a step has become, the fewer required nodes a further one may bring: so it ends. */
  private TypeSet modest(TypeSet possible) {
    long least = Long.MAX_VALUE;
    for (NodeType type : possible.types()) {
      least = Math.min(least, draft.compiled.leastTree(type));
    }
    long most = least + Math.max(0, budget.usualStep() - draft.newNodes());
    return possible.filter(type -> draft.compiled.leastTree(type) <= most);
  }

  /**
   * Gives the source one more link, to an existing node if one fits, else to a new one.
   *
   * @param misfit how many further wishes a candidate leaves unmet; negative if it is no use
   * @param attempt how often this need was met in vain
   * @return the target, or NONE
   */
  int link(int source, Reference reference, TypeSet allowed, IntUnaryOperator misfit, int attempt) {
    if (reference.isContainment()) {
      int child =
          draft.hasRoom(source, reference)
              ? create(reference, allowed.intersect(draft.analysis.children(reference)))
              : Graph.NONE;
      return child != Graph.NONE && draft.link(source, reference, child) ? child : Graph.NONE;
    }
    if (attempt < budget.choosyAttempts() && !draft.isBold()) {
      draft.beChoosy();
    }
    // Old nodes that keep failing may all be unfit; a new one can be shaped to the need.
    boolean preferNew =
        attempt >= budget.plainAttempts() && random.nextInt(budget.detourOdds()) == 0;
    int target = preferNew ? Graph.NONE : existing(source, reference, allowed, misfit, attempt);
    if (target == Graph.NONE) {
      target = create(reference, allowed);
    }
    if (target == Graph.NONE
        && allowed.contains(graph.typeOf(source))
        && misfit.applyAsInt(source) >= 0) {
      target = source;
    }
    return target != Graph.NONE && draft.linkInstead(source, reference, target)
        ? target
        : Graph.NONE;
  }

  private int existing(
      int source, Reference reference, TypeSet allowed, IntUnaryOperator misfit, int attempt) {
    boolean displace =
        draft.isBold() && reference.isCross() && random.nextInt(budget.varietyOdds()) == 0;
    int best = Graph.NONE;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < budget.targetSamples() && least > 0; i++) {
      int candidate = advice.proposeTarget(source, reference, allowed, attempt + i);
      if (candidate == Graph.NONE
          || (candidate == source && attempt < budget.choosyAttempts())
          || !allowed.contains(graph.typeOf(candidate))) {
        continue;
      }
      if ((displace || draft.hasRoom(candidate, reference.inverse()))
          && draft.fits(source, reference, candidate)) {
        int unmet = misfit.applyAsInt(candidate);
        if (unmet >= 0 && unmet < least) {
          best = candidate;
          least = unmet;
        }
      }
    }
    return best;
  }

  /** Puts a node that has no container into one: an existing one near its links, or a new one. */
  boolean house(int node, int attempt) {
    return houseInExisting(node, attempt) || houseInNew(node);
  }

  private boolean houseInExisting(int node, int attempt) {
    List<Reference> holders =
        draft.analysis.holders(graph.typeOf(node)).stream()
            .filter(holder -> graph.count(holder.owner()) > 0)
            .toList();
    int offset = holders.isEmpty() ? 0 : random.nextInt(holders.size());
    int anchor = linkedNeighbour(node);
    for (int i = 0;
        i < budget.containerSamples()
            && !holders.isEmpty()
            && (attempt < budget.plainAttempts() || random.nextInt(budget.newContainerOdds()) > 0);
        i++) {
      Reference holder = holders.get((offset + i) % holders.size());
      int container =
          advice.proposeTarget(
              anchor, holder.inverse(), draft.analysis.targets(holder.inverse()), attempt + i);
      if (anchor != node
          && attempt + i == 0
          && graph.container(anchor) != Graph.NONE
          && random.nextInt(budget.detourOdds()) > 0) {
        container = graph.container(anchor);
      }
      if (container != Graph.NONE && draft.link(container, holder, node)) {
        return true;
      }
    }
    return false;
  }

  /** A new container needs one in turn, so it should bring the root nearer. */
  private boolean houseInNew(int node) {
    List<Reference> holders = draft.analysis.holders(graph.typeOf(node));
    int offset = holders.isEmpty() ? 0 : random.nextInt(holders.size());
    int depth =
        draft.analysis.depth(graph.typeOf(node))
            + (random.nextInt(budget.deeperContainerOdds()) == 0
                ? graph.schema().types().size()
                : 0);
    for (int i = 0; i < holders.size(); i++) {
      Reference holder = holders.get((offset + i) % holders.size());
      int container =
          create(
              holder.inverse(),
              draft
                  .analysis
                  .targets(holder.inverse())
                  .filter(type -> draft.analysis.depth(type) < depth));
      if (container != Graph.NONE) {
        return draft.link(container, holder, node);
      }
    }
    return false;
  }

  /** A housed node that this one is linked to, or else itself. */
  private int linkedNeighbour(int node) {
    for (Reference reference : draft.analysis.directions(graph.typeOf(node))) {
      if (reference.isCross() && graph.degree(node, reference) > 0) {
        return graph.target(node, reference, 0);
      }
    }
    return node;
  }

  /** An existing node of the classes, which need not be linked to anything; or NONE. */
  int any(TypeSet allowed) {
    int count = graph.count(allowed);
    return count == 0 ? Graph.NONE : graph.instance(allowed, random.nextInt(count));
  }
}
