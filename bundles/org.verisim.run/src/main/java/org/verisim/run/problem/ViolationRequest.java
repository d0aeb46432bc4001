package org.verisim.run.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.SpellingSuggestions;
import org.verisim.query.Constraint;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.Term;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.solver.problem.Problem;
import org.verisim.vql.CompiledPatterns;

/**
 * A wish for models that break one constraint and keep all others.
 *
 * @param targets the constraints to break, one in each series, by the name of the series
 * @param each whether all were asked for, so that each gets a folder of its own
 */
public record ViolationRequest(Map<String, Constraint> targets, boolean each) {
  public static final ViolationRequest NONE = new ViolationRequest(Map.of(), false);

  public static final String EACH = "each";

  /**
   * Looks up a pattern's name, which may be qualified, or the word {@code each}.
   *
   * @param inForce the user's constraints that the problem has
   */
  public static ViolationRequest of(
      String name, Location place, LoadedDomain domain, List<Constraint> inForce) {
    List<CompiledPatterns.Entry> entries =
        domain.queries().patterns().stream()
            .filter(entry -> entry.constraint().filter(inForce::contains).isPresent())
            .toList();
    if (entries.isEmpty()) {
      throw new InputException(
          place, "there is no constraint to violate; give a .vql file with a @Constraint pattern");
    }
    boolean each = name.equals(EACH);
    Map<String, Constraint> targets = new LinkedHashMap<>();
    for (CompiledPatterns.Entry entry : entries) {
      if (each || entry.isCalled(name)) {
        targets.put(label(entry, entries), entry.constraint().orElseThrow());
      }
    }
    if (targets.isEmpty()) {
      throw new InputException(
          place,
          domain.queries().named(name).isEmpty()
              ? "there is no constraint '"
                  + name
                  + "' to violate"
                  + SpellingSuggestions.hint(
                      name, entries.stream().map(CompiledPatterns.Entry::name).toList())
              : "'"
                  + name
                  + "' is not among the constraints, so it cannot be violated; mark it with @Constraint and use it");
    }
    if (!each && targets.size() > 1) {
      throw new InputException(
          place,
          "several packages have this constraint; write " + String.join(" or ", targets.keySet()));
    }
    return new ViolationRequest(targets, each);
  }

  /** The problem whose models match the constraint's pattern, and satisfy all else. */
  public static Problem breaking(Constraint broken, Problem problem) {
    List<Constraint> others = new ArrayList<>(problem.constraints());
    others.remove(broken);
    return demanding(broken.pattern(), "violate " + broken.name(), problem.withConstraints(others));
  }

  /** The problem with one more constraint, of that name, which fails unless the pattern matches. */
  public static Problem demanding(Pattern wanted, String name, Problem problem) {
    // A root to hang the demand on gives the growing solver a place to start building a match.
    Term.Variable root = new Term.Variable("root");
    List<Term> anything =
        IntStream.range(0, wanted.parameters().size())
            .<Term>mapToObj(i -> new Term.Variable("_" + i))
            .toList();
    List<Literal> body =
        List.of(new Literal.IsType(problem.root(), root), new Literal.Not(wanted, anything));
    Constraint demand =
        new Constraint(new Pattern(name, List.of(root), List.of(body), wanted.location()), "");
    return problem.withConstraints(
        Stream.concat(Stream.of(demand), problem.constraints().stream()).toList());
  }

  /** A name that is safe for a folder, and differs from the others even where case is ignored. */
  private static String label(CompiledPatterns.Entry entry, List<CompiledPatterns.Entry> all) {
    List<CompiledPatterns.Entry> namesakes =
        all.stream().filter(other -> other.name().equalsIgnoreCase(entry.name())).toList();
    if (namesakes.size() == 1) {
      return entry.name();
    }
    boolean ownPackage =
        !entry.packageName().isEmpty()
            && namesakes.stream()
                    .filter(other -> other.packageName().equalsIgnoreCase(entry.packageName()))
                    .count()
                == 1;
    return ownPackage
        ? entry.packageName() + "." + entry.name()
        : entry.name() + "-" + (namesakes.indexOf(entry) + 1);
  }
}
