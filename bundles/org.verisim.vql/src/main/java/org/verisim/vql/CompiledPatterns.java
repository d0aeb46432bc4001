package org.verisim.vql;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.verisim.graph.schema.Feature;
import org.verisim.query.Constraint;
import org.verisim.query.Pattern;

/**
 * The patterns of some .vql files.
 *
 * @param patterns in the order of the files and their lines
 * @param derivedFeatures the pattern that computes each feature, over its owner and its value
 * @param derivedConstraints the multiplicities of those features, which hold beside the user's own
 *     {@link #constraints()}
 */
public record CompiledPatterns(
    List<Entry> patterns,
    Map<Feature, Pattern> derivedFeatures,
    List<Constraint> derivedConstraints) {
  public static final CompiledPatterns NONE = new CompiledPatterns(List.of(), Map.of(), List.of());

  /**
   * One pattern of a file.
   *
   * @param packageName empty if the file declares none
   * @param constraint present if the pattern is marked {@code @Constraint}
   */
  public record Entry(String packageName, Pattern pattern, Optional<Constraint> constraint) {
    public String name() {
      return pattern.name();
    }

    /** Whether the name is {@code pattern}, {@code package::pattern} or {@code package.pattern}. */
    public boolean isCalled(String name) {
      return name.equals(name()) || name.replace("::", ".").equals(packageName + "." + name());
    }
  }

  /** The patterns that are marked {@code @Constraint}. */
  public List<Constraint> constraints() {
    return patterns.stream().flatMap(entry -> entry.constraint().stream()).toList();
  }

  public List<String> packageNames() {
    return patterns.stream().map(Entry::packageName).distinct().toList();
  }

  public List<Entry> inPackage(String packageName) {
    return patterns.stream().filter(entry -> entry.packageName().equals(packageName)).toList();
  }

  /** The patterns of a name, which may be qualified; more than one if it is ambiguous. */
  public List<Entry> named(String name) {
    return patterns.stream().filter(entry -> entry.isCalled(name)).toList();
  }
}
