package org.verisim.charts.draw;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;

/** A drawing as pixels. Its hotspots are in the drawing's own units, whatever the zoom. */
public record RasterImage(BufferedImage image, List<Drawable.Hotspot> hotspots) {
  private static final int REACH = 3;

  /** Paints with so many pixels for each unit. */
  public static RasterImage of(Drawable drawable, int width, int height, double zoom) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, Math.round(width * zoom)),
            (int) Math.max(1, Math.round(height * zoom)),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.scale(zoom, zoom);
      graphics.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      return new RasterImage(image, drawable.paint(graphics, width, height));
    } finally {
      graphics.dispose();
    }
  }

  /** The hotspot at or close to a point; of several, the one whose centre is nearest. */
  public Optional<Drawable.Hotspot> hotspotAt(double x, double y) {
    Rectangle2D reach = new Rectangle2D.Double(x - REACH, y - REACH, 2 * REACH, 2 * REACH);
    return hotspots.stream()
        .filter(spot -> spot.area().intersects(reach))
        .min(
            Comparator.comparingDouble(
                spot -> Math.hypot(spot.area().getCenterX() - x, spot.area().getCenterY() - y)));
  }

  public void writePng(OutputStream out) throws IOException {
    ImageIO.write(image, "png", out);
  }
}
