package org.verisim.dataset.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes RFC 4180 rows as UTF-8. A missing value is an empty cell, and an empty string is a pair of
 * quotes. Numbers, dates and plain text go straight into the buffer, as that is most of a run.
 */
public final class CsvRowWriter {
  private static final int FLUSH_AT = 1 << 16;
  private static final int WIDEST_NUMBER = 24;
  private static final String FORMULA_STARTS = "=+-@\t\r\n\uff1d\uff0b\uff0d\uff20";

  /** The digits of 00 to 99. */
  private static final byte[] PAIRS =
      IntStream.range(100, 200)
          .mapToObj(number -> Integer.toString(number).substring(1))
          .collect(Collectors.joining())
          .getBytes(UTF_8);

  private final OutputStream out;
  private final boolean guard;
  private byte[] bytes = new byte[2 * FLUSH_AT];
  private int size;

  /** With the guard, a string that a spreadsheet would run gets an apostrophe before it. */
  public CsvRowWriter(OutputStream out, boolean guard) {
    this.out = out;
    this.guard = guard;
  }

  public void cell(long number) {
    reserve(WIDEST_NUMBER);
    if (number < 0) {
      plain(Long.toString(number));
      return;
    }
    int width = 1;
    for (long bound = 10; width < 19 && number >= bound; bound *= 10) {
      width++;
    }
    digits(number, width, ',');
  }

  /** Adds a value of any column type. */
  public void cell(@Nullable Object value) {
    if (value instanceof String text) {
      boolean runs = guard && !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
      text(runs ? "'" + text : text);
    } else if (value instanceof Long number) {
      cell(number.longValue());
    } else if (value instanceof LocalDate date) {
      date(date, ',');
    } else if (value instanceof Instant instant) {
      LocalDateTime time = LocalDateTime.ofEpochSecond(instant.getEpochSecond(), 0, ZoneOffset.UTC);
      date(time.toLocalDate(), 'T');
      digits(time.getHour(), 2, ':');
      digits(time.getMinute(), 2, ':');
      digits(time.getSecond(), 2, 'Z');
      bytes[size++] = ',';
    } else if (value == null) {
      plain("");
    } else {
      text(ValueText.of(value));
    }
  }

  /** Ends a row of at least one cell. */
  public void endRow() throws IOException {
    reserve(1);
    bytes[size - 1] = '\r';
    bytes[size++] = '\n';
    if (size >= FLUSH_AT) {
      flush();
    }
  }

  /** Passes on the finished rows. */
  public void flush() throws IOException {
    out.write(bytes, 0, size);
    size = 0;
  }

  private void date(LocalDate date, char end) {
    reserve(WIDEST_NUMBER);
    digits(date.getYear(), 4, '-');
    digits(date.getMonthValue(), 2, '-');
    digits(date.getDayOfMonth(), 2, end);
  }

  private void digits(long number, int width, char end) {
    long rest = number;
    byte[] to = bytes;
    int first = size;
    int at = first + width;
    to[at] = (byte) end;
    size = at + 1;
    for (; at - 2 >= first; at -= 2) {
      long hundreds = rest / 100;
      int pair = 2 * (int) (rest - 100 * hundreds);
      to[at - 2] = PAIRS[pair];
      to[at - 1] = PAIRS[pair + 1];
      rest = hundreds;
    }
    if (at > first) {
      to[first] = (byte) ('0' + rest);
    }
  }

  private void text(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    boolean quoted = encoded.length == 0;
    for (byte b : encoded) {
      // Spreadsheets in some countries also part cells at semicolons or tabs.
      quoted |=
          b <= ';' && (b == ',' || b == '"' || b == '\n' || b == '\r' || b == ';' || b == '\t');
    }
    if (quoted) {
      plain('"' + text.replace("\"", "\"\"") + '"');
    } else {
      append(encoded);
    }
  }

  private void plain(String text) {
    append(text.getBytes(UTF_8));
  }

  private void append(byte[] encoded) {
    reserve(encoded.length + 1);
    System.arraycopy(encoded, 0, bytes, size, encoded.length);
    size += encoded.length;
    bytes[size++] = ',';
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (size + more));
    }
  }
}
