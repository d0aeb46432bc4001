package org.verisim.query.testing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Aggregator;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.Term;
import org.verisim.query.expression.ExpressionEvaluator;
import org.verisim.query.expression.ValueKinds;

/**
 * The meaning of patterns, written as plainly as it can be: every literal is a whole relation, and
 * a body joins them in the order written. Only for tiny graphs, and for bodies in which each
 * literal reads only what those before it bind.
 */
public final class BruteForce {
  private final Graph graph;
  private final Map<Pattern, Set<List<Object>>> known = new HashMap<>();

  /** The relation of each class and feature. */
  private final Map<Object, List<List<Object>>> facts = new HashMap<>();

  /** A judge of the graph as it is now. */
  public BruteForce(Graph graph) {
    this.graph = graph;
  }

  /** The matches, with an {@link Integer} for each node. */
  public Set<List<Object>> matches(Pattern pattern) {
    if (!known.containsKey(pattern)) {
      Set<List<Object>> matches = new LinkedHashSet<>();
      for (List<Literal> body : pattern.bodies()) {
        List<Map<Term, Object>> rows = List.of(Map.of());
        for (Literal literal : body) {
          rows = rows.stream().flatMap(row -> extend(row, literal).stream()).toList();
        }
        rows.forEach(row -> matches.add(pattern.parameters().stream().map(row::get).toList()));
      }
      known.put(pattern, matches);
    }
    return known.get(pattern);
  }

  private List<Map<Term, Object>> extend(Map<Term, Object> row, Literal literal) {
    if (literal instanceof Literal.IsType is) {
      return join(
          row,
          List.of(is.node()),
          facts.computeIfAbsent(
              is.type(), key -> tuples(nodes().filter(n -> graph.isInstance(n, is.type())))));
    } else if (literal instanceof Literal.Link link) {
      return join(
          row,
          List.of(link.source(), link.target()),
          facts.computeIfAbsent(link.reference(), key -> pairs(n -> targets(n, link.reference()))));
    } else if (literal instanceof Literal.HasValue has) {
      return join(
          row,
          List.of(has.node(), has.value()),
          facts.computeIfAbsent(
              has.attribute(), key -> pairs(n -> graph.values(n, has.attribute()))));
    } else if (literal instanceof Literal.OneOf oneOf) {
      return join(row, List.of(oneOf.value()), tuples(oneOf.values().stream()));
    } else if (literal instanceof Literal.Call call) {
      return join(row, call.arguments(), matches(call.pattern()));
    } else if (literal instanceof Literal.Closure path) {
      return join(row, List.of(path.source(), path.target()), closure(matches(path.step())));
    } else if (literal instanceof Literal.Not not) {
      return join(row, not.arguments(), matches(not.pattern())).isEmpty()
          ? List.of(row)
          : List.of();
    } else if (literal instanceof Literal.Equal equal) {
      return bind(row, equal.right(), valueOf(equal.left(), row));
    } else if (literal instanceof Literal.NotEqual differ) {
      return valueOf(differ.left(), row).equals(valueOf(differ.right(), row))
          ? List.of()
          : List.of(row);
    } else if (literal instanceof Literal.Aggregate aggregate) {
      return bind(row, aggregate.result(), fold(row, aggregate));
    } else if (literal instanceof Literal.Eval eval) {
      return bind(row, eval.result(), ExpressionEvaluator.evaluate(eval.expression(), row::get));
    }
    return bind(
        row,
        new Term.Constant(true),
        ExpressionEvaluator.evaluate(((Literal.Check) literal).condition(), row::get));
  }

  private Object fold(Map<Term, Object> row, Literal.Aggregate aggregate) {
    List<Map<Term, Object>> rows = join(row, aggregate.arguments(), matches(aggregate.pattern()));
    if (aggregate.aggregator() == Aggregator.COUNT) {
      return (long) rows.size();
    }
    Term column = aggregate.arguments().get(aggregate.column());
    DoubleSummaryStatistics all =
        rows.stream()
            .mapToDouble(r -> ((Number) valueOf(column, r)).doubleValue())
            .summaryStatistics();
    if (rows.isEmpty() && aggregate.aggregator() != Aggregator.SUM) {
      return null;
    }
    double result =
        switch (aggregate.aggregator()) {
          case MIN -> all.getMin();
          case MAX -> all.getMax();
          case AVG -> all.getAverage();
          default -> all.getSum();
        };
    return ValueKinds.ofResult(aggregate) == ValueKind.REAL
        ? (Object) result
        : (Object) (long) result;
  }

  private static Set<List<Object>> closure(Set<List<Object>> steps) {
    Set<List<Object>> paths = new LinkedHashSet<>(steps);
    for (int size = -1; size < paths.size(); ) {
      size = paths.size();
      for (List<Object> path : List.copyOf(paths)) {
        steps.stream()
            .filter(step -> step.get(0).equals(path.get(1)))
            .forEach(step -> paths.add(List.of(path.get(0), step.get(1))));
      }
    }
    return paths;
  }

  private static List<Map<Term, Object>> bind(Map<Term, Object> row, Term term, Object value) {
    return value == null ? List.of() : join(row, List.of(term), List.of(List.of(value)));
  }

  private static List<Map<Term, Object>> join(
      Map<Term, Object> row, List<? extends Term> terms, Collection<List<Object>> relation) {
    List<Map<Term, Object>> joined = new ArrayList<>();
    for (List<Object> tuple : relation) {
      if (contradicts(row, terms, tuple)) {
        continue;
      }
      Map<Term, Object> extended = new HashMap<>(row);
      boolean agrees = true;
      for (int i = 0; i < terms.size(); i++) {
        extended.putIfAbsent(terms.get(i), tuple.get(i));
        agrees &= valueOf(terms.get(i), extended).equals(tuple.get(i));
      }
      if (agrees) {
        joined.add(extended);
      }
    }
    return joined;
  }

  private static boolean contradicts(
      Map<Term, Object> row, List<? extends Term> terms, List<Object> tuple) {
    for (int i = 0; i < terms.size(); i++) {
      Object known = valueOf(terms.get(i), row);
      if (known != null && !known.equals(tuple.get(i))) {
        return true;
      }
    }
    return false;
  }

  private static Object valueOf(Term term, Map<Term, Object> row) {
    return term instanceof Term.Constant constant ? constant.value() : row.get(term);
  }

  private Stream<Integer> nodes() {
    return IntStream.range(0, graph.size()).boxed();
  }

  private List<Integer> targets(int node, Reference reference) {
    return IntStream.range(0, graph.degree(node, reference))
        .mapToObj(i -> graph.target(node, reference, i))
        .toList();
  }

  private List<List<Object>> pairs(IntFunction<List<?>> seconds) {
    return nodes().flatMap(n -> seconds.apply(n).stream().map(s -> List.<Object>of(n, s))).toList();
  }

  private static List<List<Object>> tuples(Stream<?> items) {
    return items.map(item -> List.<Object>of(item)).toList();
  }
}
