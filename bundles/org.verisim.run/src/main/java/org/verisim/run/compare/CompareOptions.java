package org.verisim.run.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What to compare.
 *
 * @param patterns the names of patterns whose numbers of matches are further metrics
 * @param ranges those at which diversity is measured
 */
public record CompareOptions(
    Path real, List<Source> generated, List<String> patterns, List<Integer> ranges, long seed) {

  /** The paper measures at range 5, where nearly all shapes differ; lower ones tell more. */
  public static final List<Integer> DEFAULT_RANGES = List.of(1, 2, 5);

  /** A generated set. Without a name, it is called after its folder. */
  public record Source(Optional<String> name, Path path) {}

  /** The default options for these folders. */
  public static CompareOptions of(Path real, List<Path> generated) {
    List<Source> sources =
        generated.stream().map(path -> new Source(Optional.empty(), path)).toList();
    return new CompareOptions(real, sources, List.of(), DEFAULT_RANGES, 0);
  }
}
