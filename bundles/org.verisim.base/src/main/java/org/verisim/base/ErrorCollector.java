package org.verisim.base;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Gathers the errors of steps that do not depend on each other, so that users see all at once. */
public final class ErrorCollector {
  private final Set<Diagnostic> errors = new LinkedHashSet<>();

  /** Does a step whose errors may name no place, and gives those this one. */
  public static <T> T placed(Location place, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw new InputException(
          e.diagnostics().stream()
              .map(
                  each ->
                      each.location().isKnown()
                          ? each
                          : new Diagnostic(each.severity(), place, each.message()))
              .toList());
    }
  }

  public void add(Location location, String message) {
    errors.add(Diagnostic.error(location, message));
  }

  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InputException e) {
      errors.addAll(e.diagnostics());
      return Optional.empty();
    }
  }

  /** Does a step for each item. */
  public <T> void each(List<T> items, Consumer<T> step) {
    for (T item : items) {
      try {
        step.accept(item);
      } catch (InputException e) {
        errors.addAll(e.diagnostics());
      }
    }
  }

  /** The results of the steps that succeeded. */
  public <T, R> List<R> map(List<T> items, Function<T, R> step) {
    List<R> results = new ArrayList<>();
    each(items, item -> results.add(step.apply(item)));
    return results;
  }

  public List<Diagnostic> diagnostics() {
    return List.copyOf(errors);
  }

  public void throwIfAny() {
    if (!errors.isEmpty()) {
      throw new InputException(List.copyOf(errors));
    }
  }
}
