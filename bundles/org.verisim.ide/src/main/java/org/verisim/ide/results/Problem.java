package org.verisim.ide.results;

import java.util.Optional;
import org.verisim.base.Diagnostic;
import org.verisim.syntax.Span;

/**
 * A mistake or a note.
 *
 * @param replacement the text that the user probably meant in place of the span
 */
public record Problem(
    Diagnostic.Severity severity, Span span, String message, Optional<String> replacement) {}
