package org.verisim.ide.results;

import java.util.Optional;
import org.verisim.base.Location;
import org.verisim.syntax.Span;

/**
 * What a name means, for a hover and a link.
 *
 * @param title one line, like a declaration
 * @param text plain prose; may be empty
 * @param definition in a file with an absolute path
 */
public record Explanation(Span span, String title, String text, Optional<Location> definition) {}
