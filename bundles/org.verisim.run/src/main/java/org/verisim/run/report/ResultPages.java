package org.verisim.run.report;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.verisim.base.Progress;
import org.verisim.charts.page.ReportPage;

/**
 * The way from a result of the API to its page, for the views. A method on the results would
 * promise {@link ReportPage} for ever.
 */
public final class ResultPages {
  private static final Map<Object, Function<Progress, ReportPage>> PAGES =
      Collections.synchronizedMap(new WeakHashMap<>());

  private ResultPages() {}

  /** The function must not refer to the result, or that is never collected. */
  public static void attach(Object result, Function<Progress, ReportPage> page) {
    PAGES.put(result, page);
  }

  /** The page of a comparison of digraphs, a knowledge graph or a dataset. */
  public static ReportPage of(Object result, Progress progress) {
    return Objects.requireNonNull(PAGES.get(result), "this result has no page").apply(progress);
  }
}
