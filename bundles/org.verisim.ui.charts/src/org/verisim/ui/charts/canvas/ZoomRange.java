package org.verisim.ui.charts.canvas;

/** The scales between which a scene is fitted into the room that there is. */
public record ZoomRange(double least, double most) {
  public static final ZoomRange ACTUAL = exactly(1);

  /** Shows all, however small that makes it. */
  public static final ZoomRange FIT = new ZoomRange(0.02, 1.25);

  /** Shows as much as can be read. */
  public static final ZoomRange LEGIBLE = new ZoomRange(0.65, 1.25);

  public static ZoomRange exactly(double scale) {
    double bounded = Math.max(0.05, Math.min(4, scale));
    return new ZoomRange(bounded, bounded);
  }

  double scaleFor(double fitting) {
    return Math.max(least, Math.min(most, fitting));
  }
}
