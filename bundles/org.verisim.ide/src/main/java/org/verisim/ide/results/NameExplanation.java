package org.verisim.ide.results;

import java.util.Optional;
import org.verisim.base.Location;
import org.verisim.syntax.TextSpan;

/**
 * What a name means, for a hover and a link.
 *
 * @param title one line, like a declaration
 * @param text plain prose; may be empty
 * @param definition in a file with an absolute path
 */
public record NameExplanation(
    TextSpan span, String title, String text, Optional<Location> definition) {}
