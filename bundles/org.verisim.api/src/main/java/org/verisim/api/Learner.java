package org.verisim.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.run.learn.LearningTask;

/**
 * Collects options, then learns a profile from sample models. Get one from {@link Domain#learner}.
 * A profile holds statistics only, and stands in for the samples in {@link Generator#like}.
 *
 * <p>Samples may break constraints. One that cannot be read is skipped, with a warning to the
 * {@link Monitor}. The same samples and options give the same file.
 */
public final class Learner extends Call<Learner> {
  private final LoadedDomain domain;
  private final Path samples;
  private final List<String> revealed = new ArrayList<>();
  private String credit = "";

  Learner(LoadedDomain domain, Path samples) {
    this.domain = domain;
    this.samples = Objects.requireNonNull(samples);
  }

  /**
   * Also learns the values of an attribute, named {@code Class.attribute}. The profile then shows
   * them all. By default it shows only those of enumerations and booleans.
   */
  public Learner values(String attribute) {
    revealed.add(Objects.requireNonNull(attribute));
    return this;
  }

  /** Sets a text for the profile that says where the samples came from. */
  public Learner credit(String text) {
    credit = Objects.requireNonNull(text);
    return this;
  }

  /**
   * Reads the samples and writes their profile. It replaces its own earlier file, and no other.
   *
   * @throws InvalidInputException if no sample is readable, or an option is wrong
   * @throws IncompleteException if it is cancelled or the time runs out
   */
  public LearnedProfile writeTo(Path file) {
    return withinLimits(
        limit ->
            new LearnedProfile(
                file,
                new LearningTask(domain, samples, revealed, credit).run(file, overwrite, limit)));
  }
}
