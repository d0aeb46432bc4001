package org.verisim.query.batch;

import java.util.ArrayList;
import java.util.List;
import org.verisim.base.Location;
import org.verisim.graph.schema.Feature;

/** Collects the places at which one rule is broken. */
final class ViolationTally {
  private final List<List<Object>> examples = new ArrayList<>();
  private long count;

  void add(Object... place) {
    if (count++ < ModelChecker.EXAMPLES) {
      examples.add(List.of(place));
    }
  }

  /** Adds a finding if there is any place. */
  void report(BrokenRule.Kind kind, Feature feature, String problem, List<BrokenRule> findings) {
    String name = feature.qualifiedName();
    report(kind, name, name + " " + problem, feature.location(), findings);
  }

  void report(
      BrokenRule.Kind kind,
      String subject,
      String message,
      Location location,
      List<BrokenRule> findings) {
    if (count > 0) {
      findings.add(new BrokenRule(kind, subject, message, location, count, List.copyOf(examples)));
    }
  }
}
