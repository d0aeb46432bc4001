package org.verisim.charts.draw;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.verisim.charts.data.Chart;

/** A chart in a theme. It keeps no state, so any thread may paint it. */
public record ChartDrawing(Chart chart, ChartTheme theme) implements Drawable {
  private static final int FRAME_HEIGHT = 110;
  private static final int ROOMY_WIDTH = 600;

  @Override
  public String title() {
    return chart.title();
  }

  /** The height at which it looks best. Bars need room for each category. */
  public int heightFor(int width) {
    if (chart instanceof Chart.Bars bars) {
      return FRAME_HEIGHT + bars.categories().size() * (10 + 9 * bars.series().size());
    }
    return Math.min(width * 9 / 10, 340);
  }

  @Override
  public List<Hotspot> paint(Graphics2D graphics, int width, int height) {
    ChartRenderingInfo info = new ChartRenderingInfo();
    framed(plot(width)).draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
    List<Hotspot> hotspots = new ArrayList<>();
    for (int i = 0; i < info.getEntityCollection().getEntityCount(); i++) {
      ChartEntity entity = info.getEntityCollection().getEntity(i);
      if (entity.getToolTipText() != null) {
        String target = Objects.requireNonNullElse(entity.getURLText(), "");
        hotspots.add(new Hotspot(entity.getArea().getBounds2D(), entity.getToolTipText(), target));
      }
    }
    return hotspots;
  }

  private Plot plot(int width) {
    if (chart instanceof Chart.Curves curves) {
      return new PlanePlots(theme).curves(curves);
    } else if (chart instanceof Chart.Scatter scatter) {
      return new PlanePlots(theme).scatter(scatter, width > ROOMY_WIDTH ? 1.4 : 1);
    } else if (chart instanceof Chart.Bars bars) {
      return new CategoryPlots(theme).bars(bars);
    }
    return new CategoryPlots(theme).boxes((Chart.Boxes) chart);
  }

  private JFreeChart framed(Plot plot) {
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setInsets(new RectangleInsets(4, 0, 0, 10));
    JFreeChart framed = new JFreeChart(null, null, plot, false);
    framed.setBackgroundPaint(theme.background());
    framed.setPadding(new RectangleInsets(8, 8, 4, 4));
    framed.setTextAntiAlias(true);

    TextTitle title = new TextTitle(chart.title(), ChartFont.bold(13));
    title.setPaint(theme.ink());
    title.setHorizontalAlignment(HorizontalAlignment.LEFT);
    title.setTextAlignment(HorizontalAlignment.LEFT);
    title.setPadding(0, 2, 2, 0);
    framed.setTitle(title);

    LegendTitle legend = new LegendTitle(plot);
    legend.setPosition(RectangleEdge.TOP);
    legend.setHorizontalAlignment(HorizontalAlignment.LEFT);
    legend.setFrame(BlockBorder.NONE);
    legend.setItemFont(ChartFont.plain(11));
    legend.setItemPaint(theme.ink());
    legend.setItemLabelPadding(new RectangleInsets(2, 2, 2, 10));
    framed.addLegend(legend);
    return framed;
  }
}
