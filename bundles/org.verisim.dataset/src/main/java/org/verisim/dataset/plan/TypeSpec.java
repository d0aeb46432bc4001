package org.verisim.dataset.plan;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;

/**
 * The use of a type.
 *
 * @param name one of {@link CallCatalog#TYPES} or of the plan's named types
 * @param facets such as {@code min} or {@code pattern}; they replace those of a named type
 * @param element of a list or set
 * @param fields of a record
 */
public record TypeSpec(
    String name,
    Map<String, PlanTerm> facets,
    @Nullable TypeSpec element,
    List<PropertySpec> fields,
    Location location) {}
