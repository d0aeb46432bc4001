package org.verisim.run.coverage;

/**
 * A part of the metamodel that occurs in no model of a set.
 *
 * @param element a {@code NodeType}, a {@code Reference} or an {@code EnumLiteral}
 * @param reason empty if none is known
 */
public record UncoveredElement(Object element, String name, String reason) {}
