package org.verisim.edgelist.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.text.Normalizer.Form.NFC;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/**
 * A line split into trimmed and unquoted fields, without the empty ones at its end.
 *
 * @param quoted whether the first field was in quotes
 * @param open whether the line ends within quotes
 */
record FieldRow(List<String> fields, boolean quoted, boolean open) {
  /** Stands for any run of spaces and tabs. */
  static final char BLANKS = ' ';

  /** In UTF-8: the no-break space, the zero-width space and the byte-order mark. */
  private static final List<String> INVISIBLE =
      List.of("\u00c2\u00a0", "\u00e2\u0080\u008b", "\u00ef\u00bb\u00bf");

  /** Whether a line is blank, a comment, or the fence of a pasted code block. */
  static boolean isIdle(String line) {
    String text = trim(line);
    return text.isEmpty()
        || text.startsWith("#")
        || text.startsWith("%")
        || text.startsWith("//")
        || text.startsWith("```");
  }

  static FieldRow split(String line, char separator) {
    List<String> fields = new ArrayList<>();
    boolean quoted = false;
    for (int at = 0; at < line.length(); at++) {
      while (at < line.length() && isPadding(line.charAt(at), separator)) {
        at++;
      }
      StringBuilder inQuotes = new StringBuilder();
      if (line.startsWith("\"", at)) {
        quoted |= fields.isEmpty();
        at = unquote(line, at + 1, inQuotes);
        if (at < 0) {
          return new FieldRow(fields, quoted, true);
        }
      }
      int start = at;
      while (at < line.length() && !separates(line.charAt(at), separator) && !isRemark(line, at)) {
        at++;
      }
      fields.add(composed(trim(inQuotes.append(line, start, at).toString())));
      if (at < line.length() && isRemark(line, at)) {
        break;
      }
    }
    while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    return new FieldRow(fields, quoted, false);
  }

  int size() {
    return fields.size();
  }

  /** A field, which is empty beyond the last. */
  String get(int column) {
    return column < fields.size() ? fields.get(column) : "";
  }

  boolean isNumber(int column) {
    String field = get(column);
    for (int i = field.length() > 1 && field.charAt(0) == '-' ? 1 : 0; i < field.length(); i++) {
      if (!isDigit(field.charAt(i))) {
        return false;
      }
    }
    return !field.isEmpty();
  }

  /** Text of the file in quotes, for a message. */
  static String show(String bytes) {
    String text = NodeNames.decode(bytes.getBytes(ISO_8859_1)).replaceAll("\\p{Cntrl}", " ");
    return "'" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "'";
  }

  /** Returns the place after the closing quote, or -1. */
  private static int unquote(String line, int start, StringBuilder field) {
    for (int at = start; at < line.length(); at++) {
      if (line.charAt(at) == '"' && !line.startsWith("\"", ++at)) {
        return at;
      }
      field.append(line.charAt(at));
    }
    return -1;
  }

  /** A comment at the end of a line, as opposed to a name such as "Track #5". */
  private static boolean isRemark(String line, int at) {
    if (line.charAt(at) != '#' || at == 0 || line.charAt(at - 1) > ' ') {
      return false;
    }
    return at + 1 == line.length()
        || line.charAt(at + 1) == ' '
        || line.substring(0, at).chars().noneMatch(Character::isLetter);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean separates(char c, char separator) {
    return c == separator || (separator == BLANKS && c == '\t');
  }

  private static boolean isPadding(char c, char separator) {
    return c == ' ' || (c == '\t' && separator != '\t');
  }

  /** An accent may be stored apart from its letter, and the name is the same. */
  private static String composed(String field) {
    byte[] bytes = field.getBytes(ISO_8859_1);
    String text = new String(bytes, UTF_8);
    if (text.length() == bytes.length
        || Normalizer.isNormalized(text, NFC)
        || !NodeNames.isUtf8(bytes)) {
      return field;
    }
    return new String(Normalizer.normalize(text, NFC).getBytes(UTF_8), ISO_8859_1);
  }

  private static String trim(String field) {
    String text = field.trim();
    for (String mark : INVISIBLE) {
      if (text.startsWith(mark) || text.endsWith(mark)) {
        int from = text.startsWith(mark) ? mark.length() : 0;
        return trim(text.substring(from, text.length() - (from > 0 ? 0 : mark.length())));
      }
    }
    return text;
  }
}
