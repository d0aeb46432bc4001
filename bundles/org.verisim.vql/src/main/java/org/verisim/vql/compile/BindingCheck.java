package org.verisim.vql.compile;

import static org.verisim.query.LiteralVariables.localTo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.verisim.query.Literal;
import org.verisim.query.LiteralSignature;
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
        LiteralSignature flow = LiteralSignature.of(literal);
        boolean ready =
            literal instanceof Literal.Equal
                ? flow.outputs().stream().anyMatch(this::isSettled)
                : flow.inputs().stream().allMatch(this::isSettled);
        grew |= ready && bound.addAll(flow.outputs());
      }
    }
  }

  private boolean isSettled(Term term) {
    return term instanceof Term.Constant || bound.contains(term) || local.contains(term);
  }

  private boolean isComputed(Term.Variable variable) {
    return literals.stream()
        .map(LiteralSignature::of)
        .anyMatch(flow -> !flow.inputs().isEmpty() && flow.outputs().contains(variable));
  }
}
