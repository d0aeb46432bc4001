package org.verisim.digraph.measure;

/** The degrees of some nodes in one direction, as a histogram. */
public final class DegreeHistogram {
  private final int[] counts;
  private final int nodes;

  public DegreeHistogram(int[] degrees) {
    int greatest = 0;
    for (int degree : degrees) {
      greatest = Math.max(greatest, degree);
    }
    counts = new int[greatest + 1];
    for (int degree : degrees) {
      counts[degree]++;
    }
    nodes = degrees.length;
  }

  public int nodes() {
    return nodes;
  }

  public int greatest() {
    return counts.length - 1;
  }

  /** For each degree up to the greatest, the share of nodes that have at least that. */
  public double[] tail() {
    double[] shares = new double[counts.length];
    int atLeast = 0;
    for (int degree = greatest(); degree >= 0; degree--) {
      atLeast += counts[degree];
      shares[degree] = atLeast / (double) nodes;
    }
    return shares;
  }

  /** The Kolmogorov-Smirnov statistic: the largest gap between the cumulative distributions. */
  public double ks(DegreeHistogram other) {
    double[] mine = tail();
    double[] theirs = other.tail();
    double gap = 0;
    for (int degree = 0; degree < Math.max(mine.length, theirs.length); degree++) {
      double one = degree < mine.length ? mine[degree] : 0;
      gap = Math.max(gap, Math.abs(one - (degree < theirs.length ? theirs[degree] : 0)));
    }
    return gap;
  }

  /** The mean squared difference of the sorted degrees. The fewer nodes are padded with zeros. */
  public double msd(DegreeHistogram other) {
    double sum = 0;
    int mine = greatest();
    int theirs = other.greatest();
    long myLeft = count(mine);
    long theirLeft = other.count(theirs);
    while (mine > 0 || theirs > 0) {
      long paired = Math.min(myLeft, theirLeft);
      sum += (double) paired * (mine - theirs) * (mine - theirs);
      myLeft -= paired;
      theirLeft -= paired;
      myLeft = myLeft == 0 ? count(--mine) : myLeft;
      theirLeft = theirLeft == 0 ? other.count(--theirs) : theirLeft;
    }
    return sum / Math.max(nodes, other.nodes);
  }

  private long count(int degree) {
    return degree == 0 ? Long.MAX_VALUE : counts[degree];
  }
}
