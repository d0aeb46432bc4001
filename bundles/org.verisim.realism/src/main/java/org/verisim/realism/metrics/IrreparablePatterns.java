package org.verisim.realism.metrics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.Term;

/**
 * Rewrites a pattern into one that keeps only the matches that no added object or link can remove.
 * The other matches of a constraint are its repairable violations.
 *
 * <p>Source: the must-approximation of Semeráth et al. Positive literals stay true as a model
 * grows. A negation or aggregate stays as it is only if it asks about settled facts: the classes,
 * containers and single values of existing objects. Anything else counts as repairable, whether or
 * not a repair would respect the other constraints.
 */
final class IrreparablePatterns {
  private final Map<Pattern, Optional<Pattern>> rewritten = new HashMap<>();

  /** Empty if every match may be repairable; the pattern itself if none is. */
  Optional<Pattern> of(Pattern pattern) {
    Optional<Pattern> known = rewritten.get(pattern);
    if (known != null) {
      return known;
    }
    List<List<Literal>> bodies = new ArrayList<>();
    for (List<Literal> body : pattern.bodies()) {
      Set<Term> bound = boundVariables(body);
      bound.addAll(pattern.parameters());
      List<Literal> lasting = body.stream().flatMap(each -> lasting(each, bound).stream()).toList();
      if (lasting.size() == body.size()) {
        bodies.add(lasting);
      }
    }
    Optional<Pattern> result;
    if (bodies.equals(pattern.bodies())) {
      result = Optional.of(pattern);
    } else if (bodies.isEmpty()) {
      result = Optional.empty();
    } else {
      result =
          Optional.of(
              new Pattern(pattern.name(), pattern.parameters(), bodies, pattern.location()));
    }
    rewritten.put(pattern, result);
    return result;
  }

  private Optional<Literal> lasting(Literal literal, Set<Term> bound) {
    if (literal instanceof Literal.Call call) {
      return of(call.pattern()).map(callee -> new Literal.Call(callee, call.arguments()));
    }
    if (literal instanceof Literal.Closure closure) {
      return of(closure.step())
          .map(step -> new Literal.Closure(step, closure.source(), closure.target()));
    }
    boolean lasts =
        !(literal instanceof Literal.Not || literal instanceof Literal.Aggregate)
            || isSettled(literal, bound);
    return lasts ? Optional.of(literal) : Optional.empty();
  }

  /** Whether the matches with these arguments are the same in every extension of the model. */
  private static boolean isSettled(Pattern pattern, List<Term> arguments, Set<Term> bound) {
    for (List<Literal> body : pattern.bodies()) {
      Set<Term> known = new HashSet<>();
      for (int i = 0; i < arguments.size(); i++) {
        if (isKnown(arguments.get(i), bound)) {
          known.add(pattern.parameters().get(i));
        }
      }
      for (int before = -1; before < known.size(); ) {
        before = known.size();
        body.forEach(literal -> followSettledStep(literal, known));
      }
      if (!body.stream().allMatch(literal -> isSettled(literal, known))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSettled(Literal literal, Set<Term> known) {
    if (literal instanceof Literal.IsType test) {
      return known.contains(test.node());
    } else if (literal instanceof Literal.Link link) {
      return leadsToContainerOfKnown(link, known);
    } else if (literal instanceof Literal.HasValue value) {
      return known.contains(value.node()) && !value.attribute().bounds().isMany();
    } else if (literal instanceof Literal.Call call) {
      return isSettled(call.pattern(), call.arguments(), known);
    } else if (literal instanceof Literal.Not not) {
      return isSettled(not.pattern(), not.arguments(), known);
    } else if (literal instanceof Literal.Aggregate aggregate) {
      return isSettled(aggregate.pattern(), aggregate.arguments(), known);
    }
    return !(literal instanceof Literal.Closure);
  }

  private static void followSettledStep(Literal literal, Set<Term> known) {
    if (literal instanceof Literal.Link link && leadsToContainerOfKnown(link, known)) {
      known.addAll(List.of(link.source(), link.target()));
    } else if (literal instanceof Literal.HasValue value && isSettled(value, known)) {
      known.add(value.value());
    } else if (literal instanceof Literal.Equal equal
        && (isKnown(equal.left(), known) || isKnown(equal.right(), known))) {
      known.addAll(List.of(equal.left(), equal.right()));
    }
  }

  private static boolean leadsToContainerOfKnown(Literal.Link link, Set<Term> known) {
    return (link.reference().isContainment() && known.contains(link.target()))
        || (link.reference().isContainer() && known.contains(link.source()));
  }

  private static boolean isKnown(Term term, Set<Term> known) {
    return term instanceof Term.Constant || known.contains(term);
  }

  private static Set<Term> boundVariables(List<Literal> body) {
    Set<Term> bound = new HashSet<>();
    for (Literal literal : body) {
      if (literal instanceof Literal.IsType test) {
        bound.add(test.node());
      } else if (literal instanceof Literal.Link link) {
        bound.addAll(List.of(link.source(), link.target()));
      } else if (literal instanceof Literal.HasValue value) {
        bound.addAll(List.of(value.node(), value.value()));
      } else if (literal instanceof Literal.Call call) {
        bound.addAll(call.arguments());
      } else if (literal instanceof Literal.Closure closure) {
        bound.addAll(List.of(closure.source(), closure.target()));
      } else if (literal instanceof Literal.Equal equal) {
        bound.addAll(List.of(equal.left(), equal.right()));
      }
    }
    return bound;
  }
}
