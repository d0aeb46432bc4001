package org.verisim.run.spec;

import java.io.Serializable;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Located;

/**
 * What models should resemble, and how.
 *
 * @param examples a sample, a folder of them or a profile; null for nothing
 * @param representatives the clusters of samples whose medoids a climbing guide aims at
 * @param allowViolations whether the user's constraints are only a soft goal
 */
public record RealismSpec(
    @Nullable Located<Path> examples,
    Located<GuideName> guide,
    Located<Integer> representatives,
    boolean allowViolations)
    implements Serializable {}
