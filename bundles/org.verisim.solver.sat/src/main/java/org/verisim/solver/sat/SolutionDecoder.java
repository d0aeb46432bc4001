package org.verisim.solver.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import kodkod.engine.bool.BooleanValue;
import org.verisim.base.IntList;
import org.verisim.graph.ExternalTarget;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Reference;
import org.verisim.solver.problem.SatBudget;
import org.verisim.solver.problem.SearchBudget;
import org.verisim.solver.problem.ValueSource;

/**
 * Turns a solution into a graph, and makes up the values that no constraint reads.
 *
 * <p>Source: our own. Invariant: a made-up value goes only where no constraint reads it. Cost:
 * linear in the universe's variables.
 */
final class SolutionDecoder {
  private static final SatBudget BUDGET = SearchBudget.DEFAULT.sat();

  private final SlotUniverse universe;
  private final SatSearch search;
  private final ValueSource source;
  private final SplittableRandom random;
  private final Graph graph;
  private final Set<String> taken = new HashSet<>();
  private int serial;

  private SolutionDecoder(
      SlotUniverse universe, SatSearch search, ValueSource source, SplittableRandom random) {
    this.universe = universe;
    this.search = search;
    this.source = source;
    this.random = random;
    graph = new Graph(universe.problem.schema());
  }

  static Graph decode(
      SlotUniverse universe, SatSearch search, ValueSource source, SplittableRandom random) {
    SolutionDecoder decoder = new SolutionDecoder(universe, search, source, random);
    for (int slot = 0; slot < universe.size; slot++) {
      decoder.chosen(universe.classesOf(slot)).forEach(decoder.graph::addNode);
    }
    universe.relations().forEach(decoder::addLinks);
    decoder.addValues();
    return decoder.graph;
  }

  /** A clause that every solution satisfies whose numbered shape is not that of the graph. */
  static int[] differsFrom(Graph graph, SlotUniverse universe) {
    IntList clause = new IntList();
    BiConsumer<BooleanValue, Boolean> fact =
        (formula, holds) -> clause.add(universe.circuit.literal(formula) * (holds ? -1 : 1));
    for (int slot = 0; slot < universe.size; slot++) {
      int node = slot;
      universe
          .classesOf(node)
          .forEach(
              (type, has) ->
                  fact.accept(has, node < graph.size() && graph.typeOf(node).equals(type)));
    }
    for (int slot = 0; slot < graph.size(); slot++) {
      int node = slot;
      for (Reference reference : universe.relations()) {
        for (int target = 0; target < graph.size(); target++) {
          fact.accept(
              universe.link(node, reference, target), graph.hasLink(node, reference, target));
        }
      }
      for (Attribute attribute : universe.attributes()) {
        if (IsomorphismTest.shapes(attribute)) {
          universe
              .values(node, attribute)
              .forEach(
                  (value, has) -> fact.accept(has, graph.values(node, attribute).contains(value)));
        }
      }
    }
    return Arrays.stream(clause.toArray()).distinct().toArray();
  }

  private void addLinks(Reference reference) {
    Graph start = universe.start;
    // The start model's links come first, in their order.
    for (int node = 0; node < start.size(); node++) {
      for (int i = 0; i < start.degree(node, reference); i++) {
        link(node, reference, start.target(node, reference, i));
      }
      for (Reference direction : new LinkedHashSet<>(List.of(reference, reference.inverse()))) {
        for (ExternalTarget target : start.externals(node, direction)) {
          graph.linkExternal(node, direction, target);
        }
      }
    }
    for (int node = 0; node < graph.size(); node++) {
      for (int target = 0; target < graph.size(); target++) {
        if (holds(universe.link(node, reference, target))) {
          link(node, reference, target);
        }
      }
    }
  }

  private void link(int node, Reference reference, int target) {
    if (!graph.hasLink(node, reference, target)) {
      graph.link(node, reference, target);
    }
  }

  private void addValues() {
    for (Attribute attribute : universe.attributes()) {
      for (int node = 0; node < graph.size() && attribute.isDistinct(); node++) {
        chosen(universe.values(node, attribute)).forEach(value -> taken.add(value.toString()));
      }
    }
    for (Attribute attribute : universe.attributes()) {
      for (int node = 0; node < graph.size(); node++) {
        List<Object> values = new ArrayList<>();
        if (node < universe.start.size() && universe.start.isSet(node, attribute)) {
          values.addAll(universe.start.values(node, attribute));
        }
        for (Object value : chosen(universe.values(node, attribute))) {
          if (value instanceof AttributeDomains.Free) {
            makeUp(attribute, values);
          } else if (!values.contains(value) && !staysUnset(attribute, value)) {
            values.add(value);
          }
        }
        if (!values.isEmpty()) {
          while (attribute.isRepeating() && values.size() < attribute.bounds().lower()) {
            values.add(values.get(0));
          }
          graph.setValues(node, attribute, values);
        }
      }
    }
  }

  private boolean staysUnset(Attribute attribute, Object value) {
    return value.equals(attribute.defaultValue())
        && (attribute.isIdentifier()
            || !attribute.type().allows(value)
            || universe.problem.excludedFeatures().contains(attribute));
  }

  private void makeUp(Attribute attribute, List<Object> values) {
    for (int i = 0; i < BUDGET.decodingTries(); i++) {
      Object value =
          attribute.isDistinct() || i > 0
              ? source.unique(attribute, serial++, random)
              : source.plausible(attribute, random);
      if (value != null
          && !values.contains(value)
          && (!attribute.isDistinct() || taken.add(value.toString()))) {
        values.add(value);
        return;
      }
    }
  }

  private <T> List<T> chosen(Map<T, BooleanValue> choice) {
    return choice.entrySet().stream()
        .filter(it -> holds(it.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private boolean holds(BooleanValue fact) {
    return search.holds(universe.circuit.literal(fact));
  }
}
