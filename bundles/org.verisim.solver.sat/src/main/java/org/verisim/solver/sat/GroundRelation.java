package org.verisim.solver.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kodkod.engine.bool.BooleanValue;

/** Tuples of slots and values, each with the formula under which it belongs. None is false. */
record GroundRelation(Map<List<Object>, BooleanValue> rows) {
  static final GroundRelation UNIT = new GroundRelation(Map.of(List.of(), BooleanCircuit.TRUE));

  /** Collects rows; a tuple that comes twice belongs under either formula. */
  static final class Builder {
    private final BooleanCircuit circuit;
    private final Map<List<Object>, List<BooleanValue>> reasons = new LinkedHashMap<>();

    Builder(BooleanCircuit circuit) {
      this.circuit = circuit;
    }

    void add(List<Object> tuple, BooleanValue formula) {
      if (!formula.equals(BooleanCircuit.FALSE)) {
        circuit.spend();
        reasons.computeIfAbsent(tuple, key -> new ArrayList<>(1)).add(formula);
      }
    }

    GroundRelation build() {
      Map<List<Object>, BooleanValue> rows = new LinkedHashMap<>();
      reasons.forEach(
          (tuple, all) -> rows.put(tuple, all.size() == 1 ? all.get(0) : circuit.any(all)));
      return new GroundRelation(rows);
    }
  }

  /** Keeps these columns, in this order. */
  GroundRelation project(List<Integer> columns, BooleanCircuit circuit) {
    Builder projected = new Builder(circuit);
    rows.forEach((tuple, formula) -> projected.add(pick(tuple, columns), formula));
    return projected.build();
  }

  static List<Object> pick(List<Object> tuple, List<Integer> columns) {
    Object[] picked = new Object[columns.size()];
    Arrays.setAll(picked, i -> tuple.get(columns.get(i)));
    return Arrays.asList(picked);
  }

  /** The transitive closure of a relation over slots (Warshall 1962). Costs cubic size. */
  GroundRelation closure(int slots, BooleanCircuit circuit) {
    BooleanValue[][] path = new BooleanValue[slots][slots];
    for (int from = 0; from < slots; from++) {
      for (int to = 0; to < slots; to++) {
        path[from][to] = rows.getOrDefault(List.<Object>of(from, to), BooleanCircuit.FALSE);
      }
    }
    for (int via = 0; via < slots; via++) {
      for (int from = 0; from < slots; from++) {
        for (int to = 0;
            to < slots && from != via && !path[from][via].equals(BooleanCircuit.FALSE);
            to++) {
          if (to != via) {
            path[from][to] =
                circuit.or(path[from][to], circuit.and(path[from][via], path[via][to]));
          }
        }
      }
    }
    Builder closure = new Builder(circuit);
    for (int from = 0; from < slots; from++) {
      for (int to = 0; to < slots; to++) {
        closure.add(List.of(from, to), path[from][to]);
      }
    }
    return closure.build();
  }
}
