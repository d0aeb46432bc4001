package org.verisim.query.incremental;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.TypeSet;

/**
 * The demand that every node reach every other, which is quadratic as it is written. It held before
 * an edit, so it holds after if each new node and the oldest reach each other, and each lost step
 * has a detour.
 *
 * <p>Source: our own. Invariant: the model was strongly connected when the agenda was last emptied.
 * Cost: two searches for a new node, and one for a lost step.
 *
 * @param pair the rule's variables for the two ends of a missing path
 */
record MutualReachability(CompiledQuery step, TypeSet nodes, List<Integer> pair) {

  /** Recognises {@code neg path(a, b)} over one class, with or without {@code a != b}. */
  static Optional<MutualReachability> demandedBy(QueryRule rule) {
    List<RuleAtom> atoms =
        rule.atoms().stream().filter(atom -> !(atom instanceof RuleAtom.Distinct)).toList();
    if (rule.slots().size() != 2
        || atoms.size() != 1
        || !(atoms.get(0) instanceof RuleAtom.Not missing)) {
      return Optional.empty();
    }
    TypeSet nodes = rule.domain(0);
    if (nodes == null
        || !nodes.equals(rule.domain(1))
        || missing.arguments().size() != 2
        || Set.copyOf(missing.inputs()).size() != 2) {
      return Optional.empty();
    }
    Set<CompiledQuery> steps = new HashSet<>();
    boolean reflexive = atoms.size() < rule.atoms().size() || hasEmptyPath(missing.query(), nodes);
    if (!reflexive || !collectSteps(missing.query(), nodes, steps) || steps.size() != 1) {
      return Optional.empty();
    }
    CompiledQuery step = steps.iterator().next();
    boolean staysInside = nodes.equals(step.domain(0)) && nodes.equals(step.domain(1));
    return staysInside
        ? Optional.of(new MutualReachability(step, nodes, missing.arguments()))
        : Optional.empty();
  }

  /** Reports the pairs to test. */
  void watch(
      QueryEngine engine, ChangeTriggers triggers, ChangeTriggers.Receiver test, Runnable testAll) {
    Graph graph = engine.graph();
    new ChangeTracer(engine, triggers).watchLostSteps(step, test, testAll);
    for (NodeType type : nodes.types()) {
      triggers.onNode(
          type,
          ChangeSign.GAIN,
          added -> {
            int first =
                nodes.types().stream()
                    .filter(each -> graph.directCount(each) > 0)
                    .mapToInt(each -> graph.directInstance(each, 0))
                    .min()
                    .orElseThrow();
            test.fire(new int[] {first, added[0]});
            test.fire(new int[] {added[0], first});
          });
    }
  }

  /** Whether each alternative is an empty path or a closure between the nodes. */
  private static boolean collectSteps(CompiledQuery path, TypeSet nodes, Set<CompiledQuery> steps) {
    for (QueryRule rule : path.rules()) {
      if (isEmptyPath(rule)) {
        continue;
      }
      RuleAtom.Nested only = passesOn(rule, nodes);
      if (only instanceof RuleAtom.Closure closure) {
        steps.add(closure.query());
      } else if (only == null || !collectSteps(only.query(), nodes, steps)) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasEmptyPath(CompiledQuery path, TypeSet nodes) {
    return path.rules().stream()
        .anyMatch(
            rule ->
                isEmptyPath(rule)
                    ? covers(rule, nodes)
                    : passesOn(rule, nodes) instanceof RuleAtom.Call call
                        && hasEmptyPath(call.query(), nodes));
  }

  private static boolean isEmptyPath(QueryRule rule) {
    return rule.atoms().isEmpty() && rule.slots().size() == 1;
  }

  /** The rule's one call or closure, if it takes the two parameters as they are. */
  private static RuleAtom.@Nullable Nested passesOn(QueryRule rule, TypeSet nodes) {
    RuleAtom only =
        rule.atoms().size() == 1 && rule.slots().size() == 2 && covers(rule, nodes)
            ? rule.atoms().get(0)
            : null;
    boolean positive = only instanceof RuleAtom.Call || only instanceof RuleAtom.Closure;
    return positive
            && only instanceof RuleAtom.Nested nested
            && nested.arguments().equals(rule.parameters())
            && !rule.parameters().get(0).equals(rule.parameters().get(1))
        ? nested
        : null;
  }

  private static boolean covers(QueryRule rule, TypeSet nodes) {
    return rule.slots().stream()
        .allMatch(slot -> slot.domain() != null && nodes.intersect(slot.domain()).equals(nodes));
  }
}
