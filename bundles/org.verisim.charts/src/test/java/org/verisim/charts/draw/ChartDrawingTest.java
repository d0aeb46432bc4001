package org.verisim.charts.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.verisim.charts.data.Chart;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ChartDrawingTest {
  private static final Chart.Axis AXIS = new Chart.Axis("axis", Chart.Scale.LINEAR);

  @Test
  void aMapKeepsOneScaleAndKnowsWhatIsUnderThePointer() {
    RasterImage picture =
        RasterImage.of(map("real", dot(0, 0, "a"), dot(1, 0, "b"), dot(0, 1, "c")), 800, 300, 2);
    List<Rectangle2D> areas = picture.hotspots().stream().map(Drawable.Hotspot::area).toList();

    assertEquals(1600, picture.image().getWidth());
    assertEquals(
        areas.get(1).getX() - areas.get(0).getX(), areas.get(0).getY() - areas.get(2).getY(), 1);
    assertEquals(
        "b.xmi",
        picture
            .hotspotAt(areas.get(1).getCenterX(), areas.get(1).getCenterY())
            .orElseThrow()
            .target());
    assertTrue(picture.hotspotAt(0, 0).isEmpty());
  }

  @Test
  void svgIsWellFormedWhateverTheNames() throws Exception {
    String svg = SvgImage.of(map("<b>&\u0001", dot(0, 0, "</title>")), 400, 300, "p");

    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));

    assertEquals(
        "</title> (<b>&\uFFFD)", document.getElementsByTagName("title").item(0).getTextContent());
  }

  @Test
  void logarithmicAxesSpacePowersEvenly() {
    Chart.Axis axis = new Chart.Axis("axis", Chart.Scale.LOGARITHMIC);
    List<Chart.Dot> dots = List.of(dot(1, 1, "a"), dot(10, 10, "b"), dot(100, 100, "c"));
    List<Chart.Step> steps = dots.stream().map(dot -> Chart.Step.at(dot.x(), dot.y())).toList();
    Chart chart =
        new Chart.Curves("Curves", axis, axis, List.of(new Chart.Series<>("real", steps)));

    double[] xs =
        RasterImage.of(new ChartDrawing(chart, ChartTheme.DARK), 400, 300, 1).hotspots().stream()
            .mapToDouble(spot -> spot.area().getCenterX())
            .toArray();

    assertEquals(xs[1] - xs[0], xs[2] - xs[1], 1);
  }

  @Test
  void onlyANarrowLogarithmicAxisHasTicksBetweenThePowers() {
    assertTrue(curveUpTo(8).contains(">5</text"));
    assertFalse(curveUpTo(8000).contains(">5</text"));
  }

  private static String curveUpTo(double end) {
    Chart.Axis axis = new Chart.Axis("axis", Chart.Scale.LOGARITHMIC);
    List<Chart.Step> steps = List.of(Chart.Step.at(1, 1), Chart.Step.at(end, end));
    Chart chart = new Chart.Curves("Curve", axis, axis, List.of(new Chart.Series<>("real", steps)));
    return SvgImage.of(new ChartDrawing(chart, ChartTheme.LIGHT), 400, 300, "p");
  }

  @Test
  void sevenSeriesHaveSevenColours() {
    assertEquals(7, IntStream.range(0, 20).mapToObj(ChartTheme.LIGHT::series).distinct().count());
  }

  private static Chart.Dot dot(double x, double y, String label) {
    return new Chart.Dot(x, y, label, label + ".xmi", false);
  }

  private static ChartDrawing map(String name, Chart.Dot... dots) {
    return new ChartDrawing(
        new Chart.Scatter(
            "Map", AXIS, AXIS, List.of(new Chart.Series<>(name, List.of(dots))), "marked"),
        ChartTheme.LIGHT);
  }
}
