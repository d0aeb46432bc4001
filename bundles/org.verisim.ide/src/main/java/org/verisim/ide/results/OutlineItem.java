package org.verisim.ide.results;

import java.util.List;
import org.verisim.syntax.TextSpan;

/**
 * A part of a file.
 *
 * @param focus the part of the span to select, such as its name
 */
public record OutlineItem(
    String name,
    String detail,
    TextKind kind,
    TextSpan span,
    TextSpan focus,
    List<OutlineItem> children) {}
