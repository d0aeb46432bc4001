package org.verisim.digraph.models;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.verisim.digraph.Digraph;

/** Values for some parameters. Immutable. */
public record ParameterValues(Map<ModelParameter, Double> values) {
  public static final ParameterValues NONE = new ParameterValues(Map.of());

  /** Checks what a user gave for a model that has these parameters. */
  public static ParameterValues parse(
      Map<String, Double> given, String model, List<ModelParameter> known) {
    List<String> words = known.stream().map(ModelParameter::word).toList();
    ParameterValues settings = NONE;
    for (Map.Entry<String, Double> entry : given.entrySet()) {
      String word = entry.getKey();
      if (!words.contains(word)) {
        String others = words.isEmpty() ? "it has none" : "it has " + String.join(", ", words);
        throw Digraph.refusal("the model %s has no parameter '%s'; %s", model, word, others);
      }
      ModelParameter parameter = known.get(words.indexOf(word));
      double value = entry.getValue();
      if (parameter.isProbability() && !(value >= 0 && value <= 1)) {
        throw Digraph.refusal("%s cannot be %s; use a probability from 0 to 1", word, value);
      } else if (!Double.isFinite(value) || value < 0) {
        throw Digraph.refusal("%s cannot be %s; use a number from 0 up", word, value);
      }
      settings = settings.with(parameter, value);
    }
    return settings;
  }

  public boolean has(ModelParameter parameter) {
    return values.containsKey(parameter);
  }

  public double get(ModelParameter parameter) {
    return Objects.requireNonNull(values.get(parameter));
  }

  public ParameterValues with(ModelParameter parameter, double value) {
    return with(new ParameterValues(Map.of(parameter, value)));
  }

  /** These values, overridden by others. */
  public ParameterValues with(ParameterValues others) {
    Map<ModelParameter, Double> all = new EnumMap<>(ModelParameter.class);
    all.putAll(values);
    all.putAll(others.values);
    return new ParameterValues(all);
  }

  /** The values by the names that users write, in a fixed order. */
  public Map<String, Double> byWord() {
    Map<String, Double> named = new LinkedHashMap<>();
    values.forEach((parameter, value) -> named.put(parameter.word(), value));
    return Collections.unmodifiableMap(named);
  }
}
