package org.verisim.vsconfig.task;

import org.jspecify.annotations.Nullable;

/** {@code package::pattern}. */
public record PatternName(@Nullable Located<String> packageName, Located<String> name) {
  @Override
  public String toString() {
    return (packageName == null ? "" : packageName.value() + "::") + name.value();
  }
}
