package org.verisim.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.verisim.api.Domain;

/**
 * Prints how many times as fast two threads make many models as one, once warm. Takes the metamodel
 * and the constraint files.
 */
final class Threads {
  private static final int MODELS = 60;
  private static final int NODES = 10_000;

  /** Until then the compiler takes much of the second core. */
  private static final int WARMING_ROUNDS = 3;

  private static final int ROUNDS = 7;

  private Threads() {}

  public static void main(String[] arguments) throws IOException {
    Path[] constraints = Arrays.stream(arguments).skip(1).map(Path::of).toArray(Path[]::new);
    Domain domain = Domain.load(Path.of(arguments[0]), constraints);
    double[] ratios = new double[ROUNDS];
    for (int round = -WARMING_ROUNDS; round < ROUNDS; round++) {
      ratios[Math.max(0, round)] = seconds(domain, 1) / seconds(domain, 2);
    }
    Arrays.sort(ratios);
    System.out.printf(
        Locale.ROOT,
        "%.2f (median; %.2f to %.2f)%n",
        ratios[ROUNDS / 2],
        ratios[0],
        ratios[ROUNDS - 1]);
  }

  private static double seconds(Domain domain, int threads) throws IOException {
    Scratch.delete("threads");
    long start = System.nanoTime();
    domain
        .generator()
        .nodes(NODES)
        .count(MODELS)
        .threads(threads)
        .writeTo(Scratch.FOLDER.resolve("threads"));
    return (System.nanoTime() - start) / 1e9;
  }
}
