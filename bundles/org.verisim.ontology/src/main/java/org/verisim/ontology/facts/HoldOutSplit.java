package org.verisim.ontology.facts;

import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;
import org.verisim.ontology.schema.IntegerShares;

/**
 * The triples that are held out for validation and for testing, by their position in the whole
 * graph. Every entity and relation of a held-out triple keeps a triple for training. Triples are
 * taken greedily in random order, in time linear in their number but for finding their relations.
 */
public record HoldOutSplit(BitSet validation, BitSet test) {
  public static boolean isAsked(OntologySettings settings) {
    return settings.number(OntologyKey.PROP_VALIDATION_TRIPLES)
            + settings.number(OntologyKey.PROP_TEST_TRIPLES)
        > 0;
  }

  public static HoldOutSplit of(FactBase facts, OntologySettings settings, Progress progress) {
    HoldOutSplit split = new HoldOutSplit(new BitSet(), new BitSet());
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
    long validation = Math.round(total * settings.number(OntologyKey.PROP_VALIDATION_TRIPLES));
    long test = Math.round(total * settings.number(OntologyKey.PROP_TEST_TRIPLES));
    SplittableRandom random = SeedStreams.random(facts.seed(), 3);
    progress.checkCancelled();
    int[] order = IntegerShares.shuffled(IntStream.range(0, total).toArray(), random);
    for (int i = 0; i < total && validation + test > 0; i++) {
      progress.poll(i);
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
