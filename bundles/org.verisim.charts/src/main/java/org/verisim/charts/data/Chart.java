package org.verisim.charts.data;

import java.util.List;

/** The content of one chart. */
public sealed interface Chart {
  String title();

  /** What the numbers along one direction mean, and how they are laid out. */
  record Axis(String title, Scale scale) {}

  /** How an axis spaces and labels its numbers. */
  enum Scale {
    LINEAR,
    /** Linear, with ticks at whole numbers. */
    WHOLE,
    /** Linear; 1 is shown as 100%. */
    PERCENT,
    /** For positive numbers only. */
    LOGARITHMIC
  }

  /** The items of one colour and one entry of the legend. */
  record Series<T>(String name, List<T> items) {}

  /** A point of a curve, in a band from low to high that shows how much it varies. */
  record Step(double x, double y, double low, double high) {
    public static Step at(double x, double y) {
      return new Step(x, y, y, y);
    }
  }

  /** A box from quartile to quartile, with whiskers. NaN leaves it out. */
  record Box(double low, double lowerQuartile, double median, double upperQuartile, double high) {}

  /**
   * A point of a scatter plot.
   *
   * @param target what to open for it, such as a file; may be empty
   */
  record Dot(double x, double y, String label, String target, boolean isMarked) {}

  /** A labelled line across a chart. */
  record Level(String label, double value) {}

  /** Functions; a stepped one keeps its value until its next point, others go there straight. */
  record Curves(String title, Axis x, Axis y, List<Series<Step>> series, boolean isStepped)
      implements Chart {
    public Curves(String title, Axis x, Axis y, List<Series<Step>> series) {
      this(title, x, y, series, true);
    }
  }

  /** For each category, a bar of each series. */
  record Bars(
      String title,
      String categoryTitle,
      List<String> categories,
      Axis values,
      List<Series<Double>> series)
      implements Chart {}

  /** For each category, a box of each series. */
  record Boxes(
      String title,
      String categoryTitle,
      List<String> categories,
      Axis values,
      List<Series<Box>> series,
      List<Level> levels)
      implements Chart {}

  /**
   * Points in a plane whose two directions have one scale.
   *
   * @param markName what the legend calls a marked dot
   */
  record Scatter(String title, Axis x, Axis y, List<Series<Dot>> series, String markName)
      implements Chart {}
}
