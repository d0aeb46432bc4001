package org.verisim.charts.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class CsvExportTest {
  @Test
  void namesStayTextAndNumbersStayNumbers() {
    Chart chart =
        new Chart.Bars(
            "Title",
            "class",
            List.of("a,\"b\"", "=1+1"),
            new Chart.Axis("share", Chart.Scale.LINEAR),
            List.of(new Chart.Series<>("real", List.of(-0.00001, 20.0))));

    assertEquals(
        "chart,series,category,value\r\nTitle,real,\"a,\"\"b\"\"\",-0.00001\r\nTitle,real,'=1+1,20\r\n",
        CsvExport.of(List.of(chart)));
  }
}
