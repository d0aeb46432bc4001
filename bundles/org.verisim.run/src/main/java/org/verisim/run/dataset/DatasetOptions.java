package org.verisim.run.dataset;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.dataset.engine.PartEngine;

/**
 * How a plan is run.
 *
 * @param format a name that {@code Formats} knows
 * @param guard whether CSV cells are kept from running as formulas
 * @param jars those with the user's own generators
 */
public record DatasetOptions(
    String format,
    boolean guard,
    List<Path> jars,
    @Nullable Path report,
    PartEngine engine,
    UserCodeLoader userCode) {}
