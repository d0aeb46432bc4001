package org.verisim.solver.problem;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;

/** Proposes attribute values that a person would believe. Called from several threads at once. */
public interface ValueSource {
  /** A value that the attribute's type allows, or null if none can be made. */
  @Nullable Object plausible(Attribute attribute, SplittableRandom random);

  /** Like {@link #plausible}, but different for each serial number as far as the type allows. */
  @Nullable Object unique(Attribute attribute, int serial, SplittableRandom random);

  /** A value for an object of a known class, which says more about an inherited attribute. */
  default @Nullable Object plausible(NodeType owner, Attribute attribute, SplittableRandom random) {
    return plausible(attribute, random);
  }

  /** A unique value for an object of a known class. */
  default @Nullable Object unique(
      NodeType owner, Attribute attribute, int serial, SplittableRandom random) {
    return unique(attribute, serial, random);
  }
}
