package org.verisim.ui.charts.canvas;

import java.awt.Dimension;
import java.util.List;
import org.verisim.charts.data.Chart;
import org.verisim.charts.data.CsvExport;
import org.verisim.charts.draw.ChartGrid;
import org.verisim.charts.draw.ChartTheme;
import org.verisim.charts.draw.Drawable;

/** What a canvas shows. Its methods are called off the UI thread. */
public interface CanvasScene {
  Drawable drawable(ChartTheme theme);

  /** Its size in its own units, given the room that there is. It may be larger. */
  Dimension sizeIn(int width, int height);

  String csv();

  /** Charts that fill the room, and scroll rather than get too small. */
  record OfCharts(String title, List<Chart> charts) implements CanvasScene {
    @Override
    public ChartGrid drawable(ChartTheme theme) {
      return new ChartGrid(title, charts, theme);
    }

    @Override
    public Dimension sizeIn(int width, int height) {
      return new Dimension(width, Math.max(height, drawable(ChartTheme.LIGHT).heightFor(width)));
    }

    @Override
    public String csv() {
      return CsvExport.of(charts);
    }
  }
}
