package org.verisim.query.incremental;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.GraphListener;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;

/**
 * Answers queries on one changing graph, and keeps the indexes that they turn out to need.
 *
 * <p>Source: local search for matches, with indexes built on demand; the mixture is our own.
 * Invariant: an index or view equals what the graph would give anew. Cost: a query costs its joins,
 * and an edit the indexes and views that hear of it.
 */
public final class QueryEngine {
  private static final int WORK_BETWEEN_CANCEL_CHECKS = 1 << 16;

  /** Up to this many nodes or matches are gone through each time; more are worth a view. */
  private static final int SMALL = 40;

  private record Binding(CompiledQuery query, BitSet given) {}

  private record Remainder(QueryRule rule, RuleAtom omitted, List<Integer> bound) {}

  private record Lack(CompiledQuery query, List<Integer> given, TypeSet domain) {}

  private final Graph graph;
  private final Progress progress;
  private final ValueCodes codes = new ValueCodes();
  private final ChangeTriggers viewTriggers;
  private final List<ChangeTriggers> editTriggers = new ArrayList<>();
  private final List<ValueIndex> indexes = new ArrayList<>();
  private final @Nullable ValueIndex[] indexByAttribute;
  private final Map<Binding, QuerySearch> searches = new HashMap<>();
  private final Map<Lack, LackingNodes> lacking = new HashMap<>();
  private final Map<RuleAtom.Aggregate, IncrementalAggregate> aggregations = new HashMap<>();
  private final Map<Remainder, RuleSearch> partialSearches = new HashMap<>();
  private final int small;
  private long work;
  private long pathAllowance = Long.MAX_VALUE;

  public QueryEngine(Graph graph, Progress progress) {
    this(graph, progress, SMALL);
  }

  QueryEngine(Graph graph, Progress progress, int small) {
    this.small = small;
    this.graph = graph;
    this.progress = progress;
    indexByAttribute = new ValueIndex[graph.schema().attributes().size()];
    viewTriggers = new ChangeTriggers(graph);
    graph.addListener(new Dispatcher());
  }

  public Graph graph() {
    return graph;
  }

  public ValueCodes codes() {
    return codes;
  }

  /** Some match with these arguments, of which any may be {@link ValueCodes#UNBOUND}. */
  public @Nullable RuleMatch first(CompiledQuery query, int[] arguments) {
    List<RuleMatch> matches = matches(query, arguments, 1);
    return matches.isEmpty() ? null : matches.get(0);
  }

  /** The first matches with these arguments. Several may agree on the parameters. */
  public List<RuleMatch> matches(CompiledQuery query, int[] arguments, int limit) {
    BitSet given = new BitSet();
    int[] values = new int[arguments.length];
    int count = 0;
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] != ValueCodes.UNBOUND) {
        given.set(i);
        values[count++] = arguments[i];
      }
    }
    List<RuleMatch> matches = new ArrayList<>();
    searches
        .computeIfAbsent(
            new Binding(query, given),
            unseen -> new QuerySearch(this, query, given.stream().boxed().toList()))
        .run(
            values,
            match ->
                matches.add(new RuleMatch(match.rule, match.frame)) && matches.size() >= limit);
    return matches;
  }

  /** Some match of a rule less one atom that keeps what the frame has bound, or null. */
  public @Nullable RuleMatch firstWithout(QueryRule rule, RuleAtom.Closure omitted, int[] frame) {
    List<Integer> bound =
        IntStream.range(0, frame.length)
            .filter(i -> frame[i] != ValueCodes.UNBOUND)
            .boxed()
            .toList();
    RuleSearch search =
        partialSearches.computeIfAbsent(
            new Remainder(rule, omitted, bound),
            unseen -> {
              List<RuleAtom> rest =
                  rule.atoms().stream().filter(atom -> !atom.equals(omitted)).toList();
              return new RuleSearch(
                  this, new QueryRule(rule.slots(), rule.parameters(), rest), bound, null);
            });
    int[] values = bound.stream().mapToInt(variable -> frame[variable]).toArray();
    return search.run(values, RuleSearch.FIRST) ? new RuleMatch(rule, search.frame) : null;
  }

  /** An aggregate's present value for these arguments, or null if it has none. */
  public @Nullable Object aggregate(RuleAtom.Aggregate atom, int[] arguments) {
    int[] group = new int[arguments.length];
    int count = 0;
    for (int argument : arguments) {
      if (argument != ValueCodes.UNBOUND) {
        group[count++] = argument;
      }
    }
    return aggregation(atom).result(Arrays.copyOf(group, count));
  }

  boolean isLarge(int count) {
    return count > small;
  }

  void spend() {
    if (++work % WORK_BETWEEN_CANCEL_CHECKS == 0) {
      // An undo that is cut short would leave the graph and its trail at odds.
      if (!graph.isUndoing()) {
        progress.checkCancelled();
      }
    }
  }

  void spendOnPath() {
    spend();
    if (--pathAllowance < 0) {
      throw new CostlyPathException();
    }
  }

  /** Lets searches for paths visit this many more nodes. */
  void allowPaths(long visits) {
    pathAllowance = visits;
  }

  /** Triggers that hear every change. */
  ChangeTriggers viewTriggers() {
    return viewTriggers;
  }

  /** New triggers that do not hear undoing. */
  ChangeTriggers newEditTriggers() {
    ChangeTriggers triggers = new ChangeTriggers(graph);
    editTriggers.add(triggers);
    return triggers;
  }

  boolean hasIndex(Attribute attribute) {
    return indexByAttribute[attribute.id()] != null;
  }

  ValueIndex index(Attribute attribute) {
    ValueIndex index = indexByAttribute[attribute.id()];
    if (index == null) {
      index = new ValueIndex(graph, codes, attribute);
      indexByAttribute[attribute.id()] = index;
      indexes.add(index);
    }
    return index;
  }

  LackingNodes lacking(RuleAtom.Not lack, TypeSet domain) {
    List<Integer> given =
        QuerySearch.positions(lack.arguments(), argument -> argument != RuleAtom.ANY);
    return lacking.computeIfAbsent(
        new Lack(lack.query(), given, domain), unseen -> new LackingNodes(this, lack, domain));
  }

  IncrementalAggregate aggregation(RuleAtom.Aggregate atom) {
    return aggregations.computeIfAbsent(atom, unseen -> new IncrementalAggregate(this, atom));
  }

  /** Triggers search the indexes, so a fact is indexed before they fire and dropped after. */
  private final class Dispatcher implements GraphListener {
    @Override
    public void nodeAdded(int node) {
      for (int i = 0; i < indexes.size(); i++) {
        indexes.get(i).enter(node);
      }
      viewTriggers.nodeAdded(node);
      for (int i = 0; i < listening(); i++) {
        editTriggers.get(i).nodeAdded(node);
      }
    }

    @Override
    public void nodeRemoving(int node) {
      viewTriggers.nodeRemoving(node);
      for (int i = 0; i < listening(); i++) {
        editTriggers.get(i).nodeRemoving(node);
      }
      for (int i = 0; i < indexes.size(); i++) {
        indexes.get(i).leave(node);
      }
    }

    @Override
    public void linked(int source, Reference reference, int target) {
      viewTriggers.linked(source, reference, target);
      for (int i = 0; i < listening(); i++) {
        editTriggers.get(i).linked(source, reference, target);
      }
    }

    @Override
    public void unlinking(int source, Reference reference, int target) {
      viewTriggers.unlinking(source, reference, target);
      for (int i = 0; i < listening(); i++) {
        editTriggers.get(i).unlinking(source, reference, target);
      }
    }

    @Override
    public void valuesChanging(int node, Attribute attribute) {
      viewTriggers.valuesChanging(node, attribute);
      for (int i = 0; i < listening(); i++) {
        editTriggers.get(i).valuesChanging(node, attribute);
      }
      if (hasIndex(attribute)) {
        index(attribute).leave(node);
      }
    }

    @Override
    public void valuesChanged(int node, Attribute attribute) {
      if (hasIndex(attribute)) {
        index(attribute).enter(node);
      }
      viewTriggers.valuesChanged(node, attribute);
      for (int i = 0; i < listening(); i++) {
        editTriggers.get(i).valuesChanged(node, attribute);
      }
    }

    private int listening() {
      return graph.isUndoing() ? 0 : editTriggers.size();
    }
  }
}
