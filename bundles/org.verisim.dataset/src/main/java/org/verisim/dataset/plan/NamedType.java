package org.verisim.dataset.plan;

import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;

/** A reusable type, with the generator that its properties have unless they name another. */
public record NamedType(
    String name, TypeSpec type, @Nullable PlanTerm generator, Location location) {}
