package org.verisim.ui.charts.canvas;

import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.verisim.charts.draw.ChartTheme;
import org.verisim.charts.draw.Drawable.Hotspot;
import org.verisim.charts.draw.RasterImage;

/** One finished picture of a scene. It is made on any thread, then used on the UI thread. */
final class RenderedFrame {
  /** Keeps a large diagram at a high zoom within about 100 MB. */
  private static final double MOST_PIXELS = 25e6;

  /** All that decides how a picture looks. */
  record Request(
      CanvasScene scene,
      ChartTheme theme,
      ZoomRange zoom,
      int width,
      int height,
      int scrollBarWidth) {
    RenderedFrame paint() {
      Dimension size = scene.sizeIn(width, height);
      if (size.height > height) {
        size = scene.sizeIn(Math.max(1, width - scrollBarWidth), height);
      }
      return new RenderedFrame(this, size);
    }
  }

  private final CanvasScene scene;
  private final ChartTheme theme;
  private final Dimension size;
  private final double scale;
  // SWT publishes the screen's density in this property alone.
  private final int density = Integer.getInteger("org.eclipse.swt.internal.deviceZoom", 100);
  private final RasterImage picture;
  private final ImageData pixels;
  private Optional<Image> image = Optional.empty();

  private RenderedFrame(Request request, Dimension size) {
    this.size = size;
    scene = request.scene();
    theme = request.theme();
    double fitting =
        Math.min(request.width() / size.getWidth(), request.height() / size.getHeight());
    double affordable = Math.sqrt(MOST_PIXELS / size.width / size.height) * 100 / density;
    scale = Math.min(request.zoom().scaleFor(fitting), affordable);
    picture = RasterImage.of(scene.drawable(theme), size.width, size.height, scale * density / 100);
    pixels = pixelsOf(picture.image());
  }

  CanvasScene scene() {
    return scene;
  }

  ChartTheme theme() {
    return theme;
  }

  /** In the scene's units. */
  Dimension size() {
    return size;
  }

  double scale() {
    return scale;
  }

  /** In the screen's units. */
  Point extent() {
    return new Point(pixels.width * 100 / density, pixels.height * 100 / density);
  }

  List<Hotspot> hotspots() {
    return picture.hotspots();
  }

  Optional<Hotspot> hotspotAt(int x, int y) {
    return picture.hotspotAt(x / scale, y / scale);
  }

  Image image(Display display) {
    if (image.isEmpty()) {
      image = Optional.of(new Image(display, (ImageDataProvider) this::pixelsAt));
    }
    return image.get();
  }

  void dispose() {
    image.ifPresent(Image::dispose);
  }

  private ImageData pixelsAt(int wanted) {
    return wanted == density
        ? pixels
        : pixels.scaledTo(
            Math.max(1, pixels.width * wanted / density),
            Math.max(1, pixels.height * wanted / density));
  }

  private static ImageData pixelsOf(BufferedImage source) {
    int width = source.getWidth();
    ImageData data =
        new ImageData(width, source.getHeight(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    int[] row = new int[width];
    for (int y = 0; y < source.getHeight(); y++) {
      source.getRaster().getDataElements(0, y, width, 1, row);
      data.setPixels(0, y, width, row, 0);
    }
    return data;
  }
}
