package org.verisim.solver.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.query.Constraint;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Operator;
import org.verisim.query.Pattern;
import org.verisim.query.Term;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.growth.GrowthSolver;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;
import org.verisim.solver.problem.ValueSource;

/** Short ways to write constraints and problems. */
public final class Problems {
  public static final Term.Variable A = new Term.Variable("a");
  public static final Term.Variable B = new Term.Variable("b");
  public static final Term.Variable C = new Term.Variable("c");
  public static final Term.Variable X = new Term.Variable("x");
  public static final Term.Variable Y = new Term.Variable("y");

  /** Small numbers and a few words. */
  public static final ValueSource VALUES =
      new ValueSource() {
        @Override
        public Object plausible(Attribute attribute, SplittableRandom random) {
          return unique(attribute, random.nextInt(10), random);
        }

        @Override
        public Object unique(Attribute attribute, int serial, SplittableRandom random) {
          List<Object> choices = attribute.type().choices();
          return switch (attribute.type().kind()) {
            case INTEGER -> (Object) (long) serial;
            case REAL -> (Object) (serial / 2.0);
            case STRING, OTHER -> "word" + serial;
            case BOOLEAN, ENUM -> choices.get(serial % choices.size());
          };
        }
      };

  private Problems() {}

  public static Pattern pattern(List<Term.Variable> parameters, Literal... body) {
    return new Pattern("p", parameters, List.of(List.of(body)), Location.NOWHERE);
  }

  public static Constraint forbid(Literal... body) {
    return new Constraint(pattern(List.of(), body), "");
  }

  public static Pattern step(Reference reference) {
    return pattern(List.of(A, B), new Literal.Link(reference, A, B));
  }

  public static Expression apply(Operator operator, Object... arguments) {
    return new Expression.Apply(
        operator,
        Arrays.stream(arguments)
            .map(
                argument ->
                    argument instanceof Expression nested
                        ? nested
                        : new Expression.Operand(
                            argument instanceof Term term ? term : new Term.Constant(argument)))
            .toList());
  }

  public static TypeScopeBound size(int size) {
    return new TypeScopeBound(null, Bounds.exactly(size), Location.NOWHERE);
  }

  public static TypeScopeBound scope(@Nullable NodeType type, int lower, int upper) {
    return new TypeScopeBound(type, new Bounds(lower, upper), Location.NOWHERE);
  }

  public static Problem problem(
      Schema schema, List<Constraint> constraints, TypeScopeBound... scopes) {
    return new Problem(
        schema, constraints, schema.types().get(0), List.of(scopes), Set.of(), Set.of(), null);
  }

  /** Solves, and holds the model to the {@link ModelOracle}. */
  public static Graph solve(Problem problem, long seed) {
    SearchOutcome outcome =
        new GrowthSolver(problem, VALUES, Progress.NONE).solve(seed, Progress.NONE);
    Graph model = assertInstanceOf(SearchOutcome.Found.class, outcome, outcome::toString).model();
    assertEquals(List.of(), ModelOracle.faults(problem, model), "seed " + seed);
    return model;
  }
}
