package org.verisim.ide.results;

import org.verisim.syntax.TextSpan;

/**
 * A proposal.
 *
 * @param detail a few words to show beside the label; may be empty
 * @param help a longer text; may be empty
 * @param replaced what has been typed of it
 */
public record CompletionProposal(
    String label, TextKind kind, String detail, String help, TextSpan replaced, String insertion) {}
