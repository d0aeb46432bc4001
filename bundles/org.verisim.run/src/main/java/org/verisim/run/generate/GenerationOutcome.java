package org.verisim.run.generate;

import java.util.List;
import org.verisim.run.coverage.UncoveredElement;
import org.verisim.run.series.SeriesResult;

/**
 * What a generation gave.
 *
 * @param violated the constraints that its models break on purpose, one in each model
 * @param gaps what occurs in none of them
 */
public record GenerationOutcome(
    SeriesResult series, List<String> violated, List<UncoveredElement> gaps) {}
