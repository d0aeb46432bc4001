package org.verisim.ide.results;

import java.util.List;
import org.verisim.syntax.Span;

/**
 * A part of a file.
 *
 * @param focus the part of the span to select, such as its name
 */
public record OutlineItem(
    String name, String detail, Kind kind, Span span, Span focus, List<OutlineItem> children) {}
