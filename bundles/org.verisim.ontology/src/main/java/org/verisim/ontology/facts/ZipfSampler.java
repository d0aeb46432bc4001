package org.verisim.ontology.facts;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.verisim.base.IntList;
import org.verisim.base.Progress;

/**
 * Draws members of a pool by Zipf's law, in constant time (Vose's alias method). An entity's rank
 * is its number, so a hub is a hub in all its relations.
 */
final class ZipfSampler {
  private final int[] entities;
  private final int[] aliases;
  private final float[] odds;

  ZipfSampler(int[] entities, double exponent, Progress progress) {
    this.entities = entities;
    aliases = entities.clone();
    odds = new float[entities.length];
    double[] weights =
        IntStream.range(0, entities.length)
            .peek(progress::poll)
            .mapToDouble(i -> StrictMath.pow(entities[i] + 1.0, -exponent))
            .toArray();
    double mean = Arrays.stream(weights).average().orElse(1);
    IntList light = new IntList();
    IntList heavy = new IntList();
    for (int i = 0; i < weights.length; i++) {
      (weights[i] < mean ? light : heavy).add(i);
    }
    while (!light.isEmpty() && !heavy.isEmpty()) {
      int taker = light.removeLast();
      int giver = heavy.removeLast();
      odds[taker] = (float) (weights[taker] / mean);
      aliases[taker] = entities[giver];
      weights[giver] -= mean - weights[taker];
      (weights[giver] < mean ? light : heavy).add(giver);
    }
  }

  int size() {
    return entities.length;
  }

  int draw(SplittableRandom random) {
    int slot = random.nextInt(entities.length);
    return random.nextDouble() < odds[slot] ? entities[slot] : aliases[slot];
  }
}
