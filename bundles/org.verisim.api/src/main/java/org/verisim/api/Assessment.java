package org.verisim.api;

import java.util.List;
import org.verisim.charts.realism.RealismVerdict;
import org.verisim.realism.compare.ClassifierScore;
import org.verisim.realism.compare.SetComparison;

/** Whether one generated set passes for real. The wording of its texts may change. */
public final class Assessment {
  private final ComparedSet set;
  private final SetComparison.Finding finding;
  private final RealismVerdict verdict;

  Assessment(ComparisonResult result, SetComparison.Finding finding) {
    this.set = new ComparedSet(result, finding.index());
    this.finding = finding;
    this.verdict = RealismVerdict.of(result.comparison(), finding);
  }

  /** Returns the set's figures, metric by metric. */
  public ComparedSet set() {
    return set;
  }

  /** Returns the conclusion in one line. */
  public String verdict() {
    return verdict.headline();
  }

  /**
   * Returns how often a classifier tells these models from real ones, where 0.5 is guessing. It is
   * NaN unless both sets have ten models.
   */
  public double classifierAccuracy() {
    return finding.detection().map(ClassifierScore::accuracy).orElse(Double.NaN);
  }

  /** Returns whether that accuracy is higher than luck explains. */
  public boolean isDistinguishable() {
    return finding.detection().map(ClassifierScore::beatsLuck).orElse(false);
  }

  /** Returns what gives the models away, in sentences, the strongest first. */
  public List<String> telltales() {
    return verdict.telltales();
  }

  /** Returns how many models have the very structure of a real one. */
  public int copies() {
    return finding.copies().copies();
  }

  /** Returns how many models are at most a few edits from a real one, copies included. */
  public int nearCopies() {
    return finding.copies().nearCopies();
  }

  /** Returns whether near-copies are clearly more common than among the real models. */
  public boolean isCopied() {
    return finding.copies().isSuspect();
  }
}
