package org.verisim.ui.charts.diagram;

import java.awt.Dimension;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.verisim.charts.data.CsvExport;
import org.verisim.charts.data.FigureTable;
import org.verisim.charts.draw.ChartTheme;
import org.verisim.charts.draw.Drawable;
import org.verisim.ui.charts.canvas.CanvasScene;

/** A model's boxes and arrows, laid out. */
record LaidOutDiagram(String title, Dimension size, List<Box> boxes, List<Arrow> arrows)
    implements CanvasScene {

  /**
   * An object.
   *
   * @param colour the same for all objects of a class
   */
  record Box(int node, ObjectCaption caption, int colour, int hiddenNeighbours, Rectangle2D area) {}

  /**
   * A link.
   *
   * @param labelArea empty for a containment, whose name would only clutter the tree
   */
  record Arrow(
      String source,
      String label,
      String target,
      boolean isContainment,
      List<Point2D> route,
      Rectangle2D labelArea) {}

  @Override
  public Drawable drawable(ChartTheme theme) {
    return new DiagramDrawing(this, theme);
  }

  @Override
  public Dimension sizeIn(int width, int height) {
    return size;
  }

  @Override
  public String csv() {
    List<List<FigureTable.Cell>> rows =
        arrows.stream()
            .map(arrow -> Stream.of(arrow.source(), arrow.label(), arrow.target()))
            .map(texts -> texts.map(FigureTable.Cell::of).toList())
            .toList();
    return CsvExport.of(new FigureTable(title, List.of("source", "reference", "target"), rows));
  }
}
