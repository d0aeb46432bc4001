package org.verisim.edgelist.sort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Sorts edges by source, then target: a radix sort, least significant digit first, of as many as
 * fit, and a heap merge of these runs (Knuth, volume 3, 5.2.5 and 5.4.1). An edge is one long.
 *
 * <p>Cost: 16 bytes of memory for each edge of a run, 8 bytes of disk for each edge if there is
 * more than one run, and time O(m log runs).
 */
public final class PairSorter implements PairSink {
  private static final int MAX_DIGIT_BITS = 11;
  private static final int MIN_SLICE = 1 << 16;
  private static final int BLOCK = 1 << 18;

  private final long budget;
  private final int capacity;
  private final int threads;
  private final ScratchFolder scratch;
  private final List<SpillFile> runs = new ArrayList<>();
  private long[] edges = new long[0];
  private long[] spare = new long[0];
  private int size;
  private int usedBits;

  public PairSorter(long budget, int threads, ScratchFolder scratch) {
    this.budget = budget;
    this.threads = threads;
    this.scratch = scratch;
    capacity = (int) Math.min(budget / 16, 1 << 28);
  }

  @Override
  public void pair(int source, int target) {
    if (size == capacity) {
      spill();
    } else if (size == edges.length) {
      edges = Arrays.copyOf(edges, Math.min(capacity, 2 * size + 1024));
    }
    usedBits |= source | target;
    edges[size++] = (long) source << 32 | target;
  }

  /** Ends the adding. */
  public void finish() {
    if (runs.isEmpty()) {
      sort();
    } else {
      spill();
      edges = new long[0];
    }
    spare = new long[0];
  }

  /** Hands over all edges in order; it may be called again. */
  public void forEach(PairSink sink) {
    for (int i = 0; i < size; i++) {
      sink.pair((int) (edges[i] >>> 32), (int) edges[i]);
    }
    if (!runs.isEmpty()) {
      merge(sink);
    }
  }

  private void spill() {
    sort();
    SpillFile run = new SpillFile(scratch, BLOCK);
    for (int i = 0; i < size; i++) {
      run.putLong(edges[i]);
    }
    runs.add(run.finish());
    size = 0;
  }

  private void sort() {
    spare = spare.length < size ? new long[size] : spare;
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(usedBits | 1);
    int digits = (bits + MAX_DIGIT_BITS - 1) / MAX_DIGIT_BITS;
    int width = (bits + digits - 1) / digits;
    for (int half = 0; half < Long.SIZE; half += Integer.SIZE) {
      for (int shift = 0; shift < bits; shift += width) {
        scratch.checkCancelled();
        distribute(half + shift, (1 << Math.min(width, bits - shift)) - 1);
      }
    }
  }

  /** One stable pass, in which each thread counts and then moves a slice. */
  private void distribute(int shift, int mask) {
    long[] from = edges;
    long[] to = spare;
    int slices = Math.max(1, Math.min(threads, size / MIN_SLICE));
    int[][] places = new int[slices][mask + 1];
    eachSlice(
        slices,
        slice -> {
          int[] counts = places[slice];
          for (int i = start(slice, slices), end = start(slice + 1, slices); i < end; i++) {
            counts[(int) (from[i] >>> shift) & mask]++;
          }
        });
    for (int digit = 0, sum = 0; digit <= mask; digit++) {
      for (int[] next : places) {
        int count = next[digit];
        next[digit] = sum;
        sum += count;
      }
    }
    eachSlice(
        slices,
        slice -> {
          int[] next = places[slice];
          for (int i = start(slice, slices), end = start(slice + 1, slices); i < end; i++) {
            to[next[(int) (from[i] >>> shift) & mask]++] = from[i];
          }
        });
    edges = to;
    spare = from;
  }

  private int start(int slice, int slices) {
    return (int) ((long) size * slice / slices);
  }

  private static void eachSlice(int slices, IntConsumer work) {
    IntStream.range(0, slices).parallel().forEach(work);
  }

  private void merge(PairSink sink) {
    int block = (int) Math.max(256, Math.min(BLOCK, budget / runs.size()));
    PriorityQueue<Head> heads = new PriorityQueue<>((a, b) -> Long.compare(a.edge, b.edge));
    runs.forEach(run -> heads.add(new Head(run.read(block))));
    for (Head head; (head = heads.poll()) != null; ) {
      sink.pair((int) (head.edge >>> 32), (int) head.edge);
      if (head.rest.hasNext()) {
        head.edge = head.rest.nextLong();
        heads.add(head);
      }
    }
  }

  /** The least edge of a run that has not been handed over. */
  private static final class Head {
    final SpillFile.Cursor rest;
    long edge;

    Head(SpillFile.Cursor run) {
      rest = run;
      edge = run.nextLong();
    }
  }
}
