package org.verisim.dataset.values;

import org.verisim.dataset.plan.Property;
import org.verisim.dataset.types.Type;

/** A compiled property. Its key starts its random streams. */
public record Field(Property property, Type type, long key, Values values) {}
