package org.verisim.solver.sat;

import java.util.List;
import java.util.SplittableRandom;
import org.verisim.graph.schema.Attribute;
import org.verisim.solver.problem.ValueSource;

/** Values for tests: numbered texts and small numbers. */
final class PlainValues implements ValueSource {
  @Override
  public Object plausible(Attribute attribute, SplittableRandom random) {
    return unique(attribute, random.nextInt(4), random);
  }

  @Override
  public Object unique(Attribute attribute, int serial, SplittableRandom random) {
    List<Object> choices = attribute.type().choices();
    if (!choices.isEmpty()) {
      return choices.get(serial % choices.size());
    }
    return switch (attribute.type().kind()) {
      case INTEGER -> (Object) (long) serial;
      case REAL -> (Object) (double) serial;
      default -> "v" + serial;
    };
  }
}
