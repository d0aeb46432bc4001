package org.verisim.emf.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.verisim.base.InputException;
import org.verisim.base.Location;

/** A buffer that writes numbers and escaped text as UTF-8, without making strings of them. */
final class ByteSink {
  /** The most that one number or escaped character takes. */
  private static final int SLACK = 24;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int size;

  ByteSink(OutputStream out) {
    this.out = out;
  }

  static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  ByteSink put(char ascii) throws IOException {
    reserve(1);
    buffer[size++] = (byte) ascii;
    return this;
  }

  ByteSink put(byte[] bytes) throws IOException {
    return put(bytes, bytes.length);
  }

  ByteSink put(byte[] bytes, int length) throws IOException {
    reserve(length);
    if (length > buffer.length) {
      out.write(bytes, 0, length);
    } else {
      System.arraycopy(bytes, 0, buffer, size, length);
      size += length;
    }
    return this;
  }

  /** Writes markup, which needs no escaping. */
  ByteSink put(String markup) throws IOException {
    for (int i = copyPlain(markup); i < markup.length(); ) {
      i = encode(markup, i);
    }
    return this;
  }

  ByteSink number(long number) throws IOException {
    if (number < 0) {
      return put(Long.toString(number));
    }
    reserve(SLACK);
    int digits = 1;
    for (long rest = number; rest >= 10; rest /= 10) {
      digits++;
    }
    size += digits;
    long rest = number;
    for (int i = 1; i <= digits; i++, rest /= 10) {
      buffer[size - i] = (byte) ('0' + rest % 10);
    }
    return this;
  }

  /** Writes text that survives in an XML attribute or element, line breaks included. */
  ByteSink xml(String text) throws IOException {
    for (int i = copyPlain(text); i < text.length(); ) {
      char symbol = text.charAt(i);
      String escape =
          switch (symbol) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\n' -> "&#xA;";
            case '\r' -> "&#xD;";
            case '\t' -> "&#x9;";
            default -> null;
          };
      if (escape != null) {
        put(escape);
        i++;
      } else if (symbol < ' ' || symbol >= 0xFFFE) {
        throw unwritable(symbol);
      } else {
        i = encode(text, i);
      }
    }
    return this;
  }

  /** Writes a JSON string with its quotes. */
  ByteSink json(String text) throws IOException {
    put('"');
    for (int i = 0; i < text.length(); ) {
      char symbol = text.charAt(i);
      if (symbol == '"' || symbol == '\\' || symbol == '\n') {
        put('\\').put(symbol == '\n' ? 'n' : symbol);
        i++;
      } else if (symbol < ' ') {
        put(String.format(Locale.ROOT, "\\u%04x", (int) symbol));
        i++;
      } else {
        i = encode(text, i);
      }
    }
    return put('"');
  }

  void flush() throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }

  /** Copies the start of a text that needs no escaping, which is mostly all. Returns its length. */
  private int copyPlain(String text) throws IOException {
    int limit = Math.min(text.length(), buffer.length);
    reserve(limit);
    int length = 0;
    for (; length < limit; length++) {
      char symbol = text.charAt(length);
      if (symbol < ' '
          || symbol > '~'
          || symbol == '&'
          || symbol == '<'
          || symbol == '>'
          || symbol == '"') {
        break;
      }
      buffer[size + length] = (byte) symbol;
    }
    size += length;
    return length;
  }

  /** Writes one character, and returns the index of the next. */
  private int encode(String text, int index) throws IOException {
    char symbol = text.charAt(index);
    if (symbol < 0x80) {
      put(symbol);
      return index + 1;
    }
    int codePoint = text.codePointAt(index);
    if (codePoint == symbol && Character.isSurrogate(symbol)) {
      throw unwritable(symbol);
    }
    put(bytes(Character.toString(codePoint)));
    return index + Character.charCount(codePoint);
  }

  private void reserve(int length) throws IOException {
    if (size + length > buffer.length) {
      flush();
    }
  }

  private static InputException unwritable(char symbol) {
    return new InputException(
        Location.NOWHERE,
        String.format(
            Locale.ROOT,
            "a value holds the character U+%04X, which a model file cannot; remove it from the"
                + " constraint or default that it comes from",
            (int) symbol));
  }
}
