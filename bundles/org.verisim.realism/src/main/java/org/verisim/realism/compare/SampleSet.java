package org.verisim.realism.compare;

import java.util.List;

/** At least one model, under the name that tables and legends show. */
public record SampleSet(String name, List<SampleModel> samples) {
  public SampleSet {
    samples = List.copyOf(samples);
    if (samples.isEmpty()) {
      throw new IllegalArgumentException("the set " + name + " is empty");
    }
  }

  public int size() {
    return samples.size();
  }
}
