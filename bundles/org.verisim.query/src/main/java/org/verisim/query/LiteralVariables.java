package org.verisim.query;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Which variables a literal mentions, and which of them it keeps to itself. */
public final class LiteralVariables {
  private LiteralVariables() {}

  /** The variables that a literal mentions, in order. */
  public static Set<Term.Variable> of(Literal literal) {
    return among(terms(literal));
  }

  /** The variables of a negation or aggregate that stand for any value. */
  public static Set<Term.Variable> localTo(
      Literal literal, List<Literal> body, List<Term.Variable> parameters) {
    Set<Term.Variable> locals = new LinkedHashSet<>();
    if (literal instanceof Literal.Not not) {
      locals.addAll(among(not.arguments()));
    } else if (literal instanceof Literal.Aggregate aggregate) {
      locals.addAll(among(aggregate.arguments()));
      locals.remove(aggregate.result());
    }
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

  private static Collection<? extends Term> terms(Literal literal) {
    if (literal instanceof Literal.IsType is) {
      return List.of(is.node());
    } else if (literal instanceof Literal.Link link) {
      return List.of(link.source(), link.target());
    } else if (literal instanceof Literal.HasValue has) {
      return List.of(has.node(), has.value());
    } else if (literal instanceof Literal.OneOf oneOf) {
      return List.of(oneOf.value());
    } else if (literal instanceof Literal.Call call) {
      return call.arguments();
    } else if (literal instanceof Literal.Closure path) {
      return List.of(path.source(), path.target());
    } else if (literal instanceof Literal.Not not) {
      return not.arguments();
    } else if (literal instanceof Literal.Equal equal) {
      return List.of(equal.left(), equal.right());
    } else if (literal instanceof Literal.NotEqual differ) {
      return List.of(differ.left(), differ.right());
    } else if (literal instanceof Literal.Aggregate aggregate) {
      return Stream.concat(aggregate.arguments().stream(), Stream.of(aggregate.result())).toList();
    } else if (literal instanceof Literal.Eval eval) {
      return Stream.concat(eval.expression().variables().stream(), Stream.of(eval.result()))
          .toList();
    }
    return ((Literal.Check) literal).condition().variables();
  }
}
