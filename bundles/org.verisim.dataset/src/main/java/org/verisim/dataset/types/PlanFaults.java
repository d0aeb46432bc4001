package org.verisim.dataset.types;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;

/** Gathers a plan's faults, so that one run shows them all. */
public final class PlanFaults {
  private final Set<Diagnostic> found = new LinkedHashSet<>();

  /** Stops work that depends on something whose fault has been recorded. */
  public static InputException alreadyTold() {
    return new InputException(List.of());
  }

  public static void require(boolean condition, Location location, String complaint) {
    if (!condition) {
      throw new InputException(location, complaint);
    }
  }

  /** The result, or nothing if the work found a fault. */
  public <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (InputException fault) {
      found.addAll(fault.diagnostics());
      return Optional.empty();
    }
  }

  public void check(Runnable work) {
    try {
      work.run();
    } catch (InputException fault) {
      found.addAll(fault.diagnostics());
    }
  }

  public boolean any() {
    return !found.isEmpty();
  }

  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw new InputException(
          found.stream()
              .sorted(Comparator.comparingInt(fault -> fault.location().line()))
              .toList());
    }
  }
}
