package org.verisim.solver.sat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.SatBudget;
import org.verisim.solver.problem.SearchBudget;

/**
 * Proves that a problem has no model, and shrinks the clash by deleting rules one at a time.
 *
 * <p>Two arguments are sound. If the rules bound the size, an encoding of that size that covers all
 * values has no solution. At any size, classes are eliminated (after Pratt 1979): one that cannot
 * be the centre of a {@link LocalFragment} occurs in no model, which may doom others and at last
 * the root or a scope.
 *
 * <p>Source: type elimination, and deletion-based minimisation of unsatisfiable cores. Invariant: a
 * clash is reported only after it has been refuted itself. Cost: a search for each class and round
 * of elimination, and that again for each rule of a clash.
 */
final class UnsatProver {
  private static final SatBudget BUDGET = SearchBudget.DEFAULT.sat();

  /** An encoding with its search. */
  private record Session(SatEncoding encoding, SatSearch search) {}

  private final Problem problem;
  private final Progress progress;
  private final List<DroppableRule> rules;
  private final Set<DroppableRule> blamed = new HashSet<>();
  private @Nullable Session fragments;
  private @Nullable Session whole;

  /** A prover for any size. */
  UnsatProver(Problem problem, Progress progress) {
    this.problem = problem;
    this.progress = progress;
    rules = DroppableRule.allOf(problem);
    fragments = open(() -> SatEncoding.forFragments(withoutLargeStart(problem), progress));
  }

  /** Also lets it search through all models, if the rules keep them small. */
  UnsatProver exhaustively() {
    int size = SizeBound.of(problem, rules);
    if (size <= BUDGET.proofSlots()) {
      int slots = Math.max(size, problem.start() == null ? 1 : problem.start().size());
      whole = open(() -> SatEncoding.forProof(problem, slots, progress));
    }
    return this;
  }

  /** A set of rules that no model satisfies, from which none can be left out of the proof. */
  Optional<List<DroppableRule>> clash() {
    if (!refutes(rules)) {
      return Optional.empty();
    }
    List<DroppableRule> likely =
        rules.stream()
            .filter(rule -> blamed.contains(rule) || rule instanceof DroppableRule.Size)
            .toList();
    List<DroppableRule> clash = refutes(likely) ? likely : rules;
    for (DroppableRule rule : clash) {
      List<DroppableRule> rest = clash.stream().filter(other -> !other.equals(rule)).toList();
      clash = refutes(rest) ? rest : clash;
    }
    return Optional.of(clash);
  }

  /** The classes that provably occur in no model. */
  Set<NodeType> impossibleClasses() {
    Set<NodeType> impossible = new LinkedHashSet<>();
    if (fragments != null) {
      eliminate(fragments, rules, impossible);
    }
    return impossible;
  }

  private boolean refutes(List<DroppableRule> active) {
    if (fragments != null && eliminate(fragments, active, new LinkedHashSet<>())) {
      return true;
    }
    return whole != null
        && SizeBound.of(problem, active) <= whole.encoding().universe.size
        && isUnsatisfiable(whole, active, IntStream.empty(), BUDGET.proofConflicts());
  }

  /** Collects impossible classes until there are no more; true if no model is left. */
  private boolean eliminate(Session session, List<DroppableRule> active, Set<NodeType> impossible) {
    LocalFragment fragment = Objects.requireNonNull(session.encoding().fragment);
    BooleanCircuit circuit = session.encoding().circuit;
    Supplier<IntStream> absent =
        () -> impossible.stream().mapToInt(type -> -circuit.literal(fragment.occurs(type)));
    for (int known = -1; known < impossible.size(); ) {
      known = impossible.size();
      if (isUnsatisfiable(session, active, absent.get(), BUDGET.fragmentConflicts())) {
        return true;
      }
      for (NodeType type : fragment.classes()) {
        IntStream centre = IntStream.of(circuit.literal(fragment.centreHas(type)));
        if (!impossible.contains(type)
            && isUnsatisfiable(
                session,
                active,
                IntStream.concat(absent.get(), centre),
                BUDGET.fragmentConflicts())) {
          impossible.add(type);
        }
      }
    }
    return false;
  }

  private boolean isUnsatisfiable(
      Session session, List<DroppableRule> active, IntStream more, int conflicts) {
    int[] assumptions =
        IntStream.concat(Arrays.stream(session.encoding().assume(active, true)), more).toArray();
    if (session.search().solve(assumptions, conflicts) != SatSearch.Answer.UNSATISFIABLE) {
      return false;
    }
    blamed.addAll(session.encoding().blamed(session.search(), active));
    return true;
  }

  private @Nullable Session open(Supplier<SatEncoding> encoder) {
    try {
      SatEncoding encoding = encoder.get();
      return new Session(encoding, new SatSearch(encoding.circuit, progress));
    } catch (TooHardException e) {
      return null;
    }
  }

  /**
   * Without its start model a problem is only easier, unless exclusions then hit the old objects.
   */
  private static Problem withoutLargeStart(Problem problem) {
    Graph start = problem.start();
    if (start == null || start.size() <= BUDGET.largestStartInFragment()) {
      return problem;
    }
    if (hasExternals(start)) {
      throw new TooHardException();
    }
    return new Problem(
        problem.schema(),
        problem.constraints(),
        problem.root(),
        problem.scopes(),
        Set.of(),
        Set.of(),
        null);
  }

  private static boolean hasExternals(Graph graph) {
    return IntStream.range(0, graph.size())
        .anyMatch(
            node ->
                graph.typeOf(node).references().stream()
                    .anyMatch(it -> !graph.externals(node, it).isEmpty()));
  }
}
