package org.verisim.cli;

import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that set the parameters of the digraph models. */
final class DigraphParameters {
  private DigraphParameters() {}

  private static void pass(String name, @Nullable Double value, ObjDoubleConsumer<String> to) {
    if (value != null) {
      to.accept(name, value);
    }
  }

  /** Those of SDG, which SEDGE has too. */
  static final class Sparse {
    @Option(
        names = "--e1",
        paramLabel = "P",
        order = 30,
        description =
            "The probability that a source is uniform, not drawn by degree (default: 0.45).")
    private @Nullable Double e1;

    @Option(
        names = "--e2",
        paramLabel = "P",
        order = 31,
        description =
            "The probability that a target has in-degree 0, and is not drawn by degree (default: N/E - 0.05).")
    private @Nullable Double e2;

    void passTo(ObjDoubleConsumer<String> to) {
      pass("e1", e1, to);
      pass("e2", e2, to);
    }
  }

  /** Those of the two older models. */
  static final class Baselines {
    @Option(
        names = "--alpha",
        paramLabel = "P",
        order = 32,
        description = "bollobas: the probability that a new node is a source (default: 0.5).")
    private @Nullable Double alpha;

    @Option(
        names = "--delta-in",
        paramLabel = "D",
        order = 33,
        description = "bollobas: added to the in-degrees by which targets are drawn (default: 1).")
    private @Nullable Double deltaIn;

    @Option(
        names = "--delta-out",
        paramLabel = "D",
        order = 34,
        description = "bollobas: likewise for sources (default: 1).")
    private @Nullable Double deltaOut;

    @Option(
        names = "--p",
        paramLabel = "P",
        order = 35,
        description =
            "gdgnc: the probability that a new node copies a node's links (default: to suit --edges).")
    private @Nullable Double p;

    @Option(
        names = "--q",
        paramLabel = "P",
        order = 36,
        description = "gdgnc: the probability that it also copies a second node's (default: 0.5).")
    private @Nullable Double q;

    void passTo(ObjDoubleConsumer<String> to) {
      pass("alpha", alpha, to);
      pass("delta-in", deltaIn, to);
      pass("delta-out", deltaOut, to);
      pass("p", p, to);
      pass("q", q, to);
    }
  }
}
