package org.verisim.ui.charts.canvas;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.verisim.charts.draw.ChartTheme;
import org.verisim.charts.draw.Drawable.Hotspot;

/**
 * Shows a scene, which is painted in the background whenever it, the room or the zoom changes.
 * Pointing at a hotspot names it at once, and dragging scrolls.
 */
public final class SceneCanvas extends ScrolledComposite {
  private static final int RESIZE_DELAY_MILLIS = 80;

  private final NoticeArea notice;
  private final Canvas canvas;
  private final LatestWork painting;
  private @Nullable CanvasScene scene;
  private Optional<RenderedFrame> frame = Optional.empty();
  private ZoomRange zoom = ZoomRange.ACTUAL;
  private Optional<Hotspot> hovered = Optional.empty();
  private Point pointer = new Point(0, 0);
  private String highlighted = "";
  private String toReveal = "";

  public SceneCanvas(NoticeArea notice) {
    super(notice, SWT.H_SCROLL | SWT.V_SCROLL);
    this.notice = notice;
    painting = new LatestWork("Drawing", this, failure -> say("This cannot be drawn", failure));
    canvas = new Canvas(this, SWT.DOUBLE_BUFFERED);
    setContent(canvas);
    setExpandHorizontal(true);
    setExpandVertical(true);
    getVerticalBar().setIncrement(24);
    getHorizontalBar().setIncrement(24);
    canvas.addListener(SWT.Paint, event -> frame.ifPresent(shown -> paint(event.gc, shown)));
    canvas.addListener(SWT.MouseMove, this::moved);
    canvas.addListener(SWT.MouseExit, event -> hover(Optional.empty()));
    canvas.addListener(SWT.MouseDown, event -> pointer = new Point(event.x, event.y));
    // A canvas takes the focus only if it listens to keys.
    canvas.addListener(SWT.KeyDown, this::scrollByKey);
    notice.addListener(SWT.Resize, event -> render(RESIZE_DELAY_MILLIS));
    addDisposeListener(event -> replace(Optional.empty()));
  }

  public void show(CanvasScene shown) {
    scene = shown;
    render(0);
  }

  /** Shows a notice in place of any scene. */
  public void say(String headline, String whatToDo) {
    scene = null;
    painting.cancel();
    replace(Optional.empty());
    notice.say(headline, whatToDo);
  }

  /** The ways to save the picture on show, at the size that it has. */
  public List<ExportFormat> exports() {
    return frame.map(shown -> ExportFormat.of(shown.scene(), shown.size())).orElse(List.of());
  }

  /** The hotspots on show; none until the latest scene has been painted. */
  public List<Hotspot> hotspots() {
    return frame.filter(shown -> !painting.isBusy()).map(RenderedFrame::hotspots).orElse(List.of());
  }

  public Optional<Hotspot> hovered() {
    return hovered;
  }

  /** The zoom in effect, where 1 is the actual size. */
  public double scale() {
    return frame.map(RenderedFrame::scale).orElse(1.0);
  }

  public void zoom(ZoomRange wanted) {
    zoom = wanted;
    render(0);
  }

  /** Rings the hotspots that have this target. */
  public void highlight(String target) {
    highlighted = target;
    canvas.redraw();
  }

  /** Scrolls the next picture so that the hotspot with this target is in the middle. */
  public void revealNext(String target) {
    toReveal = target;
  }

  /**
   * Passes on the target of a hotspot that gets a mouse event of this type from the main button.
   */
  public void onTarget(int eventType, Consumer<String> listener) {
    canvas.addListener(
        eventType,
        event ->
            hotspotAt(event)
                .map(Hotspot::target)
                .filter(target -> event.button == 1 && !target.isEmpty())
                .ifPresent(listener));
  }

  /** Where a hotspot lies on the inner canvas, which is the {@link #getContent content}. */
  public Rectangle boundsOf(Hotspot hotspot) {
    Rectangle2D area = hotspot.area();
    Point corner = corner();
    double scale = scale();
    return new Rectangle(
        corner.x + (int) Math.round(area.getX() * scale),
        corner.y + (int) Math.round(area.getY() * scale),
        (int) Math.round(area.getWidth() * scale),
        (int) Math.round(area.getHeight() * scale));
  }

  private void render(int delayMillis) {
    CanvasScene wanted = scene;
    Rectangle room = notice.getClientArea();
    if (wanted == null || room.isEmpty()) {
      return;
    }
    RenderedFrame.Request request =
        new RenderedFrame.Request(
            wanted, theme(), zoom, room.width, room.height, getVerticalBar().getSize().x);
    painting.start(delayMillis, progress -> request.paint(), this::arrived);
  }

  private void arrived(RenderedFrame next) {
    Rectangle view = getClientArea();
    Point origin = getOrigin();
    Point corner = corner();
    double growth = next.scale() / scale();
    double x = (origin.x + view.width / 2.0 - corner.x) * growth;
    double y = (origin.y + view.height / 2.0 - corner.y) * growth;
    replace(Optional.of(next));
    setMinSize(next.extent());
    notice.reveal(this);
    for (Hotspot spot : next.hotspots()) {
      if (!toReveal.isEmpty() && spot.target().equals(toReveal)) {
        x = boundsOf(spot).x + boundsOf(spot).width / 2.0;
        y = boundsOf(spot).y + boundsOf(spot).height / 2.0;
      }
    }
    toReveal = "";
    setOrigin((int) Math.round(x - view.width / 2.0), (int) Math.round(y - view.height / 2.0));
    canvas.redraw();
  }

  private void replace(Optional<RenderedFrame> next) {
    frame.ifPresent(RenderedFrame::dispose);
    frame = next;
    hovered = Optional.empty();
  }

  private ChartTheme theme() {
    // Style sheets set the widgets' colours, not the system's.
    return notice.getBackground().getRGB().getHSB()[2] < 0.5 ? ChartTheme.DARK : ChartTheme.LIGHT;
  }

  /** A picture that is smaller than the canvas lies in its middle. */
  private Point corner() {
    Point room = canvas.getSize();
    Point extent = frame.map(RenderedFrame::extent).orElse(room);
    return new Point(Math.max(0, room.x - extent.x) / 2, Math.max(0, room.y - extent.y) / 2);
  }

  private Optional<Hotspot> hotspotAt(Event event) {
    Point corner = corner();
    return frame.flatMap(shown -> shown.hotspotAt(event.x - corner.x, event.y - corner.y));
  }

  private void moved(Event event) {
    if ((event.stateMask & SWT.BUTTON1) != 0) {
      Point origin = getOrigin();
      setOrigin(origin.x + pointer.x - event.x, origin.y + pointer.y - event.y);
    } else {
      hover(hotspotAt(event));
    }
  }

  private void scrollByKey(Event event) {
    Point origin = getOrigin();
    int step = getVerticalBar().getIncrement();
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> setOrigin(origin.x - step, origin.y);
      case SWT.ARROW_RIGHT -> setOrigin(origin.x + step, origin.y);
      case SWT.ARROW_UP -> setOrigin(origin.x, origin.y - step);
      case SWT.ARROW_DOWN -> setOrigin(origin.x, origin.y + step);
      default -> {}
    }
  }

  private void hover(Optional<Hotspot> hotspot) {
    if (!hotspot.equals(hovered)) {
      hovered = hotspot;
      boolean opens = hotspot.filter(spot -> !spot.target().isEmpty()).isPresent();
      canvas.setCursor(opens ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
      canvas.redraw();
    }
  }

  private void paint(GC gc, RenderedFrame shown) {
    Color paper = color(shown.theme().background());
    Color ink = color(shown.theme().ink());
    gc.setBackground(paper);
    gc.fillRectangle(canvas.getClientArea());
    gc.drawImage(shown.image(getDisplay()), corner().x, corner().y);
    gc.setAntialias(SWT.ON);
    gc.setForeground(ink);
    gc.setLineWidth(2);
    for (Hotspot spot : shown.hotspots()) {
      boolean isChosen = spot.target().equals(highlighted) || hovered.equals(Optional.of(spot));
      if (isChosen && !spot.target().isEmpty()) {
        Rectangle box = boundsOf(spot);
        gc.drawRoundRectangle(box.x - 4, box.y - 4, box.width + 8, box.height + 8, 14, 14);
      }
    }
    gc.setBackground(ink);
    gc.setForeground(paper);
    hovered.ifPresent(spot -> paintLabel(gc, spot));
  }

  /** Below the hotspot, or above it where that keeps the label in sight. */
  private void paintLabel(GC gc, Hotspot spot) {
    Point text = gc.textExtent(spot.text());
    int width = text.x + 14;
    int height = text.y + 8;
    Rectangle box = boundsOf(spot);
    Point origin = getOrigin();
    Rectangle view = getClientArea();
    int x = Math.max(origin.x, Math.min(box.x + box.width / 2, origin.x + view.width - width - 2));
    int below = box.y + box.height + 10;
    int y =
        below + height <= origin.y + view.height ? below : Math.max(origin.y, box.y - height - 10);
    gc.fillRoundRectangle(x, y, width, height, 8, 8);
    gc.drawText(spot.text(), x + 7, y + 4, true);
  }

  private static Color color(java.awt.Color color) {
    return new Color(color.getRed(), color.getGreen(), color.getBlue());
  }
}
