package org.verisim.ui.charts.canvas;

import java.awt.Dimension;
import java.util.List;
import org.verisim.charts.data.Chart;
import org.verisim.charts.data.Csv;
import org.verisim.charts.draw.ChartGrid;
import org.verisim.charts.draw.Drawable;
import org.verisim.charts.draw.Theme;

/** What a canvas shows. Its methods are called off the UI thread. */
public interface Scene {
  Drawable drawable(Theme theme);

  /** Its size in its own units, given the room that there is. It may be larger. */
  Dimension sizeIn(int width, int height);

  String csv();

  /** Charts that fill the room, and scroll rather than get too small. */
  record OfCharts(String title, List<Chart> charts) implements Scene {
    @Override
    public ChartGrid drawable(Theme theme) {
      return new ChartGrid(title, charts, theme);
    }

    @Override
    public Dimension sizeIn(int width, int height) {
      return new Dimension(width, Math.max(height, drawable(Theme.LIGHT).heightFor(width)));
    }

    @Override
    public String csv() {
      return Csv.of(charts);
    }
  }
}
