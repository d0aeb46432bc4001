package org.verisim.query.incremental;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.TypeSet;

/**
 * Enumerates the matches of one rule, given values for some of its variables.
 *
 * <p>A search is a backtracking join that owns its frame and its steps, so it must not be entered
 * again from its own sink, and the graph must not change while it runs.
 *
 * <p>Source: backtracking over nested loops. Invariant: the frame satisfies every atom that the
 * steps so far have passed. Cost: the partial matches that it goes through.
 */
final class RuleSearch {
  /** Receives matches. */
  interface Sink {
    /** Returns true to stop the search. */
    boolean accept(RuleSearch match);
  }

  static final Sink FIRST = match -> true;

  final QueryEngine engine;
  final QueryRule rule;
  final int[] frame;
  private final Graph graph;
  private final @Nullable TypeSet[] domains;
  private final int[] parameters;
  private final int[] inputs;

  /** Whether an input's variable is a constant or an earlier input, and so is only compared. */
  private final boolean[] repeated;

  private final BitSet bound = new BitSet();
  private final AtomPlanner planner;
  private @Nullable SearchStep first;
  private Sink sink = FIRST;

  /**
   * With {@code wanted}, reports as soon as those variables are bound: a superset of the matches.
   */
  RuleSearch(QueryEngine engine, QueryRule rule, List<Integer> inputs, @Nullable BitSet wanted) {
    this.engine = engine;
    this.rule = rule;
    this.inputs = toArray(inputs);
    graph = engine.graph();
    frame = rule.newFrame(engine.codes());
    parameters = toArray(rule.parameters());
    domains = new TypeSet[frame.length];
    for (int variable = 0; variable < frame.length; variable++) {
      domains[variable] = rule.domain(variable);
      bound.set(variable, rule.isConstant(variable));
    }
    repeated = new boolean[inputs.size()];
    for (int i = 0; i < repeated.length; i++) {
      repeated[i] = bound.get(this.inputs[i]);
      bound.set(this.inputs[i]);
    }
    planner = new AtomPlanner(this, wanted);
  }

  /** Binds the inputs, and tells whether they fit their variables. */
  boolean accepts(int[] values) {
    for (int i = 0; i < inputs.length; i++) {
      if (repeated[i] ? frame[inputs[i]] != values[i] : !bind(inputs[i], values[i])) {
        return false;
      }
    }
    return true;
  }

  /** Returns true if the sink stopped it; the frame then holds that match. */
  boolean run(int[] values, Sink receiver) {
    if (!accepts(values)) {
      return false;
    }
    if (first == null) {
      first = planner.plan(bound, new BitSet());
    }
    sink = receiver;
    return first.run();
  }

  int parameter(int index) {
    return frame[parameters[index]];
  }

  /** Binds a variable unless its domain rules the node out. */
  boolean bind(int variable, int value) {
    TypeSet domain = domains[variable];
    frame[variable] = value;
    return domain == null || (value >= 0 && graph.isAmong(value, domain));
  }

  SearchStep plan(BitSet boundVariables, BitSet doneAtoms) {
    return planner.plan(boundVariables, doneAtoms);
  }

  boolean emit() {
    return sink.accept(this);
  }

  static int[] toArray(List<Integer> numbers) {
    int[] array = new int[numbers.size()];
    Arrays.setAll(array, numbers::get);
    return array;
  }
}
