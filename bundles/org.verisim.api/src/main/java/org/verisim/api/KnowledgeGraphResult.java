package org.verisim.api;

import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.verisim.charts.ontology.KnowledgeGraphReport;
import org.verisim.ontology.KeyMeasure;
import org.verisim.run.ontology.KnowledgeGraphRunner.Outcome;
import org.verisim.run.pipeline.TaskProduct;
import org.verisim.run.report.ResultPages;

/**
 * A knowledge graph that was written, and how near it came to what was asked. Asking about a key
 * that is not among {@link #keys} throws {@link NoSuchElementException}.
 */
public final class KnowledgeGraphResult {
  /** What the reasoner HermiT said. */
  public enum Verdict {
    /** The graph is consistent, and every class and relation in use can have instances. */
    CONSISTENT,
    /** It found the deliberate inconsistencies. */
    INCONSISTENT,
    /** It ran out of time or memory, or refused the user's ontology. */
    UNDECIDED,
    /** It was turned off. */
    NOT_ASKED
  }

  private final Outcome outcome;
  private final boolean verbose;

  KnowledgeGraphResult(TaskProduct.KnowledgeGraph made) {
    this(made.outcome(), made.verbose());
  }

  private KnowledgeGraphResult(Outcome outcome, boolean verbose) {
    this.outcome = outcome;
    this.verbose = verbose;
    ResultPages.attach(
        this, progress -> KnowledgeGraphReport.of(outcome.summary(), outcome.verdict()));
  }

  /** Returns the files that were written. */
  public List<Path> files() {
    return outcome.files();
  }

  /** Returns the number of entities. */
  public long entities() {
    return outcome.summary().entities();
  }

  /** Returns the number of triples between entities, less the deliberate inconsistencies. */
  public long triples() {
    return outcome.summary().triples();
  }

  /** Returns the number of deliberate inconsistencies. */
  public int inconsistencies() {
    return outcome.summary().inconsistencies();
  }

  /** Returns the keys that were measured on the result. */
  public List<String> keys() {
    return outcome.summary().measures().stream().map(measure -> measure.key().id()).toList();
  }

  /** Returns the value that was asked for a key. */
  public double asked(String key) {
    return measure(key).asked();
  }

  /** Returns the value that the result has for a key. */
  public double achieved(String key) {
    return measure(key).achieved();
  }

  /** Returns what a key competes with, if it was missed. The wording may change. */
  public Optional<String> shortfall(String key) {
    return Optional.of(measure(key).rivals()).filter(text -> !text.isEmpty());
  }

  /** Returns what the reasoner said. */
  public Verdict verdict() {
    return Verdict.valueOf(outcome.verdict().name());
  }

  /** Returns the axioms of the user's ontology that the facts may break, in functional syntax. */
  public List<String> unhonouredAxioms() {
    return outcome.unhonoured();
  }

  /**
   * Returns asked against achieved as a table for people; with the key {@code verbose} off, only
   * what was missed. Its wording may change.
   */
  @Override
  public String toString() {
    List<KeyMeasure> shown =
        outcome.summary().measures().stream()
            .filter(measure -> verbose || !measure.isMet())
            .toList();
    return shown.isEmpty() ? "" : KnowledgeGraphReport.table(shown).toPlainText();
  }

  private KeyMeasure measure(String key) {
    return outcome.summary().measures().stream()
        .filter(measure -> measure.key().id().equals(key))
        .findFirst()
        .orElseThrow(() -> new NoSuchElementException(key + " is not one of " + keys()));
  }
}
