package org.verisim.dataset.plan;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.verisim.base.Location;

/**
 * An argument as it was written. What it means depends on its parameter in the {@link CallCatalog}.
 */
public sealed interface PlanTerm {
  Location location();

  /**
   * A string, an ISO 8601 date, timestamp or duration, an enum's value, a reference to a property,
   * or a file. A relative path starts at the folder of the location's file.
   */
  record Text(String value, Location location) implements PlanTerm {}

  /** A number. */
  record Numeral(BigDecimal value, Location location) implements PlanTerm {}

  /** True or false. */
  record Flag(boolean value, Location location) implements PlanTerm {}

  /** A list. */
  record Items(List<PlanTerm> items, Location location) implements PlanTerm {}

  /** Keys with their weights, cases or settings, in order. A key is the text of any constant. */
  record Entries(Map<String, PlanTerm> entries, Location location) implements PlanTerm {}

  /** A generator, structure or degree distribution with its arguments by name, in order. */
  record Call(String name, Map<String, PlanTerm> arguments, Location location)
      implements PlanTerm {}
}
