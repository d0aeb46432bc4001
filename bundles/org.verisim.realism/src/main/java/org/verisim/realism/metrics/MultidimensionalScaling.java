package org.verisim.realism.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Classical multidimensional scaling: points in a plane whose distances resemble the given ones.
 *
 * <p>Source: Torgerson (1952). The axes are the two leading eigenvectors of the double-centred
 * squared distances. A full decomposition is cubic, so the matrix is first projected on a small
 * Krylov subspace (Rayleigh-Ritz), which is exact up to that many items. Cost: quadratic.
 *
 * <p>Invariant: the same distances give the same points.
 */
public final class MultidimensionalScaling {
  private static final int SUBSPACE = 40;
  private static final double NEGLIGIBLE = 1e-9;

  /** Where one item lies. */
  public record Point(double x, double y) {}

  private MultidimensionalScaling() {}

  public static List<Point> toPlane(DistanceMatrix distances) {
    int size = distances.size();
    if (size < 2) {
      return size == 0 ? List.of() : List.of(new Point(0, 0));
    }
    RealMatrix products = innerProducts(distances);
    List<RealVector> basis = new ArrayList<>();
    List<RealVector> images = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(0);
    while (basis.size() < Math.min(size, SUBSPACE)) {
      // Two interleaved chains, so that two axes of equal length are both found.
      RealVector next = basis.size() < 2 ? new ArrayRealVector(size) : images.get(basis.size() - 2);
      RealVector vector = orthonormal(next, basis, random);
      basis.add(vector);
      images.add(products.operate(vector));
    }
    RealMatrix projected = new Array2DRowRealMatrix(basis.size(), basis.size());
    for (int i = 0; i < basis.size(); i++) {
      for (int j = 0; j <= i; j++) {
        double entry = basis.get(i).dotProduct(images.get(j));
        projected.setEntry(i, j, entry);
        projected.setEntry(j, i, entry);
      }
    }
    double norm = projected.getFrobeniusNorm();
    // The shift keeps the eigenvectors and spares the solver a matrix that is mostly rounding
    // noise.
    for (int i = 0; i < basis.size(); i++) {
      projected.addToEntry(i, i, 2 * norm);
    }
    EigenDecomposition eigen = new EigenDecomposition(projected);
    RealVector xs = axis(eigen, 0, norm, basis);
    RealVector ys = axis(eigen, 1, norm, basis);
    return IntStream.range(0, size)
        .mapToObj(i -> new Point(xs.getEntry(i), ys.getEntry(i)))
        .toList();
  }

  private static RealMatrix innerProducts(DistanceMatrix distances) {
    int size = distances.size();
    double[][] cells = new double[size][size];
    double[] rowMeans = new double[size];
    double mean = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        cells[i][j] = distances.get(i, j) * distances.get(i, j);
        rowMeans[i] += cells[i][j] / size;
      }
      mean += rowMeans[i] / size;
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        cells[i][j] = (rowMeans[i] + rowMeans[j] - mean - cells[i][j]) / 2;
      }
    }
    return new Array2DRowRealMatrix(cells, false);
  }

  /** The vector's part outside the basis, or a random direction if it has none. */
  private static RealVector orthonormal(
      RealVector start, List<RealVector> basis, SplittableRandom random) {
    RealVector vector = start.copy();
    while (true) {
      double length = vector.getNorm();
      // The second pass removes what rounding left of the first.
      for (int pass = 0; pass < 2; pass++) {
        for (RealVector known : basis) {
          vector.combineToSelf(1, -vector.dotProduct(known), known);
        }
      }
      if (vector.getNorm() > NEGLIGIBLE * length) {
        return vector.unitVector();
      }
      vector = new ArrayRealVector(random.doubles(start.getDimension(), -1, 1).toArray(), false);
    }
  }

  private static RealVector axis(
      EigenDecomposition eigen, int rank, double norm, List<RealVector> basis) {
    RealVector axis = new ArrayRealVector(basis.get(0).getDimension());
    double eigenvalue = eigen.getRealEigenvalue(rank) - 2 * norm;
    if (eigenvalue <= NEGLIGIBLE * norm) {
      return axis;
    }
    RealVector weights = eigen.getEigenvector(rank);
    for (int i = 0; i < basis.size(); i++) {
      axis.combineToSelf(1, weights.getEntry(i), basis.get(i));
    }
    // An eigenvector's sign is arbitrary: let the farthest point lie on the positive side.
    double sign = axis.getMaxValue() >= -axis.getMinValue() ? 1 : -1;
    return axis.mapMultiplyToSelf(sign * Math.sqrt(eigenvalue));
  }
}
