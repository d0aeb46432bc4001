package org.verisim.solver.values;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.verisim.graph.schema.Attribute;
import org.verisim.query.incremental.QueryEngine;
import org.verisim.query.incremental.RuleAtom;

/** Something in a model that a repair can change, and that has a value. */
public sealed interface ModelQuantity {
  /** Its present value; 0 if it has lost it. */
  Object read(QueryEngine engine);

  /** One value of one node's attribute. */
  record Cell(int node, Attribute attribute, int position) implements ModelQuantity {
    @Override
    public Object read(QueryEngine engine) {
      List<?> values = engine.graph().values(node, attribute);
      return position < values.size() ? values.get(position) : 0L;
    }
  }

  /** Stands in for a quantity that stays as it is during a search, and is dear to read. */
  record Fixed(Object value) implements ModelQuantity {
    @Override
    public Object read(QueryEngine engine) {
      return value;
    }
  }

  /** An aggregate, which changes as matches come and go. */
  record Tally(RuleAtom.Aggregate atom, List<Integer> group) implements ModelQuantity {
    @Override
    public Object read(QueryEngine engine) {
      return Objects.requireNonNullElse(engine.aggregate(atom, arguments()), 0L);
    }

    /** The arguments of the aggregated query, unbound where any value will do. */
    public int[] arguments() {
      int[] arguments = new int[group.size()];
      Arrays.setAll(arguments, group::get);
      return arguments;
    }
  }
}
