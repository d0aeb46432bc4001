package org.verisim.solver.sat;

import static org.verisim.solver.sat.BooleanCircuit.TRUE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import kodkod.engine.bool.BooleanValue;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.SatBudget;
import org.verisim.solver.problem.SearchBudget;
import org.verisim.solver.problem.TypeScopeBound;

/**
 * A problem as clauses over one {@link SlotUniverse}. Each {@link DroppableRule} holds under a
 * switch of its own, so that one encoding answers for every subset of them.
 *
 * <p>Source: selector literals for unsatisfiable cores, and our own symmetry breaking. Invariant:
 * every model that fits the universe has a numbering that is a solution. Cost: relations times the
 * square of the size, and the grounded constraints.
 */
final class SatEncoding {
  private static final SatBudget BUDGET = SearchBudget.DEFAULT.sat();

  final BooleanCircuit circuit;
  final SlotUniverse universe;
  final @Nullable LocalFragment fragment;

  private final PatternGrounder grounder;
  private final Map<DroppableRule, BooleanValue> switches = new LinkedHashMap<>();

  /** Switches on the clauses that leave fewer numberings of each model. */
  private final BooleanValue canonical;

  private SatEncoding(
      Problem problem,
      int size,
      AttributeDomains domains,
      boolean proving,
      @Nullable FragmentPlanner witnesses,
      Progress progress) {
    circuit = new BooleanCircuit(progress);
    circuit.allow(BUDGET.circuitOperations());
    requireRoom(problem, size);
    universe = new SlotUniverse(circuit, problem, size, domains);
    fragment =
        witnesses == null
            ? null
            : new LocalFragment(universe, witnesses, LocalFragment.classesOf(problem));
    grounder = new PatternGrounder(universe, domains, proving, fragment);
    canonical = circuit.variable();
    encodeTree();
    List<DroppableRule> rules = DroppableRule.allOf(problem);
    rules.forEach(rule -> switches.put(rule, circuit.variable()));
    rules.forEach(rule -> rule.dispatch(new Structure()));
    for (DroppableRule rule : rules) {
      if (rule instanceof DroppableRule.Forbidden forbidden) {
        forbid(forbidden);
      }
    }
  }

  /** Its solutions are models of at most that size. */
  static SatEncoding forModels(
      Problem problem, int size, AttributeDomains candidates, Progress progress) {
    return new SatEncoding(problem, size, candidates, false, null, progress);
  }

  /** Every model of at most that size is one of its solutions. */
  static SatEncoding forProof(Problem problem, int size, Progress progress) {
    return new SatEncoding(problem, size, AttributeDomains.covering(problem), true, null, progress);
  }

  /** Every model of any size has {@link LocalFragment}s that are solutions. */
  static SatEncoding forFragments(Problem problem, Progress progress) {
    FragmentPlanner witnesses =
        new FragmentPlanner(problem, LocalFragment.classesOf(problem), progress);
    int given = problem.start() == null ? 1 : problem.start().size();
    return new SatEncoding(
        problem,
        given + witnesses.slots(),
        AttributeDomains.covering(problem),
        true,
        witnesses,
        progress);
  }

  /** Refuses a size whose links alone would exceed the budget. */
  static void requireRoom(Problem problem, int size) {
    if ((double) size * size * (1 + problem.schema().references().size())
        > BUDGET.circuitOperations()) {
      throw new TooHardException();
    }
  }

  Set<DroppableRule> rules() {
    return switches.keySet();
  }

  /** The literals that switch these rules on and the others off. */
  int[] assume(Collection<DroppableRule> rules, boolean fewNumberings) {
    Set<DroppableRule> active = new HashSet<>(rules);
    return IntStream.concat(
            IntStream.of(circuit.literal(canonical) * (fewNumberings ? 1 : -1)),
            rules().stream()
                .mapToInt(rule -> circuit.literal(on(rule)) * (active.contains(rule) ? 1 : -1)))
        .toArray();
  }

  /** Those of the rules that the search's last refutation seems to rest on. */
  List<DroppableRule> blamed(SatSearch search, Collection<DroppableRule> rules) {
    Set<Integer> variables = search.blamed();
    return rules.stream().filter(rule -> variables.contains(circuit.literal(on(rule)))).toList();
  }

  private BooleanValue on(DroppableRule rule) {
    return switches.getOrDefault(rule, BooleanCircuit.FALSE);
  }

  private void forbid(DroppableRule.Forbidden rule) {
    if (grounder.proving) {
      circuit.allow(BUDGET.operationsPerProvedConstraint());
    }
    try {
      circuit.imply(on(rule), circuit.not(grounder.matches(rule.constraint().pattern())));
    } catch (TooHardException e) {
      if (!grounder.proving) {
        throw e;
      }
    }
  }

  /**
   * One container each; and, to break symmetry, numbers in breadth-first order, siblings by class.
   */
  private void encodeTree() {
    BooleanValue[] before = new BooleanValue[0];
    for (int child = universe.firstChild(); child < universe.size; child++) {
      List<BooleanValue> holdings = new ArrayList<>();
      BooleanValue[] heldUpTo = new BooleanValue[child];
      for (int container = 0; container < child; container++) {
        List<BooleanValue> here = universe.holdings(container, child);
        holdings.addAll(here);
        heldUpTo[container] =
            circuit.or(
                container == 0 ? BooleanCircuit.FALSE : heldUpTo[container - 1], circuit.any(here));
        if (fragment == null && container < before.length) {
          circuit.imply(circuit.and(canonical, heldUpTo[container]), before[container]);
        }
      }
      circuit.require(circuit.atMost(1, holdings));
      circuit.imply(
          fragment == null ? universe.used(child) : fragment.isCentre(child), heldUpTo[child - 1]);
      if (fragment == null && before.length > 0) {
        orderSiblings(child);
      }
      before = heldUpTo;
    }
  }

  private void orderSiblings(int child) {
    List<BooleanValue> shared = new ArrayList<>();
    for (int container = 0; container < child - 1; container++) {
      shared.add(
          circuit.and(
              circuit.any(universe.holdings(container, child - 1)),
              circuit.any(universe.holdings(container, child))));
    }
    BooleanValue siblings = circuit.and(canonical, circuit.any(shared));
    Deque<Map.Entry<NodeType, BooleanValue>> elder =
        new ArrayDeque<>(universe.classesOf(child - 1).entrySet());
    List<BooleanValue> notLater = new ArrayList<>();
    for (Map.Entry<NodeType, BooleanValue> own : universe.classesOf(child).entrySet()) {
      BooleanValue condition = circuit.and(siblings, own.getValue());
      while (!elder.isEmpty() && elder.getFirst().getKey().id() <= own.getKey().id()) {
        notLater.add(elder.removeFirst().getValue());
      }
      BooleanValue ordered = circuit.any(notLater);
      circuit.imply(condition, ordered);
      if (notLater.size() >= BUDGET.widestOrdering()) {
        notLater = new ArrayList<>(List.of(ordered));
      }
    }
  }

  /** Encodes a rule under its switch. */
  private final class Structure implements DroppableRule.Handler {
    @Override
    public void handle(DroppableRule.Forbidden rule) {
      // Constraints come last, as a proof gives each a budget of its own.
    }

    @Override
    public void handle(DroppableRule.Multiplicity rule) {
      IntStream.range(0, universe.size).forEach(slot -> bound(on(rule), slot, rule.feature()));
    }

    @Override
    public void handle(DroppableRule.Identifier rule) {
      keepDistinct(on(rule), rule.attribute());
    }

    @Override
    public void handle(DroppableRule.Size rule) {
      bound(on(rule), rule.scope());
    }

    @Override
    public void handle(DroppableRule.ExcludedType rule) {
      for (int slot = universe.start.size(); slot < universe.size; slot++) {
        circuit.imply(on(rule), circuit.not(universe.is(slot, rule.type())));
      }
    }

    @Override
    public void handle(DroppableRule.ExcludedFeature rule) {
      for (int slot = 0; slot < universe.size; slot++) {
        additions(slot, rule.feature()).forEach(fact -> circuit.imply(on(rule), circuit.not(fact)));
      }
    }
  }

  /** The links or values that the slot may get beyond those of the start model and the default. */
  private List<BooleanValue> additions(int slot, Feature feature) {
    List<BooleanValue> facts = new ArrayList<>();
    if (feature instanceof Attribute attribute) {
      Map<Object, BooleanValue> values = new LinkedHashMap<>(universe.values(slot, attribute));
      values.remove(attribute.defaultValue());
      facts.addAll(values.values());
    } else {
      facts.addAll(universe.targets(slot, (Reference) feature));
    }
    facts.removeIf(TRUE::equals);
    return facts;
  }

  private void bound(BooleanValue on, int slot, Feature feature) {
    BooleanValue applies = circuit.and(on, universe.is(slot, feature.owner()));
    if (applies.equals(BooleanCircuit.FALSE)) {
      return;
    }
    Bounds bounds = feature.bounds();
    if (!(feature instanceof Reference reference)) {
      Attribute attribute = (Attribute) feature;
      // One value is enough where the decoder may repeat it.
      int lower = attribute.isRepeating() ? Math.min(1, bounds.lower()) : bounds.lower();
      requireBetween(applies, lower, bounds.upper(), universe.values(slot, attribute).values());
      return;
    }
    int outside =
        slot < universe.start.size() ? universe.start.externals(slot, reference).size() : 0;
    List<BooleanValue> targets = universe.targets(slot, reference);
    requireBetween(
        applies,
        fragment == null ? bounds.lower() - outside : 0,
        bounds.upper() - outside,
        targets);
    if (fragment != null) {
      for (NodeType type : reference.owner().concreteSubtypes()) {
        BooleanValue centre = circuit.and(fragment.isCentre(slot), fragment.centreHas(type));
        circuit.imply(
            circuit.and(on, centre),
            circuit.atLeast(fragment.witnesses.targets(type, reference) - (long) outside, targets));
      }
    }
  }

  private void bound(BooleanValue on, TypeScopeBound scope) {
    Bounds bounds = scope.bounds();
    NodeType counted = scope.type();
    List<BooleanValue> members =
        IntStream.range(0, universe.size).mapToObj(slot -> universe.is(slot, counted)).toList();
    if (fragment != null) {
      requireBetween(on, fragment.witnesses.instances(scope), bounds.upper(), members);
      // Beyond the one object that the root may be, the class must be one that is contained.
      Collection<NodeType> classes =
          bounds.lower() > 1 ? SlotUniverse.containable(universe.problem) : fragment.classes();
      List<BooleanValue> occurring =
          classes.stream()
              .filter(type -> counted == null || type.conformsTo(counted))
              .map(fragment::occurs)
              .toList();
      circuit.imply(on, bounds.lower() > 0 ? circuit.any(occurring) : TRUE);
    } else if (counted != null) {
      requireBetween(on, bounds.lower(), bounds.upper(), members);
    } else {
      // The used slots come first, so no counter is needed.
      circuit.imply(
          on,
          bounds.lower() > members.size()
              ? BooleanCircuit.FALSE
              : members.get(Math.max(0, bounds.lower() - 1)));
      circuit.imply(
          on, bounds.upper() >= members.size() ? TRUE : circuit.not(members.get(bounds.upper())));
    }
  }

  private void requireBetween(
      BooleanValue condition, int lower, int upper, Collection<BooleanValue> facts) {
    circuit.imply(condition, circuit.atLeast(lower, facts));
    circuit.imply(condition, circuit.atMost(upper, facts));
  }

  /** No value of an identifier is that of another node's, by this attribute or any that is on. */
  private void keepDistinct(BooleanValue on, Attribute attribute) {
    Map<String, List<BooleanValue>> holders = new LinkedHashMap<>();
    for (int slot = 0; slot < universe.size; slot++) {
      Map<String, BooleanValue> held = new LinkedHashMap<>();
      for (Attribute other : universe.attributes()) {
        if (other.isIdentifier() && other.id() <= attribute.id()) {
          BooleanValue counts =
              other.equals(attribute) ? TRUE : on(new DroppableRule.Identifier(other));
          universe
              .values(slot, other)
              .forEach(
                  (value, has) -> {
                    if (!(value instanceof AttributeDomains.Free
                        || value instanceof AttributeDomains.Open
                        || value.equals(other.defaultValue()))) {
                      held.merge(value.toString(), circuit.and(counts, has), circuit::or);
                    }
                  });
        }
      }
      held.forEach((text, has) -> holders.computeIfAbsent(text, key -> new ArrayList<>()).add(has));
    }
    holders.values().forEach(all -> circuit.imply(on, circuit.atMost(1, all)));
  }
}
