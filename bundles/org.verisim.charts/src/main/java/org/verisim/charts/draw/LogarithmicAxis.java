package org.verisim.charts.draw;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** Has ticks at powers of ten and, where those are too few to read a value by, at 2 and 5 too. */
final class LogarithmicAxis extends LogAxis {
  private static final long serialVersionUID = 1L;
  private static final double WIDE_RATIO = 100;

  LogarithmicAxis(String title) {
    super(title);
  }

  @Override
  public List<?> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    if (getLowerBound() <= 0 || getUpperBound() / getLowerBound() >= WIDE_RATIO) {
      return super.refreshTicks(graphics, state, area, edge);
    }
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    List<NumberTick> ticks = new ArrayList<>();
    double power = Math.pow(10, Math.floor(Math.log10(getLowerBound())));
    for (int factor : new int[] {1, 2, 5, 10, 20, 50, 100, 200, 500}) {
      double value = factor * power;
      if (getRange().contains(value)) {
        String label = getNumberFormatOverride().format(value);
        ticks.add(new NumberTick(value, label, anchor, TextAnchor.CENTER, 0));
      }
    }
    return ticks;
  }
}
