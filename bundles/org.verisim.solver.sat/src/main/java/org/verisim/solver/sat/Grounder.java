package org.verisim.solver.sat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import kodkod.engine.bool.BooleanValue;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.Term;

/**
 * Turns patterns into {@link Relation}s over a universe, bottom up.
 *
 * <p>If the universe is the whole model, a row's formula holds exactly when the row matches. If it
 * is a {@link Fragment}, there are two readings: the certain one implies a match in the whole
 * model, and the possible one is implied by a match whose nodes all lie in the fragment.
 */
final class Grounder {
  private record Request(Pattern pattern, List<Integer> columns, boolean certain) {}

  final Universe universe;
  final Circuit circuit;
  final Symbolic symbolic;
  final @Nullable Fragment fragment;

  /** Whether values may be {@link Symbol}s. */
  final boolean proving;

  private final Domains domains;
  private final Map<Request, Relation> patterns = new HashMap<>();
  private final Map<Pattern, Relation> quorums = new HashMap<>();
  private final Map<Request, Relation> closures = new HashMap<>();

  Grounder(Universe universe, Domains domains, boolean proving, @Nullable Fragment fragment) {
    this.universe = universe;
    this.domains = domains;
    this.proving = proving;
    this.fragment = fragment;
    circuit = universe.circuit;
    symbolic = new Symbolic(circuit);
  }

  /** That the pattern certainly has a match. */
  BooleanValue matches(Pattern pattern) {
    return circuit.any(ground(pattern, List.of(), true).rows().values());
  }

  /** Some columns of the pattern's matches. Those not asked for are never multiplied out. */
  Relation ground(Pattern pattern, List<Integer> columns, boolean certain) {
    Request request = new Request(pattern, columns, certain || fragment == null);
    if (quorums.containsKey(pattern)) {
      return quorums.get(pattern).project(columns, circuit);
    }
    Relation relation = patterns.get(request);
    if (relation == null) {
      Relation.Builder union = new Relation.Builder(circuit);
      List<Term.Variable> head = columns.stream().map(pattern.parameters()::get).toList();
      for (List<Literal> body : pattern.bodies()) {
        new BodyJoin(this, pattern, withQuorums(body, head, request), request.certain())
            .run(head)
            .rows()
            .forEach(union::add);
      }
      relation = union.build();
      patterns.put(request, relation);
    }
    return relation;
  }

  /** Replaces each {@link Quorum} by a call of a pattern that stands for its relation. */
  private List<Literal> withQuorums(List<Literal> body, List<Term.Variable> head, Request request) {
    Location location = request.pattern().location();
    Quorum quorum = Quorum.find(body, head, location).orElse(null);
    if (quorum == null) {
      return body;
    }
    Pattern standIn = new Pattern("", quorum.shared(), List.of(), location);
    quorums.put(standIn, quorum.ground(this, request.certain()));
    Literal call = new Literal.Call(standIn, List.copyOf(quorum.shared()));
    return withQuorums(
        Stream.concat(quorum.rest().stream(), Stream.of(call)).toList(), head, request);
  }

  Relation closure(Pattern step) {
    Request request = new Request(step, List.of(0, 1), true);
    Relation steps = ground(step, request.columns(), true);
    return closures.computeIfAbsent(request, key -> steps.closure(universe.size, circuit));
  }

  Relation instances(NodeType type) {
    return perSlot((slot, rows) -> rows.add(List.of(slot), universe.is(slot, type)));
  }

  Relation links(Reference reference) {
    return perSlot(
        (source, rows) -> {
          for (int target = 0; target < universe.size; target++) {
            rows.add(List.of(source, target), universe.link(source, reference, target));
          }
        });
  }

  Relation values(Attribute attribute) {
    if (!domains.isReadable(attribute)) {
      throw new TooHardException();
    }
    return perSlot(
        (slot, rows) ->
            universe
                .values(slot, attribute)
                .forEach(
                    (value, formula) ->
                        rows.add(List.of(slot, named(slot, attribute, value)), formula)));
  }

  private Object named(int slot, Attribute attribute, Object value) {
    return value instanceof Domains.Open open
        ? symbolic.value(List.of(slot, attribute), open.span())
        : value;
  }

  private Relation perSlot(BiConsumer<Integer, Relation.Builder> adder) {
    Relation.Builder rows = new Relation.Builder(circuit);
    for (int slot = 0; slot < universe.size; slot++) {
      adder.accept(slot, rows);
    }
    return rows.build();
  }
}
