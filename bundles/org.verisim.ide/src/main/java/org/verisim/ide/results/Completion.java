package org.verisim.ide.results;

import org.verisim.syntax.Span;

/**
 * A proposal.
 *
 * @param detail a few words to show beside the label; may be empty
 * @param help a longer text; may be empty
 * @param replaced what has been typed of it
 */
public record Completion(
    String label, Kind kind, String detail, String help, Span replaced, String insertion) {}
