package org.verisim.realism.guidance;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.realism.profile.Profile;
import org.verisim.solver.guidance.Guidance;
import org.verisim.solver.guidance.ModelEditor;

/** Proposes attribute values as often as the samples have them. Safe to share between threads. */
final class LearnedValues {
  /** The guidance without samples leaves some attributes unset, so it is asked again. */
  private static final int ASKINGS = 8;

  private record Key(NodeType type, Attribute attribute) {}

  private record Habit(
      Function<SplittableRandom, Integer> length,
      @Nullable Function<SplittableRandom, Object> value) {}

  private final Map<Key, Habit> history = new HashMap<>();

  LearnedValues(List<Profile.Values> all) {
    for (Profile.Values values : all) {
      Map<Object, Integer> allowed = new LinkedHashMap<>(values.values());
      allowed.keySet().removeIf(value -> !values.attribute().type().allows(value));
      history.put(
          new Key(values.type(), values.attribute()),
          new Habit(
              WeightedDraws.of(values.lengths()),
              allowed.isEmpty() ? null : WeightedDraws.of(allowed)));
    }
  }

  /** Like {@link Guidance#proposeValue}. */
  @Nullable Object propose(ModelEditor editor, Guidance sensible, int node, Attribute attribute) {
    Habit habit = history.get(new Key(editor.graph().typeOf(node), attribute));
    if (habit == null) {
      return sensible.proposeValue(node, attribute);
    }
    int length = Math.min(attribute.bounds().upper(), habit.length().apply(editor.random()));
    if (length == 0) {
      // Files leave out a default, also where a value is required.
      return attribute.bounds().lower() > 0 ? attribute.defaultValue() : null;
    }
    Set<Object> values = new LinkedHashSet<>();
    for (int i = 0; i < ASKINGS * length && values.size() < length; i++) {
      Object value =
          habit.value() == null
              ? sensible.proposeValue(node, attribute)
              : habit.value().apply(editor.random());
      if (value instanceof List<?> several) {
        values.addAll(several);
      } else if (value != null) {
        values.add(value);
      }
    }
    return attribute.bounds().isMany()
        ? values.stream().limit(length).toList()
        : values.stream().findFirst().orElse(null);
  }
}
