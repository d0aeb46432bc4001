package org.verisim.realism.metrics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.verisim.query.Literal;
import org.verisim.query.LiteralSignature;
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
 *
 * <p>Invariant: every match of the result is a match of the pattern in all extensions of the model.
 * Cost: each pattern is rewritten once.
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
      Set<Term> bound = new HashSet<>(pattern.parameters());
      body.forEach(literal -> bound.addAll(boundBy(literal)));
      List<Literal> lasting =
          body.stream().flatMap(each -> each.accept(new Lasting(bound)).stream()).toList();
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

  /** The part of a literal that stays true as the model grows, if there is one. */
  private final class Lasting implements Literal.Visitor<Optional<Literal>> {
    private final Set<Term> bound;

    Lasting(Set<Term> bound) {
      this.bound = bound;
    }

    @Override
    public Optional<Literal> visit(Literal.IsType is) {
      return Optional.of(is);
    }

    @Override
    public Optional<Literal> visit(Literal.Link link) {
      return Optional.of(link);
    }

    @Override
    public Optional<Literal> visit(Literal.HasValue has) {
      return Optional.of(has);
    }

    @Override
    public Optional<Literal> visit(Literal.OneOf oneOf) {
      return Optional.of(oneOf);
    }

    @Override
    public Optional<Literal> visit(Literal.Call call) {
      return of(call.pattern()).map(callee -> new Literal.Call(callee, call.arguments()));
    }

    @Override
    public Optional<Literal> visit(Literal.Closure path) {
      return of(path.step()).map(step -> new Literal.Closure(step, path.source(), path.target()));
    }

    @Override
    public Optional<Literal> visit(Literal.Not not) {
      return ifSettled(not);
    }

    @Override
    public Optional<Literal> visit(Literal.Equal equal) {
      return Optional.of(equal);
    }

    @Override
    public Optional<Literal> visit(Literal.NotEqual differ) {
      return Optional.of(differ);
    }

    @Override
    public Optional<Literal> visit(Literal.Aggregate fold) {
      return ifSettled(fold);
    }

    @Override
    public Optional<Literal> visit(Literal.Check check) {
      return Optional.of(check);
    }

    @Override
    public Optional<Literal> visit(Literal.Eval eval) {
      return Optional.of(eval);
    }

    private Optional<Literal> ifSettled(Literal literal) {
      return Optional.of(literal).filter(each -> each.accept(new Settled(bound)));
    }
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
        body.forEach(literal -> literal.dispatch(new SettledSteps(known)));
      }
      if (!body.stream().allMatch(literal -> literal.accept(new Settled(known)))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a literal asks only about settled facts of the known terms. */
  private record Settled(Set<Term> known) implements Literal.Visitor<Boolean> {
    @Override
    public Boolean visit(Literal.IsType is) {
      return known.contains(is.node());
    }

    @Override
    public Boolean visit(Literal.Link link) {
      return leadsToContainerOfKnown(link, known);
    }

    @Override
    public Boolean visit(Literal.HasValue has) {
      return known.contains(has.node()) && !has.attribute().bounds().isMany();
    }

    @Override
    public Boolean visit(Literal.OneOf oneOf) {
      return true;
    }

    @Override
    public Boolean visit(Literal.Call call) {
      return isSettled(call.pattern(), call.arguments(), known);
    }

    @Override
    public Boolean visit(Literal.Closure path) {
      return false;
    }

    @Override
    public Boolean visit(Literal.Not not) {
      return isSettled(not.pattern(), not.arguments(), known);
    }

    @Override
    public Boolean visit(Literal.Equal equal) {
      return true;
    }

    @Override
    public Boolean visit(Literal.NotEqual differ) {
      return true;
    }

    @Override
    public Boolean visit(Literal.Aggregate fold) {
      return isSettled(fold.pattern(), fold.arguments(), known);
    }

    @Override
    public Boolean visit(Literal.Check check) {
      return true;
    }

    @Override
    public Boolean visit(Literal.Eval eval) {
      return true;
    }
  }

  /** Adds the terms that a settled fact leads to from the known ones. */
  private record SettledSteps(Set<Term> known) implements Literal.Handler {
    @Override
    public void handle(Literal.IsType is) {}

    @Override
    public void handle(Literal.Link link) {
      if (leadsToContainerOfKnown(link, known)) {
        known.addAll(List.of(link.source(), link.target()));
      }
    }

    @Override
    public void handle(Literal.HasValue has) {
      if (has.accept(new Settled(known))) {
        known.add(has.value());
      }
    }

    @Override
    public void handle(Literal.OneOf oneOf) {}

    @Override
    public void handle(Literal.Call call) {}

    @Override
    public void handle(Literal.Closure path) {}

    @Override
    public void handle(Literal.Not not) {}

    @Override
    public void handle(Literal.Equal equal) {
      if (isKnown(equal.left(), known) || isKnown(equal.right(), known)) {
        known.addAll(List.of(equal.left(), equal.right()));
      }
    }

    @Override
    public void handle(Literal.NotEqual differ) {}

    @Override
    public void handle(Literal.Aggregate fold) {}

    @Override
    public void handle(Literal.Check check) {}

    @Override
    public void handle(Literal.Eval eval) {}
  }

  private static boolean leadsToContainerOfKnown(Literal.Link link, Set<Term> known) {
    return (link.reference().isContainment() && known.contains(link.target()))
        || (link.reference().isContainer() && known.contains(link.source()));
  }

  private static boolean isKnown(Term term, Set<Term> known) {
    return term instanceof Term.Constant || known.contains(term);
  }

  /** What a literal binds without computing it. */
  private static List<? extends Term> boundBy(Literal literal) {
    LiteralSignature flow = LiteralSignature.of(literal);
    return flow.inputs().isEmpty() ? flow.outputs() : List.of();
  }
}
