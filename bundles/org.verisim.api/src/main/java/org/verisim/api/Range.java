package org.verisim.api;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;
import org.verisim.graph.schema.Bounds;
import org.verisim.run.spec.ElementName;
import org.verisim.run.spec.ObjectScope;
import org.verisim.run.spec.ScopeCount;

/** How many objects there may be. Both ends are included. */
public final class Range {
  private static final Pattern SYNTAX = Pattern.compile("(\\d+)(?:\\s*\\.\\.\\s*(\\d+|\\*))?");

  private final Bounds bounds;

  private Range(int min, int max) {
    Calls.require(min >= 0, "a number of objects cannot be " + min + "; use 0 or more");
    Calls.require(
        min <= max, "the range " + min + ".." + max + " is empty; put the smaller number first");
    bounds = new Bounds(min, max);
  }

  /** Returns the range that holds one number. */
  public static Range exactly(int count) {
    return new Range(count, count);
  }

  /** Returns the range from one number to another. */
  public static Range between(int min, int max) {
    return new Range(min, max);
  }

  /** Returns a range without an upper end. */
  public static Range atLeast(int min) {
    return new Range(min, Bounds.UNBOUNDED);
  }

  /**
   * Reads {@code N}, {@code MIN..MAX} or {@code MIN..*}.
   *
   * @throws InvalidInputException if the text is none of these
   */
  public static Range parse(String text) {
    Matcher parts = SYNTAX.matcher(text.strip());
    Calls.require(
        parts.matches(), "'" + text + "' is not a number of objects; write 100, 50..200 or 50..*");
    int min = number(parts.group(1));
    String max = parts.group(2);
    if (max == null) {
      return exactly(min);
    }
    return max.equals("*") ? atLeast(min) : between(min, number(max));
  }

  private static int number(String digits) {
    double value = Double.parseDouble(digits);
    Calls.require(
        value < Bounds.UNBOUNDED,
        digits + " objects are too many; stay below " + Bounds.UNBOUNDED + ", or write * for any");
    return (int) value;
  }

  /** Returns the lower end. */
  public int min() {
    return bounds.lower();
  }

  /** Returns the upper end, if there is one. */
  public OptionalInt max() {
    return bounds.upper() == Bounds.UNBOUNDED
        ? OptionalInt.empty()
        : OptionalInt.of(bounds.upper());
  }

  Bounds bounds() {
    return bounds;
  }

  /** The scope on a class, or without one on all objects. */
  ObjectScope on(@Nullable ElementName type) {
    return new ObjectScope(
        type, new ScopeCount(bounds.lower(), bounds.upper(), false), Location.NOWHERE);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Range range && bounds.equals(range.bounds);
  }

  @Override
  public int hashCode() {
    return bounds.hashCode();
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    return bounds.toString();
  }
}
