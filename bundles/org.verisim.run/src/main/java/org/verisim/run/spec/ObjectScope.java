package org.verisim.run.spec;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;

/** {@code #<Class>}, or {@code #node} if the type is null. */
public record ObjectScope(@Nullable ElementName type, ScopeCount count, Location location)
    implements Serializable {}
