package org.verisim.ide.results;

import org.verisim.syntax.TextSpan;

/** Text to colour. */
public record HighlightedRange(TextSpan span, TextKind kind) {}
