package org.verisim.charts.data;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The data of a chart or table as RFC 4180 text, one item a row. */
public final class CsvExport {
  private static final Pattern FORMULA = Pattern.compile("^\\s*[=+@-]|^[\t\r]");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",\r\n]");

  private CsvExport() {}

  public static String of(FigureTable table) {
    return table.texts().stream().map(row -> row(row.stream())).collect(Collectors.joining());
  }

  /** Charts of one kind share one header, and a blank line parts the kinds. */
  public static String of(List<Chart> charts) {
    Map<String, String> byHeader = new LinkedHashMap<>();
    charts.forEach(chart -> byHeader.merge(row(header(chart)), body(chart), String::concat));
    return byHeader.entrySet().stream()
        .map(kind -> kind.getKey() + kind.getValue())
        .collect(Collectors.joining("\r\n"));
  }

  private static Stream<String> header(Chart chart) {
    String columns = "label,x,y,marked";
    if (chart instanceof Chart.Curves) {
      columns = "x,y,low,high";
    } else if (chart instanceof Chart.Bars) {
      columns = "category,value";
    } else if (chart instanceof Chart.Boxes) {
      columns = "category,low,lowerQuartile,median,upperQuartile,high";
    }
    return Stream.of(("chart,series," + columns).split(","));
  }

  private static String body(Chart chart) {
    if (chart instanceof Chart.Curves curves) {
      return rows(
          chart,
          curves.series(),
          (step, i) -> List.of(step.x(), step.y(), step.low(), step.high()));
    } else if (chart instanceof Chart.Bars bars) {
      return rows(chart, bars.series(), (value, i) -> List.of(bars.categories().get(i), value));
    } else if (chart instanceof Chart.Boxes boxes) {
      return rows(
          chart,
          boxes.series(),
          (box, i) ->
              List.of(
                  boxes.categories().get(i),
                  box.low(),
                  box.lowerQuartile(),
                  box.median(),
                  box.upperQuartile(),
                  box.high()));
    }
    Chart.Scatter scatter = (Chart.Scatter) chart;
    return rows(
        chart,
        scatter.series(),
        (dot, i) -> List.of(dot.label(), dot.x(), dot.y(), dot.isMarked()));
  }

  private static <T> String rows(
      Chart chart, List<Chart.Series<T>> all, BiFunction<T, Integer, List<?>> fields) {
    StringBuilder text = new StringBuilder();
    for (Chart.Series<T> series : all) {
      for (int i = 0; i < series.items().size(); i++) {
        List<?> rest = fields.apply(series.items().get(i), i);
        text.append(row(Stream.concat(Stream.of(chart.title(), series.name()), rest.stream())));
      }
    }
    return text.toString();
  }

  private static String row(Stream<?> fields) {
    return fields.map(CsvExport::field).collect(Collectors.joining(",", "", "\r\n"));
  }

  private static String field(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number)
          ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
          : "";
    }
    // A spreadsheet would run a name that begins like a formula.
    String text = FORMULA.matcher(value.toString()).find() ? "'" + value : value.toString();
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
