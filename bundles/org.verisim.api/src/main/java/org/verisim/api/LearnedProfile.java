package org.verisim.api;

import java.nio.file.Path;
import org.verisim.realism.profile.Profile;

/** What a {@link Learner} wrote. */
public final class LearnedProfile {
  private final Path file;
  private final int samples;
  private final int styles;
  private final int leastNodes;
  private final int greatestNodes;

  LearnedProfile(Path file, Profile profile) {
    this.file = file;
    samples = profile.samples();
    styles = profile.styles().size();
    leastNodes = profile.leastSize();
    greatestNodes = profile.greatestSize();
  }

  /** Returns the file that holds the profile. */
  public Path file() {
    return file;
  }

  /** Returns the number of samples that it was learned from. */
  public int samples() {
    return samples;
  }

  /** Returns the number of groups of samples that look alike. */
  public int styles() {
    return styles;
  }

  /** Returns the number of objects in the smallest sample. */
  public int leastNodes() {
    return leastNodes;
  }

  /** Returns the number of objects in the largest sample. */
  public int greatestNodes() {
    return greatestNodes;
  }
}
