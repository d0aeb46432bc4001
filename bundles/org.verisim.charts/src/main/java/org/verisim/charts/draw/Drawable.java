package org.verisim.charts.draw;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Something that paints itself at any size, for the screen, a PNG or an SVG alike. */
public interface Drawable {
  /**
   * A place that has something to say when it is pointed at.
   *
   * @param target what to open for it; may be empty
   */
  record Hotspot(Rectangle2D area, String text, String target) {}

  /** What it is called, for those who cannot see it. */
  String title();

  /** Paints from the origin, and returns the hotspots, the topmost last. */
  List<Hotspot> paint(Graphics2D graphics, int width, int height);
}
