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

  private Threads() {}

  public static void main(String[] arguments) throws IOException {
    Path[] constraints = Arrays.stream(arguments).skip(1).map(Path::of).toArray(Path[]::new);
    Domain domain = Domain.load(Path.of(arguments[0]), constraints);
    double one = Double.MAX_VALUE;
    double two = Double.MAX_VALUE;
    for (int round = 0; round < 4; round++) {
      two = Math.min(two, seconds(domain, 2));
      one = Math.min(one, seconds(domain, 1));
    }
    System.out.printf(Locale.ROOT, "%.2f%n", one / two);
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
