package org.verisim.digraph.match;

import java.util.stream.IntStream;
import org.verisim.digraph.CompressedRows;

/**
 * Pearson's correlation, over the edges, of a degree of the source with one of the target. An
 * exchange of targets changes neither mean nor variance, so following it takes constant time.
 */
final class DegreeCorrelation {
  private final RewirableGraph wiring;
  private final CompressedRows atSource;
  private final CompressedRows atTarget;
  private final double spread;
  private double covariance;

  DegreeCorrelation(RewirableGraph wiring, CompressedRows atSource, CompressedRows atTarget) {
    this.wiring = wiring;
    this.atSource = atSource;
    this.atTarget = atTarget;
    double meanX = IntStream.range(0, wiring.edges()).map(this::x).average().orElse(0);
    double meanY = IntStream.range(0, wiring.edges()).map(this::y).average().orElse(0);
    double squaresX = 0;
    double squaresY = 0;
    for (int edge = 0; edge < wiring.edges(); edge++) {
      double x = x(edge) - meanX;
      double y = y(edge) - meanY;
      covariance += x * y;
      squaresX += x * x;
      squaresY += y * y;
    }
    spread = Math.sqrt(squaresX * squaresY);
  }

  /** NaN if either degree is the same on all edges. */
  double value() {
    return spread == 0 ? Double.NaN : covariance / spread;
  }

  /** Call it just before two edges exchange their targets. */
  void exchange(int first, int second) {
    covariance += (double) (x(first) - x(second)) * (y(second) - y(first));
  }

  private int x(int edge) {
    return atSource.size(wiring.source(edge));
  }

  private int y(int edge) {
    return atTarget.size(wiring.target(edge));
  }
}
