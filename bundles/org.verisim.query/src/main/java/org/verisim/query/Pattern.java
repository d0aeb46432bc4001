package org.verisim.query;

import java.util.List;
import org.verisim.base.Location;

/**
 * A named relation: the distinct values of the parameters for which some body's literals all hold.
 * Every body binds every parameter by itself. Patterns are compared by identity.
 */
public final class Pattern {
  private final String name;
  private final List<Term.Variable> parameters;
  private final List<List<Literal>> bodies;
  private final Location location;

  public Pattern(
      String name, List<Term.Variable> parameters, List<List<Literal>> bodies, Location location) {
    this.name = name;
    this.parameters = List.copyOf(parameters);
    this.bodies = bodies.stream().map(List::copyOf).toList();
    this.location = location;
  }

  public String name() {
    return name;
  }

  public List<Term.Variable> parameters() {
    return parameters;
  }

  /** The alternatives. A parameter's declared class is among each one's literals. */
  public List<List<Literal>> bodies() {
    return bodies;
  }

  public Location location() {
    return location;
  }

  @Override
  public String toString() {
    return name;
  }
}
