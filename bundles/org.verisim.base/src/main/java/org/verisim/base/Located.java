package org.verisim.base;

import java.io.Serializable;

/** A value and where the user wrote it. */
public record Located<T>(T value, Location location) implements Serializable {
  /** A value from a call or a flag, which has no place in a file. */
  public static <T> Located<T> nowhere(T value) {
    return new Located<>(value, Location.NOWHERE);
  }
}
