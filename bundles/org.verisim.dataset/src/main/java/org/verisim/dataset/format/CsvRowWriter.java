package org.verisim.dataset.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.files.ByteWriter;
import org.verisim.base.files.TextEscaping;

/**
 * Writes RFC 4180 rows as UTF-8. A missing value is an empty cell, and an empty string is a pair of
 * quotes. Numbers and dates are written without making strings of them, as that is most of a run.
 */
final class CsvRowWriter {
  private static final String FORMULA_STARTS = "=+-@\t\r\n\uff1d\uff0b\uff0d\uff20";
  private static final TextEscaping IN_QUOTES =
      new TextEscaping(symbol -> symbol == '"' ? "\"\"" : null);

  private final ByteWriter out;
  private final boolean guard;

  /** With the guard, a string that a spreadsheet would run gets an apostrophe before it. */
  CsvRowWriter(OutputStream out, boolean guard) {
    this.out = new ByteWriter(out);
    this.guard = guard;
  }

  /** Writes the names of the columns, which stands in for a row. */
  void header(List<String> names) throws IOException {
    for (int i = 0; i < names.size(); i++) {
      out.put(i == 0 ? "" : ",");
      value(names.get(i));
    }
    endRow();
  }

  void startRow(long id) throws IOException {
    out.number(id);
  }

  void cell(long number) throws IOException {
    out.put(',').number(number);
  }

  /** Adds a value of any column type. */
  void cell(@Nullable Object value) throws IOException {
    out.put(',');
    if (value != null) {
      value(value);
    }
  }

  void endRow() throws IOException {
    out.put('\r').put('\n');
  }

  void flush() throws IOException {
    out.flush();
  }

  private void value(Object value) throws IOException {
    if (value instanceof String text) {
      boolean runs = guard && !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
      text(runs ? "'" + text : text);
    } else if (value instanceof Long number) {
      out.number(number);
    } else if (value instanceof LocalDate date) {
      date(date);
    } else if (value instanceof Instant instant) {
      LocalDateTime time = LocalDateTime.ofEpochSecond(instant.getEpochSecond(), 0, ZoneOffset.UTC);
      date(time.toLocalDate());
      out.put('T').digits(time.getHour(), 2).put(':').digits(time.getMinute(), 2);
      out.put(':').digits(time.getSecond(), 2).put('Z');
    } else {
      text(ValueText.of(value));
    }
  }

  private void date(LocalDate date) throws IOException {
    out.digits(date.getYear(), 4).put('-').digits(date.getMonthValue(), 2);
    out.put('-').digits(date.getDayOfMonth(), 2);
  }

  private void text(String text) throws IOException {
    byte[] encoded = text.getBytes(UTF_8);
    boolean quoted = encoded.length == 0;
    for (byte b : encoded) {
      // Spreadsheets in some countries also part cells at semicolons or tabs.
      quoted |=
          b <= ';' && (b == ',' || b == '"' || b == '\n' || b == '\r' || b == ';' || b == '\t');
    }
    if (quoted) {
      out.quoted(text, IN_QUOTES);
    } else {
      out.put(encoded);
    }
  }
}
