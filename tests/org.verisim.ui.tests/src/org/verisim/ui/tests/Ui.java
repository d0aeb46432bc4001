package org.verisim.ui.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** The event loop and the screen. */
final class Ui {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private Ui() {}

  /** Runs the event loop until the condition holds. */
  static void await(String what, Callable<Boolean> condition) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    try {
      while (!condition.call()) {
        if (System.nanoTime() - end > 0) {
          capture("failure", Display.getCurrent().getBounds());
          fail("waited in vain for " + what);
        }
        step();
      }
    } catch (Exception e) {
      fail("while waiting for " + what, e);
    }
  }

  /** Handles the events that are waiting. */
  static void settle() {
    pause(Duration.ofMillis(50));
  }

  static void pause(Duration time) {
    long end = System.nanoTime() + time.toNanos();
    while (System.nanoTime() - end < 0) {
      step();
    }
  }

  /** A control and all below it that are of a class, in reading order. */
  static <T> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      for (Control child : parent.getChildren()) {
        found.addAll(all(child, type));
      }
    }
    return found;
  }

  /** Saves target/screenshots/NAME.png: the control as the screen shows it, pop-ups included. */
  static void screenshot(String name, Control control) {
    pause(Duration.ofMillis(500));
    Rectangle area = control instanceof Composite c && c == c.getShell() ? c.getClientArea() : null;
    Display display = control.getDisplay();
    capture(
        name,
        area != null
            ? display.map(control, null, area)
            : display.map(control.getParent(), null, control.getBounds()));
  }

  private static void capture(String name, Rectangle area) {
    Display display = Display.getCurrent();
    Image image = new Image(display, area.width, area.height);
    GC screen = new GC(display);
    screen.copyArea(image, area.x, area.y);
    screen.dispose();
    ImageLoader png = new ImageLoader();
    png.data = new ImageData[] {image.getImageData()};
    image.dispose();
    File folder = new File(System.getProperty("verisim.screenshots"));
    folder.mkdirs();
    png.save(new File(folder, name + ".png").getPath(), SWT.IMAGE_PNG);
  }

  private static void step() {
    if (!Display.getCurrent().readAndDispatch()) {
      LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
    }
  }
}
