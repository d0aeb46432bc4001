package org.verisim.dataset.values;

import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;
import org.verisim.dataset.types.OrderedType;
import org.verisim.dataset.types.PlanFaults;
import org.verisim.dataset.types.PropertyType;

/** A property that a generator, match or constraint reads. A negative index stands for the id. */
public record PropertyReference(EdgeSide side, int index, PropertyType type) {
  /** The code of a missing value. */
  public static final long MISSING = Long.MIN_VALUE;

  /** From the row that refers to it. */
  @Nullable Object read(RowCursor row) {
    return valueIn(row.on(side));
  }

  /** From the row that has it. */
  public @Nullable Object valueIn(RowCursor owner) {
    return index < 0 ? Long.valueOf(owner.id()) : owner.get(index);
  }

  /** Its code beside another reference: in order if the types are ordered, and else a hash. */
  public ToLongFunction<RowCursor> codeBeside(PropertyReference other, Location location) {
    ToLongFunction<Object> coder = coderBeside(other, location);
    return owner -> {
      Object value = valueIn(owner);
      return value == null ? MISSING : coder.applyAsLong(value);
    };
  }

  /** Turns its values into the codes that it has beside another reference. */
  public ToLongFunction<Object> coderBeside(PropertyReference other, Location location) {
    if (type instanceof OrderedType own
        && other.type instanceof OrderedType theirs
        && own.factorBeside(theirs) > 0) {
      long factor = own.factorBeside(theirs);
      return value -> OrderedType.times(own.code(value), factor);
    }
    PlanFaults.require(
        (isText() && other.isText())
            || (type instanceof PropertyType.Plain && type.equals(other.type)),
        location,
        "the types "
            + type.describe()
            + " and "
            + other.type.describe()
            + " cannot be compared; use properties of one kind");
    return PropertyReference::hash;
  }

  boolean isText() {
    return type instanceof PropertyType.Text || type instanceof PropertyType.Enumeration;
  }

  /** FNV-1a. Two of a million distinct values share their 64 bits once in 30 million datasets. */
  private static long hash(Object value) {
    String text = value.toString();
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return hash;
  }
}
