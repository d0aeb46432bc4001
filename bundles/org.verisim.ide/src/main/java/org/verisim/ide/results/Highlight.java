package org.verisim.ide.results;

import org.verisim.syntax.Span;

/** Text to colour. */
public record Highlight(Span span, Kind kind) {}
