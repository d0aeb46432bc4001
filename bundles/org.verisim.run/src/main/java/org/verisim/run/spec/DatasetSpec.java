package org.verisim.run.spec;

import java.nio.file.Path;
import java.util.List;
import org.verisim.base.Location;
import org.verisim.dataset.plan.DatasetPlan;

/**
 * A request for a property graph.
 *
 * @param format a name that {@code StorageFormats} knows
 * @param guard whether CSV cells are kept from running as formulas
 * @param jars those with the user's own generators
 */
public record DatasetSpec(
    Location origin,
    DatasetPlan plan,
    String format,
    boolean guard,
    List<Path> jars,
    EngineSpec engine,
    Destination destination)
    implements TaskSpec {
  public DatasetSpec {
    jars = List.copyOf(jars);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.dataset(this);
  }
}
