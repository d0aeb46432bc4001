package org.verisim.query;

import org.verisim.base.Location;

/**
 * A pattern that must have no match.
 *
 * @param message what a match means, in its author's words; may be empty
 */
public record Constraint(Pattern pattern, String message) {
  public String name() {
    return pattern.name();
  }

  public Location location() {
    return pattern.location();
  }
}
