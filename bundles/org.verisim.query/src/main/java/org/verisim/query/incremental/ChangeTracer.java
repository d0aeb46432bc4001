package org.verisim.query.incremental;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.verisim.graph.schema.TypeSet;

/**
 * Traces each change of a fact to the variables of a rule whose matches it may affect.
 *
 * <p>A fact that a rule reads itself binds that atom's variables. A fact inside a nested query is
 * joined, through the {@link MonotoneRelaxation} of the rule that reads it, to the nearest
 * parameters, and these bind the caller's variables. The join runs while the fact is present, so it
 * sees every derivation of the graph before and after, and the bindings cover every match that
 * changed.
 *
 * <p>Source: delta rules of incremental view maintenance, without stored views. Invariant: the
 * bindings may cover too much, never too little. Cost: for each change, the joins from the changed
 * fact to the parameters.
 */
final class ChangeTracer {
  /** What to do with the bindings that changes are traced to. */
  interface Destination {
    /**
     * Returns the receiver for values of these variables.
     *
     * @param rule the watched rule, perhaps extended by the ends of a changed step of a closure
     */
    ChangeTriggers.Receiver connect(QueryRule rule, List<Integer> variables);
  }

  /** Like {@link Destination}, for some positions among the parameters of a query. */
  private interface Caller {
    ChangeTriggers.Receiver connect(List<Integer> positions);
  }

  private final QueryEngine engine;
  private final ChangeTriggers triggers;

  ChangeTracer(QueryEngine engine, ChangeTriggers triggers) {
    this.engine = engine;
    this.triggers = triggers;
  }

  /** Watches for the changes by which the rule gains matches, or loses them. */
  void watch(QueryRule rule, ChangeSign sign, Destination destination) {
    AtomWatch atoms = new AtomWatch(rule, sign, destination);
    rule.atoms().forEach(atom -> atom.dispatch(atoms));
    // A node comes and goes without links, so only unlinked variables can gain or lose it.
    for (int variable = 0; variable < rule.slots().size(); variable++) {
      TypeSet domain = rule.domain(variable);
      if (domain != null && !atoms.linked.get(variable)) {
        ChangeTriggers.Receiver receiver = destination.connect(rule, List.of(variable));
        domain.types().forEach(type -> triggers.onNode(type, sign, receiver));
      }
    }
  }

  /** Reports the node at one parameter of each changed match, or else that it could be any. */
  void watchParameter(
      CompiledQuery query, int parameter, IntConsumer changed, Runnable anyChanged) {
    watchQuery(
        query,
        List.of(parameter),
        ChangeSign.BOTH,
        positions ->
            positions.isEmpty() ? values -> anyChanged.run() : values -> changed.accept(values[0]));
  }

  /** Reports the two ends of each match that a query over two nodes may have lost. */
  void watchLostSteps(CompiledQuery step, ChangeTriggers.Receiver lost, Runnable anyLost) {
    watchQuery(
        step,
        List.of(0, 1),
        ChangeSign.LOSS,
        positions -> positions.size() == 2 ? lost : values -> anyLost.run());
  }

  private void watchQuery(
      CompiledQuery query, List<Integer> needed, ChangeSign sign, Caller caller) {
    for (QueryRule rule : query.rules()) {
      watch(
          rule,
          sign,
          (changed, variables) -> relay(MonotoneRelaxation.of(changed), variables, needed, caller));
    }
  }

  private ChangeTriggers.Receiver relay(
      QueryRule rule, List<Integer> variables, List<Integer> needed, Caller caller) {
    BitSet joined = joinedTo(rule, variables);
    List<Integer> positions =
        needed.stream().filter(position -> joined.get(rule.parameters().get(position))).toList();
    BitSet wanted = new BitSet();
    positions.forEach(position -> wanted.set(rule.parameters().get(position)));
    RuleSearch search = new RuleSearch(engine, rule, variables, wanted);
    ChangeTriggers.Receiver receiver = caller.connect(positions);
    int[] read = RuleSearch.toArray(positions);
    int[] passed = new int[read.length];
    RuleSearch.Sink pass =
        match -> {
          for (int i = 0; i < read.length; i++) {
            passed[i] = match.parameter(read[i]);
          }
          receiver.fire(passed);
          return false;
        };
    return values -> search.run(values, pass);
  }

  /** The variables that can be reached from these without a scan. */
  private static BitSet joinedTo(QueryRule rule, List<Integer> variables) {
    BitSet joined = new BitSet();
    variables.forEach(joined::set);
    for (int before = -1; before != joined.cardinality(); ) {
      before = joined.cardinality();
      for (RuleAtom atom : rule.atoms()) {
        if (atom.prerequisites().isEmpty()
            && atom.variables().stream()
                .anyMatch(variable -> joined.get(variable) && !rule.isConstant(variable))) {
          atom.variables().forEach(joined::set);
        }
      }
    }
    return joined;
  }

  /** The paths that a step from u to v affects are those from before u to beyond v. */
  private static ChangeTriggers.Receiver connectPath(
      QueryRule rule, RuleAtom.Closure path, List<Integer> ends, Destination destination) {
    List<QueryRule.Slot> slots = new ArrayList<>();
    List<Integer> variables = new ArrayList<>();
    List<RuleAtom> atoms = new ArrayList<>();
    for (int end : ends) {
      int variable = rule.slots().size() + slots.size();
      slots.add(new QueryRule.Slot(path.query().domain(end), null));
      variables.add(variable);
      atoms.add(
          end == 0
              ? new RuleAtom.Closure(path.query(), path.source(), variable, true)
              : new RuleAtom.Closure(path.query(), variable, path.target(), true));
    }
    if (ends.size() == 2 && path.source() == path.target()) {
      // The step is on a cycle only if it can be undone, which one search decides.
      atoms.add(new RuleAtom.Closure(path.query(), variables.get(1), variables.get(0), true));
    }
    return destination.connect(rule.extended(slots, atoms), variables);
  }

  /** Sets the triggers for the facts that the atoms of one rule read. */
  private final class AtomWatch implements RuleAtom.Handler {
    /** The variables whose nodes have a link in every match. */
    final BitSet linked = new BitSet();

    private final QueryRule rule;
    private final ChangeSign sign;
    private final Destination destination;

    AtomWatch(QueryRule rule, ChangeSign sign, Destination destination) {
      this.rule = rule;
      this.sign = sign;
      this.destination = destination;
    }

    @Override
    public void handle(RuleAtom.Link link) {
      triggers.onLink(link.reference(), sign, destination.connect(rule, link.variables()));
      link.variables().forEach(linked::set);
    }

    @Override
    public void handle(RuleAtom.Value has) {
      triggers.onValue(has.attribute(), sign, destination.connect(rule, List.of(has.node())));
    }

    @Override
    public void handle(RuleAtom.OneOf oneOf) {}

    @Override
    public void handle(RuleAtom.Distinct pair) {}

    @Override
    public void handle(RuleAtom.Call call) {
      watchNested(call, sign);
      call.variables().forEach(linked::set);
    }

    @Override
    public void handle(RuleAtom.Not not) {
      watchNested(not, sign.negated());
    }

    @Override
    public void handle(RuleAtom.Closure path) {
      watchQuery(
          path.query(), List.of(0, 1), sign, ends -> connectPath(rule, path, ends, destination));
      path.variables().forEach(linked::set);
    }

    @Override
    public void handle(RuleAtom.Aggregate fold) {
      watchNested(fold, ChangeSign.BOTH);
    }

    @Override
    public void handle(RuleAtom.Check check) {}

    @Override
    public void handle(RuleAtom.Eval eval) {}

    private void watchNested(RuleAtom.Nested nested, ChangeSign inner) {
      watchQuery(
          nested.query(),
          QuerySearch.positions(nested.arguments(), argument -> argument != RuleAtom.ANY),
          inner,
          positions ->
              destination.connect(rule, positions.stream().map(nested.arguments()::get).toList()));
    }
  }
}
