package org.verisim.solver.sat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kodkod.engine.bool.BooleanValue;
import org.verisim.base.Location;
import org.verisim.query.Literal;
import org.verisim.query.LiteralVariables;
import org.verisim.query.Pattern;
import org.verisim.query.Term;
import org.verisim.query.expression.ValueKinds;

/**
 * The idiom "so many different nodes that each ...": variables that differ pairwise and play the
 * same part in a body. Grounding it as a count of one of them spares a power of the size for each
 * of the others.
 *
 * <p>Source: our own. Invariant: the count holds exactly where the replaced literals do. Cost: the
 * members times the number asked for.
 *
 * @param member matches the shared variables and, last, one of the nodes
 * @param rest the other literals of the body
 */
record DistinctNodesIdiom(Pattern member, int size, List<Literal> rest) {
  private static final Term.Variable ANY = new Term.Variable("");

  /** The first quorum among the variables that are not in the head, if there is one. */
  static Optional<DistinctNodesIdiom> find(
      List<Literal> body, List<Term.Variable> head, Location location) {
    Set<Term> values = ValueKinds.ofVariables(body).keySet();
    for (Literal literal : body) {
      if (literal instanceof Literal.NotEqual differ
          && differ.left() instanceof Term.Variable first) {
        Set<Term> group = new LinkedHashSet<>(List.of(first));
        body.stream()
            .filter(it -> isBetween(it, group, false))
            .toList()
            .forEach(it -> group.addAll(LiteralVariables.of(it)));
        List<Literal> own = mentioning(first, body, group);
        Set<Term.Variable> parameters = new LinkedHashSet<>();
        own.forEach(it -> parameters.addAll(LiteralVariables.of(it)));
        if (parameters.remove(first)
            && Collections.disjoint(group, head)
            && Collections.disjoint(group, parameters)
            && Stream.concat(group.stream(), parameters.stream()).noneMatch(values::contains)
            && areInterchangeable(group, body)) {
          parameters.add(first);
          List<Literal> rest =
              body.stream()
                  .filter(it -> Collections.disjoint(LiteralVariables.of(it), group))
                  .toList();
          return Optional.of(
              new DistinctNodesIdiom(
                  new Pattern("", List.copyOf(parameters), List.of(own), location),
                  group.size(),
                  rest));
        }
      }
    }
    return Optional.empty();
  }

  List<Term.Variable> shared() {
    return member.parameters().subList(0, member.parameters().size() - 1);
  }

  /** The values of the shared variables that have enough members. */
  GroundRelation ground(PatternGrounder grounder, boolean certain) {
    int width = shared().size();
    Map<List<Object>, List<BooleanValue>> members = new LinkedHashMap<>();
    grounder
        .ground(member, IntStream.rangeClosed(0, width).boxed().toList(), certain)
        .rows()
        .forEach(
            (tuple, formula) ->
                members
                    .computeIfAbsent(tuple.subList(0, width), key -> new ArrayList<>())
                    .add(formula));
    GroundRelation.Builder enough = new GroundRelation.Builder(grounder.circuit);
    members.forEach((tuple, all) -> enough.add(tuple, grounder.circuit.atLeast(size, all)));
    return enough.build();
  }

  private static boolean areInterchangeable(Set<Term> group, List<Literal> body) {
    long pairs =
        body.stream()
            .filter(it -> isBetween(it, group, true))
            .map(LiteralVariables::of)
            .filter(pair -> pair.size() == 2)
            .distinct()
            .count();
    Set<Set<List<?>>> parts = new HashSet<>();
    for (Term variable : group) {
      parts.add(
          mentioning(variable, body, group).stream()
              .<List<?>>map(it -> it.accept(new Role(variable)))
              .collect(Collectors.toSet()));
    }
    return group.size() > 1
        && pairs == group.size() * (group.size() - 1L) / 2
        && parts.size() == 1
        && !parts.iterator().next().contains(List.of());
  }

  /** Whether it says that two variables differ, of which one or else both are in the group. */
  private static boolean isBetween(Literal literal, Set<Term> group, boolean both) {
    if (!(literal instanceof Literal.NotEqual differ) || differ.left().equals(differ.right())) {
      return false;
    }
    boolean left = group.contains(differ.left());
    boolean right = group.contains(differ.right());
    return both ? left && right : left || right;
  }

  private static List<Literal> mentioning(Term variable, List<Literal> body, Set<Term> group) {
    return body.stream()
        .filter(it -> LiteralVariables.of(it).contains(variable) && !isBetween(it, group, true))
        .toList();
  }

  /** What a literal says of a variable, whichever that is; empty unless it is a plain join. */
  private record Role(Term variable) implements Literal.Visitor<List<?>> {
    @Override
    public List<?> visit(Literal.IsType is) {
      return List.of(is.type());
    }

    @Override
    public List<?> visit(Literal.Link link) {
      return List.of(link.reference(), blank(link.source()), blank(link.target()));
    }

    @Override
    public List<?> visit(Literal.HasValue has) {
      return List.of(has.attribute(), has.value());
    }

    @Override
    public List<?> visit(Literal.OneOf oneOf) {
      return List.of();
    }

    @Override
    public List<?> visit(Literal.Call call) {
      return List.of(call.pattern(), call.arguments().stream().map(this::blank).toList());
    }

    @Override
    public List<?> visit(Literal.Closure path) {
      return List.of();
    }

    @Override
    public List<?> visit(Literal.Not not) {
      return List.of();
    }

    @Override
    public List<?> visit(Literal.Equal equal) {
      return List.of();
    }

    @Override
    public List<?> visit(Literal.NotEqual differ) {
      return List.of();
    }

    @Override
    public List<?> visit(Literal.Aggregate fold) {
      return List.of();
    }

    @Override
    public List<?> visit(Literal.Check check) {
      return List.of();
    }

    @Override
    public List<?> visit(Literal.Eval eval) {
      return List.of();
    }

    private Term blank(Term term) {
      return term.equals(variable) ? ANY : term;
    }
  }
}
