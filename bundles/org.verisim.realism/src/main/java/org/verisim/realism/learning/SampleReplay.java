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

/** The author who makes the choices that tell a given sample. */
final class SampleReplay implements DecisionPolicy {
  private final SampleTree outline;
  private final Graph graph;
  private final SplittableRandom random;
  private final BiConsumer<Decision, DecisionOption> pupil;
  private final @Nullable PlannedNode[] parts;
  private final IntList nodes = new IntList();

  /** The sample's nodes that were chosen and have no part yet, innermost last. */
  private final IntList coming = new IntList();

  /** What is left to tell of each open reference. A negative entry is a built-in target. */
  private final Map<Long, Deque<Integer>> untold = new HashMap<>();

  private final Comparator<Integer> order;
  private int target;

  SampleReplay(
      SampleTree outline, SplittableRandom random, BiConsumer<Decision, DecisionOption> pupil) {
    this.outline = outline;
    this.random = random;
    this.pupil = pupil;
    graph = outline.graph;
    parts = new PlannedNode[graph.size()];
    order = outline.order(random.nextLong());
    coming.add(0);
  }

  @Override
  public DecisionOption choose(Decision menu) {
    Predicate<DecisionOption> truth =
        switch (menu.question()) {
          case BULK ->
              menu.options()
                      .get(ObservedVocabulary.bulk(outline.weight(nodes.get(menu.part().index()))))
                  ::equals;
          case MORE -> more(menu);
          case TARGET -> target(menu);
          case HOME -> home();
        };
    DecisionOption chosen = menu.options().stream().filter(truth).findFirst().orElseThrow();
    pupil.accept(menu, chosen);
    return chosen;
  }

  @Override
  public @Nullable PlannedNode wish(Decision.Question question) {
    if (question == Decision.Question.HOME) {
      return parts[graph.container(coming.get(coming.size() - 1))];
    }
    return target < 0 ? null : parts[target];
  }

  @Override
  public void created(PlannedNode part) {
    int node = coming.removeLast();
    parts[node] = part;
    nodes.add(node);
  }

  private Predicate<DecisionOption> more(Decision menu) {
    int node = nodes.get(menu.part().index());
    Reference reference = menu.reference();
    long key = (long) node << 32 | reference.id();
    Deque<Integer> rest = untold.computeIfAbsent(key, unseen -> inOrder(node, reference));
    while (!rest.isEmpty() && isDone(menu.part(), reference, rest.getFirst())) {
      rest.removeFirst();
    }
    if (rest.isEmpty()) {
      untold.remove(key);
      return option -> option.effect() == DecisionOption.Effect.STOP;
    } else if (reference.isContainment()) {
      return fresh(rest.removeFirst());
    }
    target = rest.removeFirst();
    return option -> option.effect() == DecisionOption.Effect.LINK;
  }

  private boolean isDone(PlannedNode source, Reference reference, int end) {
    PlannedNode part = end < 0 ? null : parts[end];
    if (part == null) {
      return end >= 0 && isTooDeep(end);
    }
    return reference.isContainment()
        || (reference.equals(reference.inverse()) && source.ends(reference).contains(part));
  }

  /** Whether the node lacks more containers than the narrator makes for one link. */
  private boolean isTooDeep(int node) {
    int lacking = 0;
    for (int above = node; parts[above] == null; above = graph.container(above)) {
      if (++lacking >= PlanBuilder.DEEPEST) {
        return true;
      }
    }
    return false;
  }

  private Predicate<DecisionOption> target(Decision menu) {
    if (target >= 0) {
      return oldOrFresh(target);
    }
    ExternalTarget builtIn =
        graph.externals(nodes.get(menu.part().index()), menu.reference()).get(-1 - target);
    return option -> builtIn.equals(option.builtIn());
  }

  private Predicate<DecisionOption> home() {
    int node = coming.get(coming.size() - 1);
    return oldOrFresh(graph.container(node))
        .and(option -> Objects.equals(option.holder(), graph.containment(node)));
  }

  private Predicate<DecisionOption> oldOrFresh(int node) {
    PlannedNode part = parts[node];
    return part == null ? fresh(node) : option -> part.equals(option.part());
  }

  private Predicate<DecisionOption> fresh(int node) {
    coming.add(node);
    return option ->
        option.effect() == DecisionOption.Effect.NEW && graph.typeOf(node).equals(option.type());
  }

  /** Equals are shuffled, so that nothing is learned from the order of the file. */
  private Deque<Integer> inOrder(int node, Reference reference) {
    List<Integer> ends = new ArrayList<>();
    outline
        .targets(node, reference)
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
