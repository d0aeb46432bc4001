package org.verisim.run.spec;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Located;

/** {@code package::pattern}. */
public record PatternName(@Nullable Located<String> packageName, Located<String> name)
    implements Serializable {
  /** A pattern, after its package and {@code ::} or a dot if it has one, from a call or a flag. */
  public static PatternName of(String text) {
    String dotted = text.replace("::", ".");
    int dot = dotted.lastIndexOf('.');
    return new PatternName(
        dot < 0 ? null : Located.nowhere(dotted.substring(0, dot)),
        Located.nowhere(dotted.substring(dot + 1)));
  }

  @Override
  public String toString() {
    return (packageName == null ? "" : packageName.value() + "::") + name.value();
  }
}
