package org.verisim.vsconfig.task;

import java.util.Arrays;
import java.util.List;

/** A constant that users write as a word. */
public interface Spelt {
  String spelling();

  static List<String> spellings(Spelt[] constants) {
    return Arrays.stream(constants).map(Spelt::spelling).toList();
  }
}
