package org.verisim.api.internal.like;

import java.io.Serializable;
import org.verisim.vsconfig.task.Guide;

/**
 * How models should resemble their examples.
 *
 * @param representatives the clusters of samples whose medoids the paper's guides climb towards
 * @param allowViolations whether the user's constraints are only a soft goal
 */
public record LikeOptions(Guide guide, int representatives, boolean allowViolations)
    implements Serializable {}
