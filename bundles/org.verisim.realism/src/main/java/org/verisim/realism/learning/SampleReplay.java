package org.verisim.realism.learning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.verisim.base.IntList;
import org.verisim.graph.ExternalTarget;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Reference;
import org.verisim.realism.sequence.Decision;
import org.verisim.realism.sequence.DecisionOption;
import org.verisim.realism.sequence.DecisionPolicy;
import org.verisim.realism.sequence.ObservedVocabulary;
import org.verisim.realism.sequence.PlanBuilder;
import org.verisim.realism.sequence.PlannedNode;

/**
 * The policy that makes the decisions which rebuild a given sample.
 *
 * <p>Source: teacher forcing. Invariant: the nodes planned so far are the image of a subtree of the
 * sample. Cost: sorting each list once.
 */
final class SampleReplay implements DecisionPolicy {
  private final SampleTree tree;
  private final Graph graph;
  private final SplittableRandom random;
  private final BiConsumer<Decision, DecisionOption> observer;
  private final @Nullable PlannedNode[] plannedNodes;
  private final IntList nodes = new IntList();

  /** The sample's nodes that were chosen and are not planned yet, innermost last. */
  private final IntList coming = new IntList();

  /** What is left to replay of each open reference. A negative entry is a built-in target. */
  private final Map<Long, Deque<Integer>> remaining = new HashMap<>();

  private final Comparator<Integer> order;
  private int target;

  SampleReplay(
      SampleTree tree, SplittableRandom random, BiConsumer<Decision, DecisionOption> observer) {
    this.tree = tree;
    this.random = random;
    this.observer = observer;
    graph = tree.graph;
    plannedNodes = new PlannedNode[graph.size()];
    order = tree.order(random.nextLong());
    coming.add(0);
  }

  @Override
  public DecisionOption choose(Decision decision) {
    Predicate<DecisionOption> truth =
        switch (decision.question()) {
          case BULK ->
              decision
                      .options()
                      .get(ObservedVocabulary.bulk(tree.weight(nodes.get(decision.node().index()))))
                  ::equals;
          case MORE -> more(decision);
          case TARGET -> target(decision);
          case HOME -> home();
        };
    DecisionOption chosen = decision.options().stream().filter(truth).findFirst().orElseThrow();
    observer.accept(decision, chosen);
    return chosen;
  }

  @Override
  public @Nullable PlannedNode requiredCandidate(Decision.Question question) {
    if (question == Decision.Question.HOME) {
      return plannedNodes[graph.container(coming.get(coming.size() - 1))];
    }
    return target < 0 ? null : plannedNodes[target];
  }

  @Override
  public void created(PlannedNode planned) {
    int node = coming.removeLast();
    plannedNodes[node] = planned;
    nodes.add(node);
  }

  private Predicate<DecisionOption> more(Decision decision) {
    int node = nodes.get(decision.node().index());
    Reference reference = decision.reference();
    long key = (long) node << 32 | reference.id();
    Deque<Integer> rest = remaining.computeIfAbsent(key, unseen -> inOrder(node, reference));
    while (!rest.isEmpty() && isDone(decision.node(), reference, rest.getFirst())) {
      rest.removeFirst();
    }
    if (rest.isEmpty()) {
      remaining.remove(key);
      return option -> option.effect() == DecisionOption.Effect.STOP;
    } else if (reference.isContainment()) {
      return fresh(rest.removeFirst());
    }
    target = rest.removeFirst();
    return option -> option.effect() == DecisionOption.Effect.LINK;
  }

  private boolean isDone(PlannedNode source, Reference reference, int end) {
    PlannedNode planned = end < 0 ? null : plannedNodes[end];
    if (planned == null) {
      return end >= 0 && isTooDeep(end);
    }
    return reference.isContainment()
        || (reference.equals(reference.inverse()) && source.ends(reference).contains(planned));
  }

  /** Whether the node lacks more containers than the builder makes for one link. */
  private boolean isTooDeep(int node) {
    int lacking = 0;
    for (int above = node; plannedNodes[above] == null; above = graph.container(above)) {
      if (++lacking >= PlanBuilder.DEEPEST) {
        return true;
      }
    }
    return false;
  }

  private Predicate<DecisionOption> target(Decision decision) {
    if (target >= 0) {
      return oldOrFresh(target);
    }
    ExternalTarget builtIn =
        graph.externals(nodes.get(decision.node().index()), decision.reference()).get(-1 - target);
    return option -> builtIn.equals(option.builtIn());
  }

  private Predicate<DecisionOption> home() {
    int node = coming.get(coming.size() - 1);
    return oldOrFresh(graph.container(node))
        .and(option -> Objects.equals(option.holder(), graph.containment(node)));
  }

  private Predicate<DecisionOption> oldOrFresh(int node) {
    PlannedNode planned = plannedNodes[node];
    return planned == null ? fresh(node) : option -> planned.equals(option.node());
  }

  private Predicate<DecisionOption> fresh(int node) {
    coming.add(node);
    return option ->
        option.effect() == DecisionOption.Effect.NEW && graph.typeOf(node).equals(option.type());
  }

  /** Equals are shuffled, so that nothing is learned from the order of the file. */
  private Deque<Integer> inOrder(int node, Reference reference) {
    List<Integer> ends = new ArrayList<>();
    tree.targets(node, reference)
        .forEach(
            end -> {
              ends.add(end);
              Collections.swap(ends, ends.size() - 1, random.nextInt(ends.size()));
            });
    ends.sort(order);
    for (int i = 0; reference.isCross() && i < graph.externals(node, reference).size(); i++) {
      ends.add(-1 - i);
    }
    return new ArrayDeque<>(ends);
  }
}
