package org.verisim.api.internal.script.resolve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;

/** Gathers the errors of steps that do not depend on each other, so that users see all at once. */
final class Errors {
  private final Set<Diagnostic> errors = new LinkedHashSet<>();

  <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InputException e) {
      errors.addAll(e.diagnostics());
      return Optional.empty();
    }
  }

  /** Does a step for each item. */
  <T> void each(List<T> items, Consumer<T> step) {
    for (T item : items) {
      try {
        step.accept(item);
      } catch (InputException e) {
        errors.addAll(e.diagnostics());
      }
    }
  }

  /** The results of the steps that succeeded. */
  <T, R> List<R> map(List<T> items, Function<T, R> step) {
    List<R> results = new ArrayList<>();
    each(items, item -> results.add(step.apply(item)));
    return results;
  }

  void throwIfAny() {
    if (!errors.isEmpty()) {
      throw new InputException(List.copyOf(errors));
    }
  }
}
