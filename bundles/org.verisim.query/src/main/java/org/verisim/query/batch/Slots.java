package org.verisim.query.batch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiConsumer;

/** An immutable set of places in a frame. */
record Slots(BitSet bits) {
  static final Slots NONE = of();

  static Slots of(int... slots) {
    BitSet bits = new BitSet();
    Arrays.stream(slots).forEach(bits::set);
    return new Slots(bits);
  }

  boolean has(int slot) {
    return bits.get(slot);
  }

  boolean hasAll(Slots other) {
    return other.minus(this).isEmpty();
  }

  boolean meets(Slots other) {
    return bits.intersects(other.bits);
  }

  boolean isEmpty() {
    return bits.isEmpty();
  }

  Slots plus(Slots other) {
    return combine(other, BitSet::or);
  }

  Slots minus(Slots other) {
    return combine(other, BitSet::andNot);
  }

  Slots within(Slots other) {
    return combine(other, BitSet::and);
  }

  int[] toArray() {
    return bits.stream().toArray();
  }

  private Slots combine(Slots other, BiConsumer<BitSet, BitSet> operation) {
    BitSet result = (BitSet) bits.clone();
    operation.accept(result, other.bits);
    return new Slots(result);
  }
}
