package org.verisim.run.spec;

import java.util.Arrays;
import java.util.List;

/** A constant that users write as a word. */
public interface Keyworded {
  String spelling();

  static List<String> spellings(Keyworded[] constants) {
    return Arrays.stream(constants).map(Keyworded::spelling).toList();
  }
}
