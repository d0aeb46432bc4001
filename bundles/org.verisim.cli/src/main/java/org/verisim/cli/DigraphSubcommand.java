package org.verisim.cli;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.api.DigraphModel;
import org.verisim.api.SeededCall;
import org.verisim.base.SpellingSuggestions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.TypeConversionException;

/** What the digraph commands share: a seed and limits. */
abstract class DigraphSubcommand extends Subcommand {
  @Mixin private SeedOption seed;

  @Mixin private LimitOptions limits;

  final <T extends SeededCall<T>> T prepared(T call, TerminalMonitor monitor) {
    // Charts need font metrics but no display, and one that is named may be unreachable.
    System.setProperty("java.awt.headless", "true");
    seed.applyTo(call);
    limits.applyTo(call, monitor);
    return call;
  }

  static <T> void ifGiven(@Nullable T option, Consumer<T> use) {
    if (option != null) {
      use.accept(option);
    }
  }

  static DigraphModel model(String word) {
    List<String> words = Stream.of(DigraphModel.values()).map(DigraphModel::toString).toList();
    int index = words.indexOf(word.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new TypeConversionException(
          "'" + word + "' is no model" + SpellingSuggestions.hint(word, words));
    }
    return DigraphModel.values()[index];
  }
}
