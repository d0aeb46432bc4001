package org.verisim.realism.story;

import java.util.List;
import java.util.Map;

/** The weights of the rules' cases, by which an option's log odds are summed. Immutable. */
public final class Odds {
  private final LongIndex keys = new LongIndex();
  private final float[] weights;

  /** Compiles weights by rule and case. */
  public Odds(Map<String, Map<String, Double>> byRule) {
    weights = new float[byRule.values().stream().mapToInt(Map::size).sum()];
    byRule.forEach(
        (name, cases) -> {
          Rule rule = Rule.named(name).orElseThrow();
          cases.forEach(
              (values, weight) -> weights[keys.add(rule.key(values))] = weight.floatValue());
        });
  }

  /** The log odds of each option. */
  double[] of(Menu menu) {
    List<Rule> rules = menu.rules();
    List<Option> options = menu.options;
    double[] odds = new double[options.size()];
    for (int r = 0; r < rules.size(); r++) {
      Rule rule = rules.get(r);
      long stem = rule.stem(menu);
      for (int i = 0; i < odds.length; i++) {
        Option option = options.get(i);
        if (option.allowed && rule.appliesTo(option)) {
          int number = keys.find(rule.key(stem, option));
          odds[i] += number == LongIndex.ABSENT ? 0 : weights[number];
        }
      }
    }
    return odds;
  }
}
