package org.verisim.realism.sequence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The weights of the rules' cases, by which an option's log odds are summed. Immutable. */
public final class LogOdds {
  private final WeightTable table;

  /** Compiles weights by rule and case. */
  public LogOdds(Map<String, Map<String, Double>> byRule) {
    long[] keys = new long[byRule.values().stream().mapToInt(Map::size).sum()];
    float[] weights = new float[keys.length];
    Map<String, Long> tokens = new HashMap<>();
    int at = 0;
    for (Map.Entry<String, Map<String, Double>> cases : byRule.entrySet()) {
      FeatureTemplate rule = TemplateSet.find(cases.getKey()).orElseThrow();
      for (Map.Entry<String, Double> weight : cases.getValue().entrySet()) {
        keys[at] =
            rule.key(weight.getKey(), text -> tokens.computeIfAbsent(text, HashedTokens::parse));
        weights[at++] = weight.getValue().floatValue();
      }
    }
    table = new WeightTable(keys, weights);
  }

  /** The log odds of each allowed option. */
  double[] of(Decision menu) {
    TemplateSet book = menu.rulebook();
    long[] stems = book.stems(menu);
    List<DecisionOption> options = menu.options;
    double[] odds = new double[options.size()];
    // Most rules see only an option's word, which many options share.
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
          sums[known++] = sum(book, stems, option, 0, book.byWord());
        }
        odds[i] = sums[word] + sum(book, stems, option, book.byWord(), book.applicable(option));
      }
    }
    return odds;
  }

  private float sum(TemplateSet book, long[] stems, DecisionOption option, int from, int to) {
    float sum = 0;
    for (int r = from; r < to; r++) {
      sum += table.get(book.rule(r).key(stems[r], option));
    }
    return sum;
  }
}
