package org.verisim.charts.data;

import java.util.ArrayList;
import java.util.List;

/** Figures as people read them. The first column names the rows. */
public record FigureTable(String title, List<String> header, List<List<Cell>> rows) {

  /**
   * One entry.
   *
   * @param standsOut whether it marks a shortcoming
   */
  public record Cell(String text, boolean standsOut) {
    public static Cell of(String text) {
      return new Cell(text, false);
    }
  }

  /** The header and the rows as text alone. */
  public List<List<String>> texts() {
    List<List<String>> texts = new ArrayList<>(List.of(header));
    rows.forEach(row -> texts.add(row.stream().map(Cell::text).toList()));
    return texts;
  }

  /** The table in aligned columns, for a terminal. An entry that stands out has an asterisk. */
  public String toPlainText() {
    List<List<Cell>> lines = new ArrayList<>(List.of(header.stream().map(Cell::of).toList()));
    lines.addAll(rows);
    int[] widths = new int[header.size()];
    for (List<Cell> line : lines) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], line.get(column).text().length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<Cell> line : lines) {
      StringBuilder row = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        Cell cell = line.get(column);
        String padding = " ".repeat(widths[column] - cell.text().length());
        row.append(column == 0 ? cell.text() + padding : "  " + padding + cell.text());
        row.append(cell.standsOut() ? '*' : ' ');
      }
      text.append(row.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
