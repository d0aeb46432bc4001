package org.verisim.ui.charts.diagram;

import java.awt.BasicStroke;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.verisim.charts.draw.ChartFont;
import org.verisim.charts.draw.ChartTheme;
import org.verisim.charts.draw.Drawable;

/**
 * Paints a diagram as in UML: a containment starts with a diamond, and any other link is a named
 * arrow. A hotspot's target is its object's number.
 */
record DiagramDrawing(LaidOutDiagram diagram, ChartTheme theme) implements Drawable {
  /** The room that the legend needs in the top left corner. */
  static final Dimension LEGEND = new Dimension(330, 20);

  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
  private static final int LINE_HEIGHT = 14;
  private static final int PADDING = 9;
  private static final double CORNER = 6;

  static Dimension sizeOf(ObjectCaption caption) {
    double width = widthOf(caption.className(), ChartFont.bold(12));
    for (String line : caption.lines()) {
      width = Math.max(width, widthOf(line, ChartFont.plain(11)));
    }
    return new Dimension((int) width + 2 * PADDING + 1, 28 + LINE_HEIGHT * caption.lines().size());
  }

  static Dimension sizeOf(String label) {
    return new Dimension((int) widthOf(label, ChartFont.plain(10)) + 1, 11);
  }

  @Override
  public String title() {
    return diagram.title();
  }

  @Override
  public List<Hotspot> paint(Graphics2D graphics, int width, int height) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(theme.background());
    // At a fractional zoom, the last row of pixels lies partly outside.
    graphics.fillRect(0, 0, width + 2, height + 2);
    paintLegend(graphics);
    List<Hotspot> hotspots = new ArrayList<>();
    for (LaidOutDiagram.Arrow arrow : diagram.arrows()) {
      paint(graphics, arrow);
      Point2D end = arrow.route().get(arrow.route().size() - 1);
      Rectangle2D area = new Rectangle2D.Double(end.getX() - 8, end.getY() - 3, 10, 6);
      String text = arrow.label() + ": " + arrow.source() + " → " + arrow.target();
      hotspots.add(new Hotspot(area, text, ""));
    }
    for (LaidOutDiagram.Box box : diagram.boxes()) {
      paint(graphics, box);
      hotspots.add(new Hotspot(box.area(), box.caption().details(), Integer.toString(box.node())));
    }
    return hotspots;
  }

  private void paintLegend(Graphics2D graphics) {
    for (boolean isContainment : new boolean[] {true, false}) {
      int x = isContainment ? 20 : 112;
      List<Point2D> sample = List.of(new Point2D.Double(x, 17), new Point2D.Double(x + 26, 17));
      String meaning = isContainment ? "contains" : "refers to";
      paint(
          graphics,
          new LaidOutDiagram.Arrow(
              "", meaning, "", isContainment, sample, new Rectangle2D.Double(x + 32, 11, 50, 11)));
    }
    if (diagram.boxes().stream().anyMatch(box -> box.hiddenNeighbours() > 0)) {
      paintBadge(graphics, "+n", new Rectangle2D.Double(204, 17, 20, 0));
      graphics.setColor(theme.faintInk());
      graphics.setFont(ChartFont.plain(10));
      graphics.drawString("neighbours left out", 228, 20);
    }
  }

  private void paint(Graphics2D graphics, LaidOutDiagram.Arrow arrow) {
    List<Point2D> route = arrow.route();
    int last = route.size() - 1;
    graphics.setColor(arrow.isContainment() ? theme.faintInk() : theme.series(0));
    graphics.setStroke(new BasicStroke(1));
    graphics.draw(rounded(route));
    Shape tip =
        arrow.isContainment()
            ? tip(route.get(0), route.get(1), 5, 10)
            : tip(route.get(last), route.get(last - 1), 8, 6);
    graphics.fill(tip);
    Rectangle2D label = arrow.labelArea();
    if (!label.isEmpty()) {
      graphics.setFont(ChartFont.plain(10));
      graphics.drawString(arrow.label(), (float) label.getX(), (float) label.getMaxY() - 2);
    }
  }

  private void paint(Graphics2D graphics, LaidOutDiagram.Box box) {
    Rectangle2D area = box.area();
    Shape outline =
        new RoundRectangle2D.Double(
            area.getX(), area.getY(), area.getWidth(), area.getHeight(), 9, 9);
    graphics.setColor(theme.series(box.colour(), 0.16));
    graphics.fill(outline);
    graphics.setColor(theme.series(box.colour()));
    graphics.setStroke(new BasicStroke(1.3f));
    graphics.draw(outline);
    float x = (float) area.getX() + PADDING;
    float y = (float) area.getY() + 18;
    graphics.setColor(theme.ink());
    graphics.setFont(ChartFont.bold(12));
    graphics.drawString(box.caption().className(), x, y);
    graphics.setFont(ChartFont.plain(11));
    for (String line : box.caption().lines()) {
      y += LINE_HEIGHT;
      graphics.drawString(line, x, y);
    }
    if (box.hiddenNeighbours() > 0) {
      paintBadge(graphics, "+" + box.hiddenNeighbours(), area);
    }
  }

  private void paintBadge(Graphics2D graphics, String text, Rectangle2D area) {
    graphics.setFont(ChartFont.bold(9));
    double width = widthOf(text, graphics.getFont()) + 8;
    double x = area.getMaxX() - width - 2;
    graphics.setColor(theme.faintInk());
    graphics.fill(new RoundRectangle2D.Double(x, area.getY() - 7, width, 13, 13, 13));
    graphics.setColor(theme.background());
    graphics.drawString(text, (float) x + 4, (float) area.getY() + 2.7f);
  }

  private static Shape rounded(List<Point2D> route) {
    Path2D path = new Path2D.Double();
    path.moveTo(route.get(0).getX(), route.get(0).getY());
    for (int i = 1; i < route.size() - 1; i++) {
      Point2D bend = route.get(i);
      Point2D before = towards(bend, route.get(i - 1));
      Point2D after = towards(bend, route.get(i + 1));
      path.lineTo(before.getX(), before.getY());
      path.quadTo(bend.getX(), bend.getY(), after.getX(), after.getY());
    }
    path.lineTo(route.get(route.size() - 1).getX(), route.get(route.size() - 1).getY());
    return path;
  }

  private static Point2D towards(Point2D from, Point2D to) {
    double share = Math.min(0.5, CORNER / from.distance(to));
    return new Point2D.Double(
        from.getX() + share * (to.getX() - from.getX()),
        from.getY() + share * (to.getY() - from.getY()));
  }

  /** A kite at the end of a line: widest so far along it, and closing so far along it. */
  private static Shape tip(Point2D end, Point2D along, double widestAt, double closesAt) {
    Path2D kite = new Path2D.Double();
    kite.moveTo(0, 0);
    kite.lineTo(widestAt, 3);
    kite.lineTo(closesAt, 0);
    kite.lineTo(widestAt, -3);
    kite.closePath();
    AffineTransform place = AffineTransform.getTranslateInstance(end.getX(), end.getY());
    place.rotate(along.getX() - end.getX(), along.getY() - end.getY());
    return place.createTransformedShape(kite);
  }

  private static double widthOf(String text, Font font) {
    return font.getStringBounds(text, METRICS).getWidth();
  }
}
