package org.verisim.run.report;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.charts.page.ReportPage;

/**
 * The way from a result of the API to its page. A public method on the results would promise {@link
 * ReportPage} for ever, so the API's package lends its access through a subclass that it keeps to
 * itself.
 */
public abstract class Pages {
  private static final String LENDER = "org.verisim.api.ResultPages";
  private static volatile @Nullable Pages lent;

  protected Pages() {}

  /** The page of a comparison of digraphs, a knowledge graph or a dataset. */
  public static ReportPage of(Object result, Progress progress) {
    try {
      Class.forName(LENDER);
    } catch (ClassNotFoundException missing) {
      throw new IllegalStateException(missing);
    }
    return Objects.requireNonNull(lent).pageOf(result, progress);
  }

  protected static void lend(Pages access) {
    lent = access;
  }

  protected abstract ReportPage pageOf(Object result, Progress progress);
}
