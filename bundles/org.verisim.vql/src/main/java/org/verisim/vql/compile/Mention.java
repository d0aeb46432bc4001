package org.verisim.vql.compile;

import org.verisim.base.Location;
import org.verisim.graph.schema.EnumLiteral;
import org.verisim.graph.schema.Feature;
import org.verisim.syntax.Span;

/**
 * A name in a file, and what it was found to mean.
 *
 * @param meaning a {@link Type}, {@link Feature}, {@link EnumLiteral}, {@link Symbol} or {@link
 *     Local}
 */
public record Mention(Span span, Object meaning) {
  /** A variable, and the place that introduces it. */
  public record Local(String name, Type type, Location origin) {}
}
