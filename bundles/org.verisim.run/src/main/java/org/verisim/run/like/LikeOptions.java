package org.verisim.run.like;

import java.io.Serializable;
import org.verisim.vsconfig.task.GuideName;

/**
 * How models should resemble their examples.
 *
 * @param representatives the clusters of samples whose medoids the paper's guides climb towards
 * @param allowViolations whether the user's constraints are only a soft goal
 */
public record LikeOptions(GuideName guide, int representatives, boolean allowViolations)
    implements Serializable {}
