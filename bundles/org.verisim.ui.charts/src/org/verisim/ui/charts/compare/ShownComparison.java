package org.verisim.ui.charts.compare;

import java.util.List;
import org.verisim.realism.compare.SetComparison;

/** What the comparison views show. */
sealed interface ShownComparison {
  ShownComparison NOTHING =
      new Message(
          "No comparison yet",
          "Right-click a folder of generated models and choose Compare with Real Models…");

  /** Why there is no result. */
  record Message(String headline, String advice) implements ShownComparison {}

  /** A result, with what went wrong on the way, such as skipped models. */
  record Result(CompareRequest request, SetComparison comparison, List<String> warnings)
      implements ShownComparison {}
}
