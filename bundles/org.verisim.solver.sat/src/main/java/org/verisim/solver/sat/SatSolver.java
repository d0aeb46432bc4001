package org.verisim.solver.sat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.verisim.base.CancelledException;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;
import org.verisim.graph.Graph;
import org.verisim.query.batch.ModelChecker;
import org.verisim.solver.ModelEnumeration;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.Solver;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.SatBudget;
import org.verisim.solver.problem.SearchBudget;
import org.verisim.solver.problem.UnsatisfiableException;
import org.verisim.solver.problem.ValueSource;

/**
 * Finds models by SAT, in universes of growing size and with ever more candidate values.
 *
 * <p>It is complete where the rules bound the size, the constraints read only enumerations,
 * booleans and narrow numbers, and the circuit fits its budget: it then finds a model or proves
 * that there is none. The cost is polynomial in the size for the circuit and exponential for the
 * search.
 *
 * <p>Source: the small-scope search of Alloy (Jackson 2006). Invariant: every model returned has
 * passed the batch check.
 */
public final class SatSolver implements Solver {
  /**
   * How hard to try.
   *
   * @param usualSize the size to start from, where the scopes leave it open
   * @param aloud whether the user asked for this very search, and is told if it is too large
   */
  record Effort(int usualSize, int conflicts, boolean aloud) {
    static final Effort ASKED_FOR = new Effort(BUDGET.askedSize(), BUDGET.askedConflicts(), true);
    static final Effort FALLBACK =
        new Effort(BUDGET.fallbackSize(), BUDGET.fallbackConflicts(), false);
  }

  private static final SatBudget BUDGET = SearchBudget.DEFAULT.sat();

  /** One encoding to try; empty if it is too large. */
  private record Stage(int size, SharedLazy<Optional<SatEncoding>> encoding) {}

  private final Problem problem;
  private final ValueSource source;
  private final Effort effort;
  private final int leastSize;
  private final List<Stage> stages = new ArrayList<>();
  private final Set<Stage> refuted = ConcurrentHashMap.newKeySet();
  private final SharedLazy<Optional<List<DroppableRule>>> clashAtAnySize;
  private final SharedLazy<Optional<List<DroppableRule>>> clash;
  private final SharedLazy<Boolean> sizeWarning;

  public SatSolver(Problem problem, ValueSource source) {
    this(problem, source, Effort.ASKED_FOR);
  }

  SatSolver(Problem problem, ValueSource source, Effort effort) {
    this.effort = effort;
    this.problem = problem;
    this.source = source;
    int given = problem.start() == null ? 1 : problem.start().size();
    leastSize =
        problem.scopes().stream()
            .mapToInt(scope -> scope.bounds().lower())
            .reduce(given, Math::max);
    int bound = Math.max(given, SizeBound.of(problem, DroppableRule.allOf(problem)));
    boolean exhaustive =
        AttributeDomains.candidates(problem, (attribute, constants) -> List.of()).isExhaustive();
    int size = (int) Math.min(bound, Math.max(effort.usualSize(), leastSize + BUDGET.spareSlots()));
    for (int last = 0;
        last < size;
        size =
            (int)
                Math.min(
                    bound, Math.min(2L * size, Math.max(BUDGET.largestRetry(), 2L * leastSize)))) {
      addStage(size, false);
      if (!exhaustive) {
        addStage(size, true);
      }
      last = size;
    }
    clashAtAnySize = new SharedLazy<>(progress -> new UnsatProver(problem, progress).clash());
    clash = new SharedLazy<>(progress -> new UnsatProver(problem, progress).exhaustively().clash());
    sizeWarning = new SharedLazy<>(this::warnOfSize);
  }

  @Override
  public SearchOutcome solve(long seed, Progress progress) {
    try {
      return search(seed, progress);
    } catch (CancelledException e) {
      return new SearchOutcome.NotFound(null, Map.of());
    }
  }

  @Override
  public ModelEnumeration census(int most, Progress progress) {
    ModelEnumeration census = ModelEnumeration.UNKNOWN;
    for (Stage stage : stages) {
      Optional<SatEncoding> encoding = stage.encoding().get(progress);
      if (encoding.isEmpty() || census.complete() || census.models().size() >= most) {
        break;
      }
      try {
        census = new ModelEnumerator(problem, source, progress).run(encoding.get(), most);
      } catch (TooHardException e) {
        break;
      }
    }
    return census;
  }

  /** The names of constraints, bounds and scopes that provably leave the problem no model. */
  public static Optional<List<String>> clash(Problem problem, Progress progress) {
    return new UnsatProver(problem, progress)
        .exhaustively()
        .clash()
        .map(rules -> rules.stream().map(DroppableRule::name).toList());
  }

  /** Throws {@link UnsatisfiableException} if a look at fragments proves that no model exists. */
  void refuteAtAnySize(Progress progress) {
    clashAtAnySize.get(progress).ifPresent(this::refuse);
  }

  private SearchOutcome search(long seed, Progress progress) {
    if (stages.get(0).size() > BUDGET.dearSize()) {
      refuteAtAnySize(progress);
    }
    for (Stage stage : stages) {
      Optional<SatEncoding> encoding = stage.encoding().get(progress);
      Optional<Graph> model =
          encoding
              .filter(it -> !refuted.contains(stage))
              .flatMap(it -> find(stage, it, seed, progress));
      if (model.isPresent()) {
        progress.worked(model.get().size());
        return new SearchOutcome.Found(model.get());
      }
      clash.get(progress).ifPresent(this::refuse);
      if (encoding.isEmpty()) {
        if (effort.aloud()) {
          sizeWarning.get(progress);
        }
        break;
      }
    }
    return new SearchOutcome.NotFound(null, Map.of());
  }

  private Optional<Graph> find(Stage stage, SatEncoding encoding, long seed, Progress progress) {
    SplittableRandom random = SeedStreams.random(seed, stage.size());
    SatSearch search = new SatSearch(encoding.circuit, progress);
    search.prefer(
        PhaseHints.draw(
            encoding.universe,
            Math.max(leastSize, stage.size() <= BUDGET.dearSize() / 2 ? 1 : stage.size() / 2),
            random));
    // Fewer numberings make a refutation faster, but pull the models away from the hints.
    SatSearch.Answer answer =
        search.solve(encoding.assume(encoding.rules(), false), BUDGET.conflictsOnHints());
    if (answer == SatSearch.Answer.UNDECIDED) {
      answer = search.solve(encoding.assume(encoding.rules(), true), effort.conflicts());
    }
    if (answer == SatSearch.Answer.UNSATISFIABLE) {
      refuted.add(stage);
    }
    if (answer != SatSearch.Answer.SATISFIABLE) {
      return Optional.empty();
    }
    // Made-up values can fail, as when a type has too few for its identifiers.
    return Optional.of(SolutionDecoder.decode(encoding.universe, search, source, random))
        .filter(graph -> new ModelChecker(problem.constraints()).isValid(graph, progress));
  }

  private void addStage(int size, boolean generous) {
    stages.add(
        new Stage(
            size,
            new SharedLazy<>(
                progress -> {
                  try {
                    SatEncoding.requireRoom(problem, size);
                    AttributeDomains domains =
                        AttributeDomains.candidates(
                            problem, new ValueCandidates(source, size, generous)::of);
                    return Optional.of(SatEncoding.forModels(problem, size, domains, progress));
                  } catch (TooHardException e) {
                    return Optional.empty();
                  }
                })));
  }

  private boolean warnOfSize(Progress progress) {
    progress.report(
        Diagnostic.warning(
            Location.NOWHERE,
            "the problem is too large for the SAT solver; ask for fewer objects, or use the graph solver"));
    return true;
  }

  private void refuse(List<DroppableRule> rules) {
    String models =
        problem.start() == null
            ? "no model with the root " + problem.root().name()
            : "no model that contains the start model";
    String demands =
        rules.size() == 1
            ? "this; change or drop it:"
            : "these " + rules.size() + " together; change or drop one of them:";
    List<Diagnostic> lines = new ArrayList<>();
    lines.add(
        Diagnostic.error(
            Location.NOWHERE,
            models
                + (rules.isEmpty()
                    ? " exists; choose a root that can have instances"
                    : " satisfies " + demands)));
    rules.forEach(rule -> lines.add(rule.explain()));
    throw new UnsatisfiableException(lines);
  }
}
