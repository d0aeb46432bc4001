package org.verisim.values.lexicon;

import java.util.List;
import org.verisim.values.random.GuideTable;
import org.verisim.values.random.SplitMixStream;

/** Words of which the earlier are somewhat more common. */
record RankedWords(List<String> all, GuideTable weights) {
  private static final double EXPONENT = 0.4;

  static RankedWords of(List<String> all) {
    return new RankedWords(all, GuideTable.zipf(all.size(), EXPONENT));
  }

  static RankedWords named(String key) {
    return of(WordLists.named(key));
  }

  String draw(SplitMixStream dice) {
    return all.get(weights.draw(dice));
  }
}
