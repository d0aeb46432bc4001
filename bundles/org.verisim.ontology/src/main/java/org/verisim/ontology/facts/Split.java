package org.verisim.ontology.facts;

import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.verisim.base.Seeds;
import org.verisim.ontology.config.Key;
import org.verisim.ontology.config.Settings;
import org.verisim.ontology.schema.Shares;

/**
 * The triples that are held out for validation and for testing, by their position in the whole
 * graph. Every entity and relation of a held-out triple keeps a triple for training.
 */
public record Split(BitSet validation, BitSet test) {
  public static boolean isAsked(Settings settings) {
    return settings.number(Key.PROP_VALIDATION_TRIPLES) + settings.number(Key.PROP_TEST_TRIPLES)
        > 0;
  }

  public static Split of(Facts facts, Settings settings) {
    Split split = new Split(new BitSet(), new BitSet());
    if (!isAsked(settings)) {
      return split;
    }
    int[] sizes = facts.triplesPerRelation();
    TreeMap<Integer, Integer> relationFrom = new TreeMap<>();
    int total = 0;
    for (int relation = 0; relation < sizes.length; relation++) {
      relationFrom.put(total, relation);
      total += sizes[relation];
    }
    int[] degrees = facts.degrees();
    long validation = Math.round(total * settings.number(Key.PROP_VALIDATION_TRIPLES));
    long test = Math.round(total * settings.number(Key.PROP_TEST_TRIPLES));
    SplittableRandom random = Seeds.random(facts.seed(), 3);
    int[] order = Shares.shuffled(IntStream.range(0, total).toArray(), random);
    for (int i = 0; i < total && validation + test > 0; i++) {
      Map.Entry<Integer, Integer> start = Objects.requireNonNull(relationFrom.floorEntry(order[i]));
      int subject = facts.triples().get(start.getValue()).subject(order[i] - start.getKey());
      int object = facts.triples().get(start.getValue()).object(order[i] - start.getKey());
      if (sizes[start.getValue()] > 1
          && Math.min(degrees[subject], degrees[object]) > (subject == object ? 2 : 1)) {
        sizes[start.getValue()]--;
        degrees[subject]--;
        degrees[object]--;
        if (random.nextLong(validation + test) < test) {
          split.test.set(order[i]);
          test--;
        } else {
          split.validation.set(order[i]);
          validation--;
        }
      }
    }
    return split;
  }
}
