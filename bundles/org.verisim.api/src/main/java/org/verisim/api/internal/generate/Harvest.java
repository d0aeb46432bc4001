package org.verisim.api.internal.generate;

import java.util.List;
import org.verisim.api.internal.coverage.Gap;
import org.verisim.api.internal.series.SeriesResult;

/**
 * What a generation gave.
 *
 * @param violated the constraints that its models break on purpose, one in each model
 * @param gaps what occurs in none of them
 */
public record Harvest(SeriesResult series, List<String> violated, List<Gap> gaps) {}
