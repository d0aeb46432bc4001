package org.verisim.api.internal.script.run;

import java.util.List;
import org.verisim.api.internal.generate.Harvest;
import org.verisim.api.internal.series.SeriesResult;

/**
 * What one run of one task made. Both are numbered from 1.
 *
 * @param costs for each model, the value of each cost that the task minimizes or maximizes
 */
public record RunResult(int task, int run, Harvest harvest, List<List<Long>> costs) {
  public SeriesResult series() {
    return harvest.series();
  }
}
