package org.verisim.charts.draw;

import java.awt.BasicStroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.BoxAndWhiskerRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.statistics.BoxAndWhiskerItem;
import org.jfree.data.statistics.DefaultBoxAndWhiskerCategoryDataset;
import org.verisim.charts.data.Chart;
import org.verisim.charts.data.NumberText;

/** The plots with an axis of categories. */
record CategoryPlots(ChartTheme theme) {
  /** A category is known by its position, since names may repeat. */
  private record Category(int index, String name) implements Comparable<Category> {
    @Override
    public int compareTo(Category other) {
      return Integer.compare(index, other.index);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  CategoryPlot bars(Chart.Bars chart) {
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    BarRenderer renderer = new BarRenderer();
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setShadowVisible(false);
    renderer.setItemMargin(0.04);
    renderer.setMaximumBarWidth(0.08);
    boolean isShare = chart.values().scale() == Chart.Scale.PERCENT;
    renderer.setDefaultToolTipGenerator(
        (unused, row, column) -> {
          double value = chart.series().get(row).items().get(column);
          String text = isShare ? NumberText.finePercent(value) : NumberText.brief(value);
          return chart.categories().get(column)
              + ", "
              + chart.series().get(row).name()
              + ": "
              + text;
        });
    for (int row = 0; row < chart.series().size(); row++) {
      renderer.setSeriesPaint(row, theme.series(row));
      for (int column = 0; column < chart.categories().size(); column++) {
        Category category = new Category(column, chart.categories().get(column));
        data.addValue(chart.series().get(row).items().get(column), Integer.valueOf(row), category);
      }
    }
    CategoryPlot plot = plot(chart.categoryTitle(), chart.values(), legend(chart.series()));
    plot.setDataset(data);
    plot.setRenderer(renderer);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    plot.getDomainAxis().setLowerMargin(0.01);
    plot.getDomainAxis().setUpperMargin(0.01);
    plot.getDomainAxis().setCategoryMargin(0.3);
    plot.getDomainAxis().setCategoryLabelPositionOffset(8);
    plot.getDomainAxis().setMaximumCategoryLabelWidthRatio(0.5f);
    return plot;
  }

  CategoryPlot boxes(Chart.Boxes chart) {
    DefaultBoxAndWhiskerCategoryDataset data = new DefaultBoxAndWhiskerCategoryDataset();
    BoxAndWhiskerRenderer renderer = new BoxAndWhiskerRenderer();
    renderer.setMeanVisible(false);
    renderer.setArtifactPaint(theme.ink());
    renderer.setUseOutlinePaintForWhiskers(true);
    renderer.setWhiskerWidth(0.4);
    renderer.setMaximumBarWidth(0.1);
    renderer.setItemMargin(0.25);
    renderer.setDefaultToolTipGenerator(
        (unused, row, column) -> describe(chart.series().get(row), column));
    double highest = chart.levels().stream().mapToDouble(Chart.Level::value).max().orElse(0);
    for (int row = 0; row < chart.series().size(); row++) {
      renderer.setSeriesPaint(row, theme.series(row, 0.45));
      renderer.setSeriesOutlinePaint(row, theme.series(row));
      renderer.setSeriesOutlineStroke(row, new BasicStroke(1.3f));
      for (int column = 0; column < chart.categories().size(); column++) {
        Chart.Box box = chart.series().get(row).items().get(column);
        data.add(item(box), row, new Category(column, chart.categories().get(column)));
        highest = box.high() > highest ? box.high() : highest;
      }
    }
    CategoryPlot plot = plot(chart.categoryTitle(), chart.values(), legend(chart.series()));
    plot.setDataset(data);
    plot.setRenderer(renderer);
    plot.getRangeAxis().setRange(Range.expand(new Range(0, highest > 0 ? highest : 1), 0.02, 0.05));
    plot.getDomainAxis().setMaximumCategoryLabelLines(2);
    chart.levels().forEach(level -> addLevel(plot, level));
    return plot;
  }

  private void addLevel(CategoryPlot plot, Chart.Level level) {
    BasicStroke dashed =
        new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0);
    plot.addRangeMarker(new ValueMarker(level.value(), theme.faintInk(), dashed), Layer.BACKGROUND);
    var sample = new Line2D.Double(-7, 0, 7, 0);
    plot.getFixedLegendItems()
        .add(new LegendItem(level.label(), null, null, null, sample, dashed, theme.faintInk()));
  }

  private CategoryPlot plot(String categoryTitle, Chart.Axis values, LegendItemCollection legend) {
    CategoryPlot plot = new CategoryPlot();
    plot.setDomainAxis(AxisFactory.categories(categoryTitle, theme));
    plot.setRangeAxis(AxisFactory.numeric(values, theme));
    plot.setFixedLegendItems(legend);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setRangeGridlinePaint(theme.grid());
    plot.setRangeGridlineStroke(AxisFactory.HAIRLINE);
    return plot;
  }

  private LegendItemCollection legend(List<? extends Chart.Series<?>> series) {
    LegendItemCollection legend = new LegendItemCollection();
    Rectangle2D swatch = new Rectangle2D.Double(-4.5, -4.5, 9, 9);
    for (int i = 0; i < series.size(); i++) {
      legend.add(new LegendItem(series.get(i).name(), null, null, null, swatch, theme.series(i)));
    }
    return legend;
  }

  private static BoxAndWhiskerItem item(Chart.Box box) {
    if (Double.isNaN(box.median())) {
      return new BoxAndWhiskerItem(null, null, null, null, null, null, null, null, List.of());
    }
    double low = box.low();
    double high = box.high();
    return new BoxAndWhiskerItem(
        box.median(),
        box.median(),
        box.lowerQuartile(),
        box.upperQuartile(),
        low,
        high,
        low,
        high,
        List.of());
  }

  private static String describe(Chart.Series<Chart.Box> series, int column) {
    Chart.Box box = series.items().get(column);
    return "%s: median %s, middle half from %s to %s"
        .formatted(
            series.name(),
            NumberText.brief(box.median()),
            NumberText.brief(box.lowerQuartile()),
            NumberText.brief(box.upperQuartile()));
  }
}
