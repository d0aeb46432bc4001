package org.verisim.run.spec;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * An attribute whose values in the partial model are placeholders, to be chosen anew.
 *
 * @param attribute without a member, all attributes of the class
 * @param value the placeholder; null if every value is one
 */
public record IgnoredAttribute(ElementName attribute, @Nullable String value)
    implements Serializable {}
