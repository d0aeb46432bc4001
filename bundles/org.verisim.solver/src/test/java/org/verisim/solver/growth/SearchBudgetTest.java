package org.verisim.solver.growth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.verisim.solver.testing.Problems.A;
import static org.verisim.solver.testing.Problems.B;
import static org.verisim.solver.testing.Problems.C;
import static org.verisim.solver.testing.Problems.VALUES;
import static org.verisim.solver.testing.Problems.X;
import static org.verisim.solver.testing.Problems.Y;
import static org.verisim.solver.testing.Problems.apply;
import static org.verisim.solver.testing.Problems.forbid;
import static org.verisim.solver.testing.Problems.pattern;
import static org.verisim.solver.testing.Problems.problem;
import static org.verisim.solver.testing.Problems.scope;
import static org.verisim.solver.testing.Problems.size;
import static org.verisim.solver.testing.Problems.step;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.verisim.base.Progress;
import org.verisim.query.Aggregator;
import org.verisim.query.Constraint;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Operator;
import org.verisim.query.Pattern;
import org.verisim.query.testing.RandomEdits;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.guidance.Guidance;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.SearchBudget;
import org.verisim.solver.testing.RandomProblem;

/**
 * The budget that a solver is given is the one that it uses: one other number changes some search.
 */
class SearchBudgetTest extends DiskFixture {
  /** These bind only in searches too large or too rare for a quick test, or not in growth. */
  private static final Set<String> OUT_OF_REACH =
      Set.of(
          "afterCheapPath",
          "afterCostlyPath",
          "cutsPerPathEnd",
          "recentDecisions",
          "editEfforts",
          "usualStep",
          "keepUnfitTenths",
          "fillTries",
          "idleEdits",
          "numberRun",
          "groupFailures");

  private static final Set<String> MAY_BE_ZERO =
      Set.of("keepFitTenths", "fewMatches", "nearestRadius", "triesToCover", "jumpDoublings");

  private final List<Function<SearchBudget, String>> searches = new ArrayList<>();
  private final Map<Function<SearchBudget, String>, String> usual = new HashMap<>();

  @Test
  void numbersOfGrowthAndRepairReachTheSearch() throws ReflectiveOperationException {
    addSearches();
    SearchBudget all = SearchBudget.DEFAULT;
    List<String> dead = new ArrayList<>();
    for (Record group :
        List.of(all.repair(), all.witness(), all.values(), all.growth(), all.guidance())) {
      for (RecordComponent number : group.getClass().getRecordComponents()) {
        Object value = number.getAccessor().invoke(group);
        Object other =
            value instanceof Double real
                ? (Object) (real / 4)
                : (Object) ((Integer) value > 2 && !MAY_BE_ZERO.contains(number.getName()) ? 1 : 0);
        Record changed = with(group, part -> part.getName().equals(number.getName()), other);
        if (!OUT_OF_REACH.contains(number.getName())
            && !changesASearch(
                (SearchBudget) with(all, part -> part.getType() == group.getClass(), changed))) {
          dead.add(number.getName());
        }
      }
    }
    assertEquals(List.of(), dead);
  }

  private void addSearches() {
    Constraint acyclic = forbid(new Literal.Closure(step(uses), A, A));
    Expression form =
        and(
            apply(Operator.STARTS_WITH, X, "id-"),
            apply(Operator.EQUAL, apply(Operator.LENGTH, X), 20L));
    addGrowth(problem(schema, List.of(), size(60), scope(file, 40, 60)));
    addGrowth(problem(schema, List.of(notTwoOrNone(), acyclic, wrongTotal()), size(30)));
    addGrowth(problem(schema, List.of(oneSided(), apart()), size(60)));
    addGrowth(
        problem(
            schema,
            List.of(
                names(form),
                numbers(apply(Operator.EQUAL, apply(Operator.REMAINDER, X, 17L), 11L))),
            size(4)));
    addGrowth(problem(schema, List.of(wrongSum(), wrongProduct()), size(4), scope(file, 1, 2)));
    Pattern twoSteps =
        pattern(
            List.of(A),
            new Literal.Link(uses, A, B),
            new Literal.Link(uses, B, C),
            new Literal.NotEqual(A, C));
    addGrowth(
        problem(
            schema,
            List.of(forbid(new Literal.IsType(file, A), new Literal.Not(twoSteps, List.of(A)))),
            size(60)));
    Constraint smallerChild =
        forbid(
            new Literal.Link(items, A, B),
            new Literal.HasValue(bytes, A, X),
            new Literal.HasValue(bytes, B, Y),
            new Literal.Check(apply(Operator.LESS_OR_EQUAL, X, Y)));
    addGrowth(
        problem(
            schema,
            List.of(smallerChild, numbers(apply(Operator.GREATER, X, 50L))),
            size(30),
            scope(file, 10, 30)));
    addGrowth(
        problem(
            schema,
            List.of(
                forbid(
                    new Literal.IsType(file, A),
                    new Literal.Aggregate(Aggregator.COUNT, step(uses), List.of(A, B), 0, X),
                    new Literal.Check(
                        apply(Operator.NOT_EQUAL, apply(Operator.REMAINDER, X, 4L), 3L)))),
            size(20)));
    for (int seed = 0; seed < 13; seed++) {
      addGrowth(RandomProblem.planted(seed).problem());
    }
    addGrowth(problem(schema, List.of(), size(4500)));
  }

  private void addGrowth(Problem problem) {
    searches.add(
        budget -> {
          SearchOutcome outcome =
              new GrowthSolver(problem, VALUES, Guidance.Factory.SENSIBLE, budget, Progress.NONE)
                  .solve(0, Progress.NONE);
          return outcome instanceof SearchOutcome.Found found
              ? RandomEdits.describe(found.model())
              : ((SearchOutcome.NotFound) outcome).resistance().toString();
        });
  }

  private boolean changesASearch(SearchBudget budget) {
    return searches.stream()
        .anyMatch(
            search ->
                !search
                    .apply(budget)
                    .equals(
                        usual.computeIfAbsent(
                            search, unseen -> search.apply(SearchBudget.DEFAULT))));
  }

  private static Record with(Record original, Predicate<RecordComponent> replaced, Object value)
      throws ReflectiveOperationException {
    List<Object> values = new ArrayList<>();
    for (RecordComponent component : original.getClass().getRecordComponents()) {
      values.add(replaced.test(component) ? value : component.getAccessor().invoke(original));
    }
    return (Record) original.getClass().getConstructors()[0].newInstance(values.toArray());
  }
}
