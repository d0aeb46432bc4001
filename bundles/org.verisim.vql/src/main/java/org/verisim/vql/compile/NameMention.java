package org.verisim.vql.compile;

import org.verisim.base.Location;
import org.verisim.graph.schema.EnumLiteral;
import org.verisim.graph.schema.Feature;
import org.verisim.syntax.TextSpan;

/**
 * A name in a file, and what it was found to mean.
 *
 * @param meaning a {@link VariableType}, {@link Feature}, {@link EnumLiteral}, {@link
 *     PatternSymbol} or {@link Local}
 */
public record NameMention(TextSpan span, Object meaning) {
  /** A variable, and the place that introduces it. */
  public record Local(String name, VariableType type, Location origin) {}
}
