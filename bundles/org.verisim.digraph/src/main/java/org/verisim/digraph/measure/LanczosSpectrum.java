package org.verisim.digraph.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.verisim.base.Progress;
import org.verisim.digraph.CompressedRows;

/**
 * Both ends of the spectrum of an undirected adjacency matrix, by Lanczos's method with full
 * reorthogonalisation. It is exact for as many nodes as it takes steps. Beyond that, an eigenvalue
 * that repeats may appear only once. A step costs the edges, and the nodes times the steps so far.
 */
record LanczosSpectrum(List<Double> largest, List<Double> least) {
  private static final int MOST_STEPS = 120;
  private static final int LEAST_STEPS = 30;
  private static final int MOST_NUMBERS = 12_000_000;
  private static final int STEPS_PER_VALUE = 6;
  private static final double NOTHING = 1e-7;

  static LanczosSpectrum of(CompressedRows neighbours, SplittableRandom random, Progress progress) {
    int nodes = neighbours.rows();
    int affordable = Math.max(LEAST_STEPS, Math.min(MOST_STEPS, MOST_NUMBERS / nodes));
    int steps = Math.min(nodes, affordable);
    List<double[]> basis = new ArrayList<>();
    double[] diagonal = new double[steps];
    double[] beside = new double[steps];
    double[] next = new double[nodes];
    for (int step = 0; step < steps; step++) {
      progress.checkCancelled();
      beside[step] = orthonormalise(next, basis);
      if (beside[step] == 0) {
        // The vectors so far span an invariant subspace, so the rest needs a fresh start.
        Arrays.setAll(next, node -> random.nextDouble(-1, 1));
        orthonormalise(next, basis);
      }
      basis.add(next);
      double[] product = times(neighbours, next);
      diagonal[step] = dot(next, product);
      next = product;
    }
    double[] falling =
        new EigenDecomposition(diagonal, Arrays.copyOfRange(beside, 1, steps)).getRealEigenvalues();
    int kept = Math.min(steps, affordable / STEPS_PER_VALUE);
    return new LanczosSpectrum(
        IntStream.range(0, kept).mapToObj(rank -> falling[rank]).toList(),
        IntStream.range(0, kept).mapToObj(rank -> falling[steps - 1 - rank]).toList());
  }

  /** Returns the length of what the basis does not span; 0 if that is next to nothing. */
  private static double orthonormalise(double[] vector, List<double[]> basis) {
    // The last two hold nearly all of it, so they go first and again with the others.
    for (int i = -Math.min(2, basis.size()); i < basis.size(); i++) {
      double[] known = basis.get(Math.floorMod(i, basis.size()));
      double along = dot(vector, known);
      for (int node = 0; node < vector.length; node++) {
        vector[node] -= along * known[node];
      }
    }
    double length = Math.sqrt(dot(vector, vector));
    if (length < NOTHING) {
      return 0;
    }
    Arrays.setAll(vector, node -> vector[node] / length);
    return length;
  }

  private static double[] times(CompressedRows neighbours, double[] vector) {
    double[] product = new double[vector.length];
    for (int node = 0; node < vector.length; node++) {
      for (int place = neighbours.start(node); place < neighbours.end(node); place++) {
        product[node] += vector[neighbours.at(place)];
      }
    }
    return product;
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
