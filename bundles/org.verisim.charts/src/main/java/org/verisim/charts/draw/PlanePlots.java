package org.verisim.charts.draw;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.DeviationStepRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.verisim.charts.data.Chart;
import org.verisim.charts.data.NumberText;

/** The plots with two numeric axes. Series are keyed by position, since names may repeat. */
record PlanePlots(ChartTheme theme) {
  private static final float[][] DASHES = {{}, {6, 3}, {1.5f, 3}, {8, 3, 1.5f, 3}};

  XYPlot curves(Chart.Curves chart) {
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    DeviationRenderer renderer =
        chart.isStepped()
            ? new DeviationStepRenderer(true, false)
            : new DeviationRenderer(true, false);
    renderer.setAlpha(0.16f);
    renderer.setDefaultToolTipGenerator(
        (unused, series, item) -> describe(chart, chart.series().get(series), item));
    LegendItemCollection legend = new LegendItemCollection();
    for (int i = 0; i < chart.series().size(); i++) {
      YIntervalSeries series = new YIntervalSeries(i);
      chart.series().get(i).items().forEach(s -> series.add(s.x(), s.y(), s.low(), s.high()));
      data.addSeries(series);
      renderer.setSeriesPaint(i, theme.series(i));
      renderer.setSeriesFillPaint(i, theme.series(i));
      renderer.setSeriesStroke(i, line(i));
      Shape sample = new Line2D.Double(-8, 0, 8, 0);
      String name = chart.series().get(i).name();
      legend.add(new LegendItem(name, null, null, null, sample, line(i), theme.series(i)));
    }
    XYPlot plot =
        new XYPlot(data, tight(chart.x()), AxisFactory.numeric(chart.y(), theme), renderer);
    if (chart.y().scale() == Chart.Scale.PERCENT) {
      plot.getRangeAxis().setRange(-0.01, 1.02);
    }
    plot.getDomainAxis().setLowerMargin(0.01);
    plot.getDomainAxis().setUpperMargin(chart.isStepped() ? 0.01 : 0.04);
    return styled(plot, legend);
  }

  XYPlot scatter(Chart.Scatter chart, double markerScale) {
    List<List<Chart.Dot>> groups = new ArrayList<>();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    renderer.setDrawOutlines(false);
    LegendItemCollection legend = new LegendItemCollection();
    AffineTransform growth = AffineTransform.getScaleInstance(markerScale, markerScale);
    List<Chart.Dot> marked = new ArrayList<>();
    for (Chart.Series<Chart.Dot> series : chart.series()) {
      int i = groups.size();
      groups.add(series.items());
      series.items().stream().filter(Chart.Dot::isMarked).forEach(marked::add);
      renderer.setSeriesPaint(i, theme.series(i, 0.7));
      renderer.setSeriesShape(i, growth.createTransformedShape(marker(i)));
      legend.add(new LegendItem(series.name(), null, null, null, marker(i), theme.series(i)));
    }
    if (!marked.isEmpty()) {
      renderer.setSeriesPaint(groups.size(), theme.ink());
      renderer.setSeriesShape(groups.size(), growth.createTransformedShape(star()));
      legend.add(new LegendItem(chart.markName(), null, null, null, star(), theme.ink()));
      groups.add(marked);
    }
    XYSeriesCollection data = new XYSeriesCollection();
    for (List<Chart.Dot> group : groups) {
      XYSeries series = new XYSeries(data.getSeriesCount(), false);
      group.forEach(dot -> series.add(dot.x(), dot.y(), false));
      data.addSeries(series);
    }
    renderer.setDefaultToolTipGenerator(
        (unused, group, item) ->
            groups.get(group).get(item).label()
                + " ("
                + (group < chart.series().size()
                    ? chart.series().get(group).name()
                    : chart.markName())
                + ")");
    renderer.setURLGenerator((unused, group, item) -> groups.get(group).get(item).target());
    return styled(new EqualScalePlot(data, tight(chart.x()), tight(chart.y()), renderer), legend);
  }

  private ValueAxis tight(Chart.Axis axis) {
    ValueAxis result = AxisFactory.numeric(axis, theme);
    if (result instanceof NumberAxis numbers) {
      numbers.setAutoRangeIncludesZero(false);
      numbers.setAutoRangeStickyZero(false);
    }
    return result;
  }

  private XYPlot styled(XYPlot plot, LegendItemCollection legend) {
    plot.setFixedLegendItems(legend);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDomainGridlinePaint(theme.grid());
    plot.setRangeGridlinePaint(theme.grid());
    plot.setDomainGridlineStroke(AxisFactory.HAIRLINE);
    plot.setRangeGridlineStroke(AxisFactory.HAIRLINE);
    return plot;
  }

  private static String describe(Chart.Curves chart, Chart.Series<Chart.Step> series, int item) {
    Chart.Step step = series.items().get(item);
    boolean isShare = chart.y().scale() == Chart.Scale.PERCENT;
    String y = isShare ? NumberText.finePercent(step.y()) : NumberText.brief(step.y());
    return series.name() + ": " + y + " at " + NumberText.brief(step.x());
  }

  private static Stroke line(int series) {
    float[] dashes = DASHES[series % DASHES.length];
    return new BasicStroke(
        1.9f,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.length == 0 ? null : dashes,
        0);
  }

  private static Shape marker(int series) {
    return switch (series % 5) {
      case 0 -> new Ellipse2D.Double(-3, -3, 6, 6);
      case 1 -> ShapeUtils.createUpTriangle(3.4f);
      case 2 -> new Rectangle2D.Double(-2.6, -2.6, 5.2, 5.2);
      case 3 -> ShapeUtils.createDiamond(3.7f);
      default -> ShapeUtils.createDownTriangle(3.4f);
    };
  }

  private static Shape star() {
    Path2D star = new Path2D.Double();
    star.moveTo(0, -7.5);
    for (int corner = 1; corner < 10; corner++) {
      double radius = corner % 2 == 0 ? 7.5 : 3.1;
      star.lineTo(
          radius * Math.sin(corner * Math.PI / 5), -radius * Math.cos(corner * Math.PI / 5));
    }
    star.closePath();
    return star;
  }
}
