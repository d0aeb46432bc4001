package org.verisim.solver.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.verisim.solver.testing.Problems.VALUES;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.query.testing.RandomEdits;
import org.verisim.solver.problem.SearchBudget;
import org.verisim.solver.testing.ModelOracle;
import org.verisim.solver.testing.RandomProblem;

/** Random changes to random models that no solver made. */
class EditPropertyTest {
  private static final int SEEDS = Integer.getInteger("verisim.seeds", 100);
  private static final int CHANGES = 40;

  /** A change, and how to see from outside that it was made. */
  private record Trial(ModelChange change, BooleanSupplier visible) {}

  private SplittableRandom random = new SplittableRandom(0);

  @Test
  void changesAreSettledAndVisibleOrLeaveNoTrace() {
    Map<Class<?>, int[]> triedAndMade = new LinkedHashMap<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      random = new SplittableRandom(seed);
      RandomProblem planted = RandomProblem.planted(seed);
      Graph graph = planted.sample();
      GraphEditor editor =
          GraphEditor.open(
              planted.problem(), graph, VALUES, SearchBudget.DEFAULT, seed, Progress.NONE);
      for (int i = 0; i < CHANGES; i++) {
        Trial trial = draw(graph);
        if (trial != null) {
          int[] counts =
              triedAndMade.computeIfAbsent(trial.change().getClass(), kind -> new int[2]);
          counts[0]++;
          counts[1] += check(planted, editor, trial) ? 1 : 0;
        }
      }
    }
    assertEquals(Set.of(ModelChange.class.getPermittedSubclasses()), triedAndMade.keySet());

    triedAndMade.forEach(
        (kind, counts) ->
            assertTrue(
                counts[0] >= SEEDS / 4 && counts[1] >= counts[0] / 3,
                kind + Arrays.toString(counts)));
  }

  private boolean check(RandomProblem planted, GraphEditor editor, Trial trial) {
    Graph graph = planted.sample();
    String before = RandomEdits.describe(graph);
    Supplier<String> context =
        () -> planted + "\n" + before + trial.change() + "\n" + RandomEdits.describe(graph);
    long mark = graph.mark();
    boolean made = editor.apply(trial.change());
    if (made) {
      assertEquals(List.of(), ModelOracle.faults(planted.problem(), graph), context);
      assertTrue(trial.visible().getAsBoolean(), context);
      assertNotEquals(before, RandomEdits.describe(graph), context);
      if (random.nextInt(3) > 0) {
        return true;
      }
      graph.undoTo(mark);
    }
    assertEquals(before, RandomEdits.describe(graph), context);
    return made;
  }

  /** A well-typed change, or null if the nodes drawn offer none. */
  private @Nullable Trial draw(Graph graph) {
    int node = any(graph, graph.schema().types());
    NodeType type = graph.typeOf(node);
    return switch (random.nextInt(8)) {
      case 0 -> graph.container(node) == Graph.NONE ? null : deletion(graph, node);
      case 1, 2 ->
          type.attributes().isEmpty() ? null : ofValues(graph, node, pick(type.attributes()));
      case 3 -> random.nextBoolean() ? addition(graph) : exchange(graph, node);
      default -> type.references().isEmpty() ? null : ofLinks(graph, node, pick(type.references()));
    };
  }

  private static Trial deletion(Graph graph, int node) {
    int[] subtree =
        IntStream.range(0, graph.size())
            .filter(
                each ->
                    IntStream.iterate(each, above -> above != Graph.NONE, graph::container)
                        .anyMatch(above -> above == node))
            .toArray();
    return new Trial(
        new ModelChange.Delete(node), () -> Arrays.stream(subtree).noneMatch(graph::exists));
  }

  private Trial addition(Graph graph) {
    NodeType type = graph.typeOf(any(graph, graph.schema().types()));
    int next = graph.size();
    return new Trial(new ModelChange.AddNode(type), () -> graph.typeOf(next).equals(type));
  }

  private @Nullable Trial exchange(Graph graph, int node) {
    Trial deletion = deletion(graph, node);
    Trial addition = addition(graph);
    return graph.container(node) == Graph.NONE
        ? null
        : new Trial(
            new ModelChange.Together(List.of(deletion.change(), addition.change())),
            () -> deletion.visible().getAsBoolean() && addition.visible().getAsBoolean());
  }

  private Trial ofValues(Graph graph, int node, Attribute attribute) {
    List<?> present = graph.values(node, attribute);
    if (present.size() > 1) {
      List<?> rotated = Stream.concat(present.stream().skip(1), present.stream().limit(1)).toList();
      if (random.nextBoolean()) {
        return new Trial(
            new ModelChange.ReorderValue(node, attribute, 0, present.size() - 1),
            () -> graph.values(node, attribute).equals(rotated));
      }
    }
    List<Object> values = RandomProblem.values(attribute, random);
    return new Trial(
        new ModelChange.SetValues(node, attribute, values),
        () ->
            values.isEmpty()
                ? !graph.isSet(node, attribute)
                : graph.values(node, attribute).equals(values));
  }

  private @Nullable Trial ofLinks(Graph graph, int node, Reference reference) {
    int other = any(graph, reference.target().concreteSubtypes());
    List<Integer> present = ModelOracle.targets(graph, node, reference);
    int sort = random.nextInt(4);
    if (reference.isContainer() || other == Graph.NONE) {
      return null;
    }
    if (sort == 0 && present.size() > 1) {
      return new Trial(
          new ModelChange.ReorderLink(node, reference, 1, 0),
          () -> graph.target(node, reference, 0) == present.get(1));
    }
    BooleanSupplier linked = () -> graph.hasLink(node, reference, other);
    if (reference.isContainment()) {
      int next = graph.size();
      return sort % 2 == 0 || present.contains(other) || graph.container(other) == Graph.NONE
          ? new Trial(
              new ModelChange.AddChild(node, reference, graph.typeOf(other)),
              () -> graph.hasLink(node, reference, next))
          : new Trial(new ModelChange.Relocate(other, node, reference), linked);
    }
    if (present.contains(other)) {
      return new Trial(
          new ModelChange.RemoveLink(node, reference, other), () -> !linked.getAsBoolean());
    }
    return sort % 2 == 0 || present.isEmpty()
        ? new Trial(new ModelChange.AddLink(node, reference, other), linked)
        : new Trial(
            new ModelChange.Retarget(node, reference, present.get(0), other),
            () ->
                graph.target(node, reference, 0) == other
                    && !graph.hasLink(node, reference, present.get(0)));
  }

  private int any(Graph graph, List<NodeType> types) {
    TypeSet among = TypeSet.of(types);
    return graph.count(among) == 0
        ? Graph.NONE
        : graph.instance(among, random.nextInt(graph.count(among)));
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
