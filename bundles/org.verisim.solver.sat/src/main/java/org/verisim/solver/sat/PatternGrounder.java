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
 * Turns patterns into {@link GroundRelation}s over a universe, bottom up.
 *
 * <p>If the universe is the whole model, a row's formula holds exactly when the row matches. If it
 * is a {@link LocalFragment}, there are two readings: the certain one implies a match in the whole
 * model, and the possible one is implied by a match whose nodes all lie in the fragment.
 *
 * <p>Source: bounded relational model finding, as in Kodkod (Torlak and Jackson 2007). Invariant: a
 * negation swaps the two readings. Cost: one {@link BodyJoin} for each body and each set of columns
 * asked for.
 */
final class PatternGrounder {
  private record Request(Pattern pattern, List<Integer> columns, boolean certain) {}

  final SlotUniverse universe;
  final BooleanCircuit circuit;
  final SymbolicArithmetic symbolic;
  final @Nullable LocalFragment fragment;

  /** Whether values may be {@link SymbolicValue}s. */
  final boolean proving;

  private final AttributeDomains domains;
  private final Map<Request, GroundRelation> patterns = new HashMap<>();
  private final Map<Pattern, GroundRelation> quorums = new HashMap<>();
  private final Map<Request, GroundRelation> closures = new HashMap<>();

  PatternGrounder(
      SlotUniverse universe,
      AttributeDomains domains,
      boolean proving,
      @Nullable LocalFragment fragment) {
    this.universe = universe;
    this.domains = domains;
    this.proving = proving;
    this.fragment = fragment;
    circuit = universe.circuit;
    symbolic = new SymbolicArithmetic(circuit);
  }

  /** That the pattern certainly has a match. */
  BooleanValue matches(Pattern pattern) {
    return circuit.any(ground(pattern, List.of(), true).rows().values());
  }

  /** Some columns of the pattern's matches. Those not asked for are never multiplied out. */
  GroundRelation ground(Pattern pattern, List<Integer> columns, boolean certain) {
    Request request = new Request(pattern, columns, certain || fragment == null);
    if (quorums.containsKey(pattern)) {
      return quorums.get(pattern).project(columns, circuit);
    }
    GroundRelation relation = patterns.get(request);
    if (relation == null) {
      GroundRelation.Builder union = new GroundRelation.Builder(circuit);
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

  /**
   * Replaces each {@link DistinctNodesIdiom} by a call of a pattern that stands for its relation.
   */
  private List<Literal> withQuorums(List<Literal> body, List<Term.Variable> head, Request request) {
    Location location = request.pattern().location();
    DistinctNodesIdiom quorum = DistinctNodesIdiom.find(body, head, location).orElse(null);
    if (quorum == null) {
      return body;
    }
    Pattern standIn = new Pattern("", quorum.shared(), List.of(), location);
    quorums.put(standIn, quorum.ground(this, request.certain()));
    Literal call = new Literal.Call(standIn, List.copyOf(quorum.shared()));
    return withQuorums(
        Stream.concat(quorum.rest().stream(), Stream.of(call)).toList(), head, request);
  }

  GroundRelation closure(Pattern step) {
    Request request = new Request(step, List.of(0, 1), true);
    GroundRelation steps = ground(step, request.columns(), true);
    return closures.computeIfAbsent(request, key -> steps.closure(universe.size, circuit));
  }

  GroundRelation instances(NodeType type) {
    return perSlot((slot, rows) -> rows.add(List.of(slot), universe.is(slot, type)));
  }

  GroundRelation links(Reference reference) {
    return perSlot(
        (source, rows) -> {
          for (int target = 0; target < universe.size; target++) {
            rows.add(List.of(source, target), universe.link(source, reference, target));
          }
        });
  }

  GroundRelation values(Attribute attribute) {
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
    return value instanceof AttributeDomains.Open open
        ? symbolic.value(List.of(slot, attribute), open.span())
        : value;
  }

  private GroundRelation perSlot(BiConsumer<Integer, GroundRelation.Builder> adder) {
    GroundRelation.Builder rows = new GroundRelation.Builder(circuit);
    for (int slot = 0; slot < universe.size; slot++) {
      adder.accept(slot, rows);
    }
    return rows.build();
  }
}
