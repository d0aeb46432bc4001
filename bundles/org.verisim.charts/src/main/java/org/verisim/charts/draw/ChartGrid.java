package org.verisim.charts.draw;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.verisim.charts.data.Chart;

/** At least one chart, side by side in as many columns as the width allows. */
public record ChartGrid(String title, List<Chart> charts, ChartTheme theme) implements Drawable {
  private static final int LEAST_WIDTH = 300;

  /** The least height at which the charts are legible. */
  public int heightFor(int width) {
    int cellWidth = Math.min(LEAST_WIDTH, width / columns(width));
    return rows(width)
        * charts.stream()
            .mapToInt(chart -> new ChartDrawing(chart, theme).heightFor(cellWidth))
            .max()
            .orElse(0);
  }

  @Override
  public List<Hotspot> paint(Graphics2D graphics, int width, int height) {
    graphics.setColor(theme.background());
    graphics.fillRect(0, 0, width, height);
    int columns = columns(width);
    int cellWidth = width / columns;
    int cellHeight = height / rows(width);
    List<Hotspot> hotspots = new ArrayList<>();
    for (int i = 0; i < charts.size(); i++) {
      int x = i % columns * cellWidth;
      int y = i / columns * cellHeight;
      Graphics2D cell = (Graphics2D) graphics.create(x, y, cellWidth, cellHeight);
      for (Hotspot spot :
          new ChartDrawing(charts.get(i), theme).paint(cell, cellWidth, cellHeight)) {
        Rectangle2D area = spot.area().getBounds2D();
        area.setRect(x + area.getX(), y + area.getY(), area.getWidth(), area.getHeight());
        hotspots.add(new Hotspot(area, spot.text(), spot.target()));
      }
      cell.dispose();
    }
    return hotspots;
  }

  private int columns(int width) {
    return Math.max(1, Math.min(charts.size(), width / LEAST_WIDTH));
  }

  private int rows(int width) {
    return (charts.size() + columns(width) - 1) / columns(width);
  }
}
