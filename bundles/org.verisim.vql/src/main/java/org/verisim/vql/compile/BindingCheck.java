package org.verisim.vql.compile;

import static org.verisim.query.LiteralVariables.localTo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.verisim.query.Literal;
import org.verisim.query.Term;

/**
 * Checks that a body's literals can be evaluated in some order, each after those that bind its
 * inputs. A fixed point over the literals, quadratic in their number at worst.
 */
final class BindingCheck {
  private final BodyVariables variables;
  private final List<Literal> literals;
  private final Set<Term> bound = new HashSet<>();
  private final Set<Term> local = new HashSet<>();

  private BindingCheck(BodyVariables variables, List<Literal> literals) {
    this.variables = variables;
    this.literals = new ArrayList<>(literals);
  }

  /** The literals, and a {@link Literal.OneOf} for each enum or boolean that nothing else binds. */
  static List<Literal> complete(BodyVariables variables, List<Literal> literals) {
    return new BindingCheck(variables, literals).complete();
  }

  private List<Literal> complete() {
    findLocals();
    propagate();
    for (Term.Variable variable : variables.all()) {
      if (!isSettled(variable)
          && !isComputed(variable)
          && variables.isDeclared(variable)
          && variables.typeOf(variable).orElse(null) instanceof VariableType.Data data
          && !data.dataType().choices().isEmpty()) {
        literals.add(new Literal.OneOf(data.dataType().choices(), variable));
        propagate();
      }
    }
    // Blame an input before the results that wait for it.
    variables.all().stream()
        .filter(variable -> !isSettled(variable))
        .min(Comparator.comparing(this::isComputed))
        .ifPresent(
            variable -> {
              throw variables.unbound(variable);
            });
    return List.copyOf(new LinkedHashSet<>(literals));
  }

  private void findLocals() {
    List<Term.Variable> outer =
        variables.all().stream()
            .filter(each -> variables.isParameter(each) || variables.isDeclared(each))
            .toList();
    literals.forEach(literal -> local.addAll(localTo(literal, literals, outer)));
  }

  private void propagate() {
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Literal literal : literals) {
        boolean ready =
            literal instanceof Literal.Equal
                ? outputs(literal).stream().anyMatch(this::isSettled)
                : inputs(literal).stream().allMatch(this::isSettled);
        grew |= ready && bound.addAll(outputs(literal));
      }
    }
  }

  private boolean isSettled(Term term) {
    return term instanceof Term.Constant || bound.contains(term) || local.contains(term);
  }

  private boolean isComputed(Term.Variable variable) {
    return literals.stream()
        .anyMatch(each -> !inputs(each).isEmpty() && outputs(each).contains(variable));
  }

  /** What must have values before the literal can be evaluated. */
  private static Collection<? extends Term> inputs(Literal literal) {
    if (literal instanceof Literal.Aggregate aggregate) {
      return aggregate.arguments();
    } else if (literal instanceof Literal.Eval eval) {
      return eval.expression().variables();
    }
    return onlyTests(literal) ? org.verisim.query.LiteralVariables.of(literal) : List.of();
  }

  /** What has values afterwards. */
  private static Collection<? extends Term> outputs(Literal literal) {
    if (literal instanceof Literal.Aggregate aggregate) {
      return List.of(aggregate.result());
    } else if (literal instanceof Literal.Eval eval) {
      return List.of(eval.result());
    } else if (literal instanceof Literal.Equal pair) {
      return List.of(pair.left(), pair.right());
    }
    return onlyTests(literal) ? List.of() : org.verisim.query.LiteralVariables.of(literal);
  }

  private static boolean onlyTests(Literal literal) {
    return literal instanceof Literal.Not
        || literal instanceof Literal.NotEqual
        || literal instanceof Literal.Check;
  }
}
