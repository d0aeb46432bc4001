package org.verisim.query.batch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiConsumer;

/** An immutable set of places in a frame. */
record SlotSet(BitSet bits) {
  static final SlotSet NONE = of();

  static SlotSet of(int... slots) {
    BitSet bits = new BitSet();
    Arrays.stream(slots).forEach(bits::set);
    return new SlotSet(bits);
  }

  boolean has(int slot) {
    return bits.get(slot);
  }

  boolean hasAll(SlotSet other) {
    return other.minus(this).isEmpty();
  }

  boolean meets(SlotSet other) {
    return bits.intersects(other.bits);
  }

  boolean isEmpty() {
    return bits.isEmpty();
  }

  SlotSet plus(SlotSet other) {
    return combine(other, BitSet::or);
  }

  SlotSet minus(SlotSet other) {
    return combine(other, BitSet::andNot);
  }

  SlotSet within(SlotSet other) {
    return combine(other, BitSet::and);
  }

  int[] toArray() {
    return bits.stream().toArray();
  }

  private SlotSet combine(SlotSet other, BiConsumer<BitSet, BitSet> operation) {
    BitSet result = (BitSet) bits.clone();
    operation.accept(result, other.bits);
    return new SlotSet(result);
  }
}
