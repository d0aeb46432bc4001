package org.verisim.query;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Which variables a literal mentions, and which of them it keeps to itself. */
public final class LiteralVariables {
  private LiteralVariables() {}

  /** The variables that a literal mentions, in order. */
  public static Set<Term.Variable> of(Literal literal) {
    return among(LiteralSignature.of(literal).terms());
  }

  /** The variables of a negation or aggregate that stand for any value. */
  public static Set<Term.Variable> localTo(
      Literal literal, List<Literal> body, List<Term.Variable> parameters) {
    LiteralSignature signature = LiteralSignature.of(literal);
    if (signature.callee() == null || signature.inputs().isEmpty()) {
      return Set.of();
    }
    Set<Term.Variable> locals = among(signature.inputs());
    locals.removeAll(among(signature.outputs()));
    parameters.forEach(locals::remove);
    List<Literal> others = new ArrayList<>(body);
    others.remove(literal);
    others.forEach(other -> locals.removeAll(of(other)));
    return locals;
  }

  static Set<Term.Variable> among(Collection<? extends Term> terms) {
    Set<Term.Variable> variables = new LinkedHashSet<>();
    for (Term term : terms) {
      if (term instanceof Term.Variable variable) {
        variables.add(variable);
      }
    }
    return variables;
  }
}
