package org.verisim.dataset.values;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.verisim.values.random.SplitMixStream;

/** One node, edge or record at a time, whose values are made on demand. One thread uses it. */
public final class RowCursor {
  private static final Object UNMADE = new Object();

  private final CompiledProperty[] fields;
  private final @Nullable Object[] values;
  private final SplitMixStream[] dice;
  private final RowCursor source;
  private final RowCursor target;
  private long id = -1;
  private long stream;

  RowCursor(CompiledProperty[] fields, @Nullable RowCursor source, @Nullable RowCursor target) {
    this.fields = fields;
    this.source = source == null ? this : source;
    this.target = target == null ? this : target;
    values = new Object[fields.length];
    dice = new SplitMixStream[fields.length];
    Arrays.setAll(dice, i -> new SplitMixStream());
  }

  /** Turns to a node. What is known of it is kept if it is the same one. */
  public RowCursor at(long node) {
    return node == id ? this : restart(node, node);
  }

  /** Turns to an edge. */
  public RowCursor at(long edge, long from, long to) {
    source.at(from);
    target.at(to);
    return restart(edge, edge);
  }

  /** The records in one list share an id, and differ in their streams. */
  RowCursor restart(long newId, long newStream) {
    id = newId;
    stream = newStream;
    Arrays.fill(values, UNMADE);
    return this;
  }

  public long id() {
    return id;
  }

  /** This row, or that of one of its ends. */
  public RowCursor on(EdgeSide side) {
    return side == EdgeSide.OWN ? this : side == EdgeSide.SOURCE ? source : target;
  }

  public @Nullable Object get(int index) {
    Object value = values[index];
    if (value == UNMADE) {
      CompiledProperty field = fields[index];
      SplitMixStream own = dice[index].at(field.key(), stream);
      double missing = field.property().missing();
      value = missing > 0 && own.unit() < missing ? null : field.values().maker().make(this, own);
      values[index] = value;
    }
    return value;
  }

  /** Every value, in an array that the next row uses again. */
  public @Nullable Object[] all() {
    for (int i = 0; i < values.length; i++) {
      get(i);
    }
    return values;
  }
}
