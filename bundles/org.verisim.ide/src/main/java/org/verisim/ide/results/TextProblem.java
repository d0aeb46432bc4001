package org.verisim.ide.results;

import java.util.Optional;
import org.verisim.base.Diagnostic;
import org.verisim.syntax.TextSpan;

/**
 * A mistake or a note.
 *
 * @param replacement the text that the user probably meant in place of the span
 */
public record TextProblem(
    Diagnostic.Severity severity, TextSpan span, String message, Optional<String> replacement) {}
