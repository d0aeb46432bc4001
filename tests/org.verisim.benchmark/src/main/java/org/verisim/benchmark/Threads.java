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
  private static final int NODES = 1_000;

  /** What a round takes on one thread, however hard the domain is. */
  private static final double ROUND_SECONDS = 2.5;

  /** Until then the compiler takes much of the second core. */
  private static final int WARMING_ROUNDS = 4;

  private static final int ROUNDS = 7;

  private Threads() {}

  public static void main(String[] arguments) throws IOException {
    Path[] constraints = Arrays.stream(arguments).skip(1).map(Path::of).toArray(Path[]::new);
    Domain domain = Domain.load(Path.of(arguments[0]), constraints);
    double[] ratios = new double[ROUNDS];
    int models = 8;
    for (int round = 0; round < WARMING_ROUNDS; round++) {
      seconds(domain, models, 2);
      models = (int) Math.max(2, models * ROUND_SECONDS / seconds(domain, models, 1));
    }
    for (int round = 0; round < ROUNDS; round++) {
      ratios[round] = seconds(domain, models, 1) / seconds(domain, models, 2);
    }
    Arrays.sort(ratios);
    System.out.printf(
        Locale.ROOT,
        "%.2f (median; %.2f to %.2f), for %,d models of %,d objects%n",
        ratios[ROUNDS / 2],
        ratios[0],
        ratios[ROUNDS - 1],
        models,
        NODES);
  }

  private static double seconds(Domain domain, int models, int threads) throws IOException {
    Scratch.delete("threads");
    long start = System.nanoTime();
    domain
        .generator()
        .nodes(NODES)
        .count(models)
        .threads(threads)
        .writeTo(Scratch.FOLDER.resolve("threads"));
    return (System.nanoTime() - start) / 1e9;
  }
}
