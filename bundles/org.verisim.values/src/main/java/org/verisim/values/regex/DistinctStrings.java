package org.verisim.values.regex;

import org.verisim.values.random.SplitMixStream;

/**
 * A different string for each id below a count.
 *
 * @param supply how many there are, if that is less than the count; then none may be asked for
 */
public record DistinctStrings(double supply, ById strings) {
  /** The string depends on the id and on the stream, and differs from that of any other id. */
  public interface ById {
    String at(long id, SplitMixStream dice);
  }
}
