package org.verisim.solver.sat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.query.testing.BruteForce;

/** Every rooted graph of a tiny schema, valid or not, and a plain judge of rules. */
final class AllGraphs {
  private final Schema schema;
  private final Graph graph;
  private final Consumer<Graph> visitor;

  private AllGraphs(Schema schema, Consumer<Graph> visitor) {
    this.schema = schema;
    this.visitor = visitor;
    graph = new Graph(schema);
  }

  /** Shows each graph of at most that size, with the first class or a subclass at the root. */
  static void visit(Schema schema, int most, Consumer<Graph> visitor) {
    AllGraphs all = new AllGraphs(schema, visitor);
    for (NodeType root : schema.types().get(0).concreteSubtypes()) {
      all.attempt(() -> all.graph.addNode(root), () -> all.grow(most));
    }
  }

  static boolean satisfies(Graph graph, DroppableRule rule) {
    return satisfies(graph, rule, new BruteForce(graph));
  }

  /** With a judge that keeps the matches that several rules share. */
  static boolean satisfies(Graph graph, DroppableRule rule, BruteForce judge) {
    if (rule instanceof DroppableRule.Forbidden it) {
      return judge.matches(it.constraint().pattern()).isEmpty();
    } else if (rule instanceof DroppableRule.Size it) {
      return it.scope()
          .bounds()
          .contains(it.scope().type() == null ? graph.size() : graph.count(it.scope().type()));
    } else if (rule instanceof DroppableRule.ExcludedType it) {
      return graph.count(it.type()) == 0;
    } else if (rule instanceof DroppableRule.Multiplicity it) {
      return owners(graph, it.feature())
          .allMatch(node -> it.feature().bounds().contains(held(graph, node, it.feature())));
    }
    Feature excluded = ((DroppableRule.ExcludedFeature) rule).feature();
    return owners(graph, excluded)
        .allMatch(
            node ->
                excluded instanceof Attribute it
                    ? !graph.isSet(node, it)
                    : held(graph, node, excluded) == 0);
  }

  private static IntStream owners(Graph graph, Feature feature) {
    return IntStream.range(0, graph.size()).filter(node -> graph.isInstance(node, feature.owner()));
  }

  private static int held(Graph graph, int node, Feature feature) {
    return feature instanceof Attribute it
        ? graph.values(node, it).size()
        : graph.degree(node, (Reference) feature);
  }

  private void grow(int most) {
    choose(choices(), 0);
    for (int parent = 0; parent < graph.size() && graph.size() < most; parent++) {
      int container = parent;
      for (Reference reference : graph.typeOf(parent).references()) {
        for (NodeType type :
            reference.isContainment()
                ? reference.target().concreteSubtypes()
                : List.<NodeType>of()) {
          attempt(() -> graph.link(container, reference, graph.addNode(type)), () -> grow(most));
        }
      }
    }
  }

  /** For each possible link and attribute, the edits that may be made to it, one at most. */
  private List<List<Runnable>> choices() {
    List<List<Runnable>> choices = new ArrayList<>();
    for (int n = 0; n < graph.size(); n++) {
      int node = n;
      for (Reference reference : schema.references()) {
        for (int t = reference.inverse().equals(reference) ? n : 0; t < graph.size(); t++) {
          int target = t;
          if (reference.isCross()
              && reference.isPrimary()
              && reference.connects(graph.typeOf(n), graph.typeOf(t))) {
            choices.add(List.of(() -> graph.link(node, reference, target)));
          }
        }
      }
      for (Attribute attribute : graph.typeOf(n).attributes()) {
        List<Object> two = attribute.type().choices();
        List<List<Object>> settings =
            new ArrayList<>(List.of(two.subList(0, 1), two.subList(1, 2)));
        if (attribute.bounds().isMany()) {
          settings.add(two);
        }
        choices.add(
            settings.stream()
                .<Runnable>map(values -> () -> graph.setValues(node, attribute, values))
                .toList());
      }
    }
    return choices;
  }

  private void choose(List<List<Runnable>> choices, int next) {
    if (next == choices.size()) {
      visitor.accept(graph);
      return;
    }
    choose(choices, next + 1);
    choices.get(next).forEach(edit -> attempt(edit, () -> choose(choices, next + 1)));
  }

  private void attempt(Runnable edit, Runnable rest) {
    long mark = graph.mark();
    edit.run();
    rest.run();
    graph.undoTo(mark);
  }
}
