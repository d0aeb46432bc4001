package org.verisim.realism.sequence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The weights of the templates' cases, by which an option's log odds are summed. Immutable.
 *
 * <p>Source: a log-linear model. Invariant: a case without a weight adds nothing. Cost: templates
 * times options, for each decision.
 */
public final class LogOdds {
  private final WeightTable table;

  /** Compiles weights by template and case. */
  public LogOdds(Map<String, Map<String, Double>> byTemplate) {
    long[] keys = new long[byTemplate.values().stream().mapToInt(Map::size).sum()];
    float[] weights = new float[keys.length];
    Map<String, Long> parsed = new HashMap<>();
    int at = 0;
    for (Map.Entry<String, Map<String, Double>> cases : byTemplate.entrySet()) {
      FeatureTemplate template = TemplateSet.find(cases.getKey()).orElseThrow();
      for (Map.Entry<String, Double> weight : cases.getValue().entrySet()) {
        keys[at] =
            template.key(
                weight.getKey(), text -> parsed.computeIfAbsent(text, HashedTokens::parse));
        weights[at++] = weight.getValue().floatValue();
      }
    }
    table = new WeightTable(keys, weights);
  }

  /** The log odds of each allowed option. */
  double[] of(Decision decision) {
    TemplateSet templates = decision.templates();
    long[] stems = templates.stems(decision);
    List<DecisionOption> options = decision.options;
    double[] odds = new double[options.size()];
    // Most templates see only an option's word, which many options share.
    long[] words = new long[odds.length];
    float[] sums = new float[odds.length];
    int known = 0;
    for (int i = 0; i < odds.length; i++) {
      DecisionOption option = options.get(i);
      if (option.allowed) {
        words[known] = option.word;
        int word = 0;
        while (words[word] != option.word) {
          word++;
        }
        if (word == known) {
          sums[known++] = sum(templates, stems, option, 0, templates.byWord());
        }
        odds[i] =
            sums[word]
                + sum(templates, stems, option, templates.byWord(), templates.applicable(option));
      }
    }
    return odds;
  }

  private float sum(TemplateSet templates, long[] stems, DecisionOption option, int from, int to) {
    float sum = 0;
    for (int r = from; r < to; r++) {
      sum += table.get(templates.template(r).key(stems[r], option));
    }
    return sum;
  }
}
