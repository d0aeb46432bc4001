package org.verisim.realism.sequence;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.verisim.base.SeedStreams;

class HashedTokensTest {
  @Test
  void spellingParsesBackToTheSameToken() {
    HashedTokens tokens = HashedTokens.spelling();
    long phrase = tokens.then(tokens.word("members"), tokens.word("odd, name"));
    long bag =
        tokens.plus(
            tokens.plus(tokens.plus(HashedTokens.NONE, phrase), HashedTokens.number(3)), phrase);

    assertEquals("3 + 2* members odd__name", tokens.spell(bag));
    assertEquals(bag, HashedTokens.parse(tokens.spell(bag)));
  }

  @Test
  void tableHoldsEachWeightAndNoOther() {
    long[] keys = new SplittableRandom(1).longs(5000).toArray();
    float[] weights = new float[keys.length];
    IntStream.range(0, keys.length).forEach(i -> weights[i] = i - 0.5f);
    WeightTable table = new WeightTable(keys, weights);

    for (int i = 0; i < keys.length; i++) {
      assertEquals(weights[i], table.get(keys[i]));
      assertEquals(0, table.get(SeedStreams.mix(keys[i])));
    }
  }
}
