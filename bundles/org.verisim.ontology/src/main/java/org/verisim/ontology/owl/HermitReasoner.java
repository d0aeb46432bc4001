package org.verisim.ontology.owl;

import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.semanticweb.HermiT.Configuration;
import org.semanticweb.HermiT.Reasoner;
import org.verisim.base.CancelledException;
import org.verisim.base.Progress;
import org.verisim.ontology.KnowledgeGraph;
import org.verisim.ontology.ReasonerVerdict;
import org.verisim.ontology.schema.IntegerShares;

/** Asks the reasoner HermiT, on a thread that is given up when the progress is cancelled. */
public final class HermitReasoner {
  /**
   * What it said.
   *
   * @param reason why it is undecided; otherwise empty
   */
  public record Answer(ReasonerVerdict verdict, String reason) {}

  /** An estimate of the least heap that HermiT and the OWL API need for a stated fact. */
  private static final long BYTES_PER_FACT = 1500;

  private final Progress progress;
  private volatile @Nullable Reasoner running;

  private HermitReasoner(Progress progress) {
    this.progress = progress;
  }

  /** Whether the graph is consistent, and every class and relation can have instances. */
  public static Answer checkGenerated(KnowledgeGraph graph, Progress progress) {
    return new HermitReasoner(progress).ask(graph, OwlCopy::addWitnesses);
  }

  /** Whether the graph is consistent. */
  public static Answer check(KnowledgeGraph graph, Progress progress) {
    return new HermitReasoner(progress).ask(graph, unused -> {});
  }

  /** Whether the graph is consistent with all of a user's ontology, less its imports. */
  public static Answer checkAgainst(UserOntology whole, KnowledgeGraph graph, Progress progress) {
    return new HermitReasoner(progress).ask(graph, copy -> whole.all().forEach(copy::add));
  }

  private Answer ask(KnowledgeGraph graph, Consumer<OwlCopy> addition) {
    // Filling the heap would stall every other thread too.
    if (BYTES_PER_FACT
            * (IntegerShares.sum(graph.facts().triplesPerRelation())
                + graph.facts().entities().size())
        > Runtime.getRuntime().maxMemory()) {
      return new Answer(ReasonerVerdict.UNDECIDED, "it needs more memory than Java was given");
    }
    try {
      return new Answer(
          OwlThread.await(() -> isConsistent(graph, addition), progress)
              ? ReasonerVerdict.CONSISTENT
              : ReasonerVerdict.INCONSISTENT,
          "");
    } catch (CancelledException givenUp) {
      return giveUp();
    } catch (ExecutionException failure) {
      return progress.isCancelled()
          ? giveUp()
          : new Answer(
              ReasonerVerdict.UNDECIDED,
              failure.getCause() instanceof OutOfMemoryError
                  ? "it ran out of memory"
                  : "it refused the ontology ("
                      + String.valueOf(failure.getCause()).lines().findFirst().orElse("")
                      + ")");
    }
  }

  private Answer giveUp() {
    Reasoner reasoner = running;
    if (reasoner != null) {
      reasoner.interrupt();
    }
    return new Answer(ReasonerVerdict.UNDECIDED, "it ran out of time; raise reasoner_timeout");
  }

  private boolean isConsistent(KnowledgeGraph graph, Consumer<OwlCopy> addition) {
    OwlCopy copy = new OwlCopy(graph, progress);
    addition.accept(copy);
    copy.addFacts();
    Configuration configuration = new Configuration();
    configuration.ignoreUnsupportedDatatypes = true;
    // Loading cannot be interrupted.
    Reasoner reasoner = new Reasoner(configuration, copy.ontology());
    running = reasoner;
    try {
      progress.checkCancelled();
      return reasoner.isConsistent();
    } finally {
      reasoner.dispose();
    }
  }
}
