package org.verisim.charts.draw;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.data.Range;
import org.jfree.data.xy.XYDataset;

/** A plot in which a distance looks the same in every direction, as a map needs. */
final class EqualScalePlot extends XYPlot {
  private static final long serialVersionUID = 1L;

  EqualScalePlot(XYDataset data, ValueAxis x, ValueAxis y, XYItemRenderer renderer) {
    super(data, x, y, renderer);
  }

  /** The first call that knows the data area, and it comes before the axes are drawn. */
  @Override
  public void drawBackground(Graphics2D graphics, Rectangle2D area) {
    Range x = getDomainAxis().getRange();
    Range y = getRangeAxis().getRange();
    double perPixel = Math.max(x.getLength() / area.getWidth(), y.getLength() / area.getHeight());
    getDomainAxis().setRangeAboutValue(x.getCentralValue(), perPixel * area.getWidth());
    getRangeAxis().setRangeAboutValue(y.getCentralValue(), perPixel * area.getHeight());
    super.drawBackground(graphics, area);
  }
}
