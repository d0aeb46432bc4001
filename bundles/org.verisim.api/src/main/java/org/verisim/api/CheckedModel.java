package org.verisim.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.verisim.run.check.FileCheck;

/** The verdict on one model file. */
public final class CheckedModel {
  private final FileCheck.Verdict verdict;

  CheckedModel(FileCheck.Verdict verdict) {
    this.verdict = verdict;
  }

  /** Returns the file. */
  public Path file() {
    return verdict.file();
  }

  /** Returns whether it conforms to the metamodel and satisfies every constraint. */
  public boolean isValid() {
    return verdict.messages().isEmpty();
  }

  /** Returns false if the file could not be read as XML, so that nothing was checked. */
  public boolean isReadable() {
    return verdict.readable();
  }

  /** Returns the number of its objects. */
  public int nodes() {
    return verdict.size();
  }

  /** Returns the number of matches, up to 100,000, of each constraint that it violates. */
  public Map<String, Long> violations() {
    return Collections.unmodifiableMap(verdict.violations());
  }

  /** Returns what is wrong, at lines of the file: the first few places for each rule. */
  public List<Message> messages() {
    return Message.of(verdict.messages());
  }

  @Override
  public String toString() {
    return file() + (isValid() ? " is valid" : " is invalid: " + messages());
  }
}
