package org.verisim.run.generate;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.run.problem.ValueCount;
import org.verisim.solver.problem.ValueSource;

/**
 * Proposes only as many different values as a scope such as {@code #string = 5} allows. They are
 * taken from a model that is valid but for that scope, so they tend to suit the constraints. The
 * solver may still take others, which the scope's own constraint then counts.
 */
public final class FewValues implements ValueSource {
  private final ValueSource source;
  private final Map<Attribute, List<Object>> pools = new HashMap<>();

  public FewValues(List<ValueCount> counts, Graph sample, ValueSource source) {
    this.source = source;
    for (ValueCount count : counts) {
      if (count.ceiling().isPresent()) {
        share(count, sample);
      }
    }
  }

  /** The attributes take turns to add their commonest values. */
  private void share(ValueCount count, Graph sample) {
    Map<Attribute, List<Object>> seen = new LinkedHashMap<>();
    count.attributes().forEach(attribute -> seen.put(attribute, commonestFirst(attribute, sample)));
    Set<Object> pool = new LinkedHashSet<>(count.given());
    int ranks = seen.values().stream().mapToInt(List::size).max().orElse(0);
    for (int rank = 0; rank < ranks; rank++) {
      for (List<Object> values : seen.values()) {
        if (rank < values.size() && pool.size() < count.bounds().upper()) {
          pool.add(values.get(rank));
        }
      }
    }
    if (pool.size() < count.bounds().upper()) {
      return;
    }
    seen.forEach(
        (attribute, values) -> {
          List<Object> own = values.stream().filter(pool::contains).toList();
          List<Object> fitting =
              own.isEmpty() ? pool.stream().filter(attribute.type()::allows).toList() : own;
          if (!fitting.isEmpty()) {
            pools.put(attribute, fitting);
          }
        });
  }

  private static List<Object> commonestFirst(Attribute attribute, Graph sample) {
    Map<Object, Integer> tally = new LinkedHashMap<>();
    for (int node = 0; node < sample.size(); node++) {
      sample.values(node, attribute).forEach(value -> tally.merge(value, 1, Integer::sum));
    }
    return tally.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }

  @Override
  public @Nullable Object plausible(Attribute attribute, SplittableRandom random) {
    return plausible(attribute.owner(), attribute, random);
  }

  @Override
  public @Nullable Object unique(Attribute attribute, int serial, SplittableRandom random) {
    return unique(attribute.owner(), attribute, serial, random);
  }

  @Override
  public @Nullable Object plausible(NodeType owner, Attribute attribute, SplittableRandom random) {
    List<Object> pool = pools.get(attribute);
    return pool == null
        ? source.plausible(owner, attribute, random)
        : pool.get(random.nextInt(pool.size()));
  }

  @Override
  public @Nullable Object unique(
      NodeType owner, Attribute attribute, int serial, SplittableRandom random) {
    List<Object> pool = pools.get(attribute);
    return pool == null
        ? source.unique(owner, attribute, serial, random)
        : pool.get(serial % pool.size());
  }
}
