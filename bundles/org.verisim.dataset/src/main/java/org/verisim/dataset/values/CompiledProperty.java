package org.verisim.dataset.values;

import org.verisim.dataset.plan.PropertySpec;
import org.verisim.dataset.types.PropertyType;

/** A compiled property. Its key starts its random streams. */
public record CompiledProperty(
    PropertySpec property, PropertyType type, long key, CompiledGenerator values) {}
