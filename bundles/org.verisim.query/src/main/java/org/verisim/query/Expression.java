package org.verisim.query;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A computation over attribute values, never over nodes. */
public sealed interface Expression {
  /** A variable's value, or a constant. */
  record Operand(Term term) implements Expression {}

  /** An operator or a function, with a method's receiver as the first argument. */
  record Apply(Operator operator, List<Expression> arguments) implements Expression {}

  /** The variables that it reads, in order of first use. */
  default Set<Term.Variable> variables() {
    Set<Term.Variable> variables = new LinkedHashSet<>();
    if (this instanceof Apply apply) {
      apply.arguments().forEach(argument -> variables.addAll(argument.variables()));
    } else if (((Operand) this).term() instanceof Term.Variable variable) {
      variables.add(variable);
    }
    return variables;
  }
}
