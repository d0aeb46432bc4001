package org.verisim.api;

import java.util.Optional;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.run.coverage.UncoveredElement;

/** A part of the metamodel that occurs in none of the generated models. */
public final class CoverageGap {
  /** The sorts of part. */
  public enum Kind {
    /** A concrete class without an object of exactly that class. */
    CLASS,
    /** A stored reference without a link. */
    REFERENCE,
    /** A literal that no attribute has, not even by default. */
    ENUM_LITERAL
  }

  private final UncoveredElement gap;

  CoverageGap(UncoveredElement gap) {
    this.gap = gap;
  }

  /** Returns the sort of part. */
  public Kind kind() {
    if (gap.element() instanceof NodeType) {
      return Kind.CLASS;
    }
    return gap.element() instanceof Reference ? Kind.REFERENCE : Kind.ENUM_LITERAL;
  }

  /** Returns {@code Class}, {@code Class.reference} or {@code Enum::LITERAL}. */
  public String name() {
    return gap.name();
  }

  /** Returns why it does not occur. Without a reason, more or larger models may have it. */
  public Optional<String> reason() {
    return Optional.of(gap.reason()).filter(text -> !text.isEmpty());
  }

  @Override
  public String toString() {
    return name() + reason().map(text -> ": " + text).orElse("");
  }
}
