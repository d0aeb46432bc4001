package org.verisim.ui.charts.canvas;

/** The scales between which a scene is fitted into the room that there is. */
public record Zoom(double least, double most) {
  public static final Zoom ACTUAL = exactly(1);

  /** Shows all, however small that makes it. */
  public static final Zoom FIT = new Zoom(0.02, 1.25);

  /** Shows as much as can be read. */
  public static final Zoom LEGIBLE = new Zoom(0.65, 1.25);

  public static Zoom exactly(double scale) {
    double bounded = Math.max(0.05, Math.min(4, scale));
    return new Zoom(bounded, bounded);
  }

  double scaleFor(double fitting) {
    return Math.max(least, Math.min(most, fitting));
  }
}
