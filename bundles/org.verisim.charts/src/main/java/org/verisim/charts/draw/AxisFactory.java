package org.verisim.charts.draw;

import java.awt.BasicStroke;
import java.awt.Stroke;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleInsets;
import org.verisim.charts.data.Chart;

/** Quiet axes with few, round ticks, labelled the same in every locale. */
final class AxisFactory {
  static final Stroke HAIRLINE = new BasicStroke(1);

  private AxisFactory() {}

  static ValueAxis numeric(Chart.Axis axis, ChartTheme theme) {
    ValueAxis result;
    if (axis.scale() == Chart.Scale.LOGARITHMIC) {
      LogAxis logarithmic = new LogarithmicAxis(axis.title());
      logarithmic.setNumberFormatOverride(format("#,##0.######"));
      logarithmic.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
      result = logarithmic;
    } else {
      result = new NumberAxis(axis.title());
      result.setStandardTickUnits(roundTicks(axis.scale()));
    }
    result.setAutoRangeMinimumSize(axis.scale() == Chart.Scale.WHOLE ? 1 : 0.01);
    style(result, theme);
    return result;
  }

  static CategoryAxis categories(String title, ChartTheme theme) {
    CategoryAxis axis = new CategoryAxis(title);
    style(axis, theme);
    axis.setTickLabelPaint(theme.ink());
    return axis;
  }

  private static void style(Axis axis, ChartTheme theme) {
    axis.setLabelFont(ChartFont.plain(11));
    axis.setLabelPaint(theme.faintInk());
    axis.setTickLabelFont(ChartFont.plain(11));
    axis.setTickLabelPaint(theme.faintInk());
    axis.setAxisLineVisible(false);
    axis.setTickMarksVisible(false);
    // JFreeChart packs in as many ticks as fit, so their margins set the spacing.
    axis.setTickLabelInsets(
        axis instanceof ValueAxis
            ? new RectangleInsets(6, 3, 6, 3)
            : new RectangleInsets(2, 4, 2, 4));
  }

  private static TickUnits roundTicks(Chart.Scale scale) {
    DecimalFormat format = format(scale == Chart.Scale.PERCENT ? "0.####%" : "#,##0.######");
    TickUnits units = new TickUnits();
    for (int exponent = scale == Chart.Scale.WHOLE ? 0 : -6; exponent < 13; exponent++) {
      for (int digit : new int[] {1, 2, 5}) {
        units.add(new NumberTickUnit(digit * Math.pow(10, exponent), format));
      }
    }
    return units;
  }

  private static DecimalFormat format(String pattern) {
    return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT));
  }
}
