package org.verisim.edgelist.read;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;

/**
 * Splits the lines of an edge or adjacency list. Plain lines are split in place; any other goes the
 * slow way, through a {@link FieldRow}, which gives the same names.
 */
final class EdgeScanner {
  private static final int SAMPLE = 200;
  private static final int MAX_QUOTED_LINES = 200;
  private static final Pattern SEPARATOR_HINT = Pattern.compile("\"?sep=(.)\"?[,;\t]*");
  private static final Pattern ANY_SEPARATOR = Pattern.compile("[ \t,;|]");

  private final EdgeFile file;
  private final LineCursor lines;
  private final NameSink sink;
  private final Progress progress;
  private final EdgeListLayout layout;
  private final boolean[] plain = new boolean[256];
  private final Set<String> told = new HashSet<>();
  private List<String> header = List.of();

  EdgeScanner(EdgeFile file, LineCursor lines, NameSink sink, Progress progress)
      throws IOException {
    this.file = file;
    this.lines = lines;
    this.sink = sink;
    this.progress = progress;
    layout = recognise(file, lines);
    for (int c = '!'; c <= '~'; c++) {
      plain[c] = layout.numeric() ? Character.isDigit(c) : "\"#%,;|".indexOf(c) < 0;
    }
    plain[layout.separator() & 0xff] = false;
  }

  private static EdgeListLayout recognise(EdgeFile file, LineCursor lines) throws IOException {
    List<String> sample = lines.peek(SAMPLE);
    while (!sample.isEmpty() && FieldRow.isIdle(sample.get(0))) {
      for (long idle = sample.stream().takeWhile(FieldRow::isIdle).count(); idle > 0; idle--) {
        lines.next();
        requireText(lines);
      }
      sample = lines.peek(SAMPLE);
    }
    Matcher hint = SEPARATOR_HINT.matcher(sample.isEmpty() ? "" : sample.get(0));
    if (hint.matches() && lines.next()) {
      char separator = hint.group(1).charAt(0);
      return recognise(
          new EdgeFile(file.path(), separator, file.header(), file.adjacency()), lines);
    }
    return EdgeListLayout.of(sample.stream().filter(line -> !FieldRow.isIdle(line)).toList(), file);
  }

  void scan() throws IOException {
    for (int left = layout.preamble(); left > 0 && lines.next(); ) {
      if (!FieldRow.isIdle(lines.text())) {
        header = FieldRow.split(lines.text(), layout.separator()).fields();
        String what = --left > 0 ? "a title" : "the header";
        note(what, "took " + FieldRow.show(lines.text()) + " for " + what + ", not for an edge");
      }
    }
    if (layout.doubtful()) {
      warn(
          "header",
          "took the first line for an edge, though it shares no node with the next ones; if it is a header, start it with #");
    }
    boolean simple = !file.adjacency() && layout.source() == 0 && layout.target() == 1;
    // The slow way knows a header that is repeated, as in files that were joined.
    int repeat = header.isEmpty() ? -1 : String.join(" ", header).length();
    while (lines.next()) {
      boolean mayRepeat = !layout.numeric() && lines.to() - lines.from() == repeat;
      if (!simple || mayRepeat || !splitPlain(lines.buffer(), lines.from(), lines.to())) {
        splitAny();
      }
    }
  }

  private boolean splitPlain(byte[] text, int from, int to) {
    int middle = endOfName(text, from, to);
    if (middle == from || middle == to || text[middle] != layout.separator() || text[from] == '/') {
      return false;
    }
    int end = endOfName(text, middle + 1, to);
    if (end == middle + 1 || (end < to && !isPlainRest(text, end, to))) {
      return false;
    }
    sink.edge(text, from, middle, middle + 1, end);
    return true;
  }

  private int endOfName(byte[] text, int from, int to) {
    int at = from;
    while (at < to && plain[text[at] & 0xff]) {
      at++;
    }
    return at;
  }

  private boolean isPlainRest(byte[] text, int from, int to) {
    for (int at = from; at < to; at++) {
      if (text[at] == '"' || text[at] == 0) {
        return false;
      }
    }
    return text[from] == layout.separator() && layout.columns() > 2 && told.contains("columns");
  }

  private void splitAny() throws IOException {
    requireText(lines);
    String line = lines.text();
    if (FieldRow.isIdle(line)) {
      return;
    }
    Location start = lines.location();
    FieldRow row = FieldRow.split(line, layout.separator());
    for (int joined = 0; row.open(); joined++) {
      if (joined == MAX_QUOTED_LINES || row.size() < 2 || !lines.next()) {
        throw new InputException(
            start, "a quote is not closed; close it, and keep a name on one line");
      }
      line += "\n" + lines.text();
      row = FieldRow.split(line, layout.separator());
    }
    if (layout.separator() == '\t' && layout.numeric() && layout.source() == 0) {
      FieldRow loose = FieldRow.split(line, FieldRow.BLANKS);
      row = loose.isNumber(0) && loose.isNumber(1) && !line.startsWith("\t") ? loose : row;
    }
    if (row.size() == 0 || row.fields().equals(header)) {
      return;
    }
    if (file.adjacency()) {
      neighbours(row);
    } else if (row.size() == 1 && layout.source() == 0) {
      throw lone(row, line);
    } else {
      edge(row, line);
    }
  }

  private void neighbours(FieldRow row) {
    String source = row.get(0).replaceFirst("(?<=.):$", "");
    sink.node(source);
    row.fields().stream()
        .skip(1)
        .filter(target -> !target.isEmpty())
        .forEach(target -> sink.edge(source, target));
  }

  /** A name alone is as likely a line that was cut short as a node without edges. */
  private InputException lone(FieldRow row, String line) {
    if (!row.quoted() && ANY_SEPARATOR.matcher(line.trim()).find()) {
      return malformed(line, "is not an edge");
    }
    return new InputException(
        lines.location(),
        FieldRow.show(line)
            + " is not an edge; add its target, or, if lines may name nodes without edges, give the file the extension .adj");
  }

  private void edge(FieldRow row, String line) {
    String source = row.get(layout.source());
    String target = row.get(layout.target());
    if (source.isEmpty() || target.isEmpty()) {
      throw malformed(line, source.isEmpty() ? "has no source" : "has no target");
    }
    if (layout.numeric() && !(row.isNumber(layout.source()) && row.isNumber(layout.target()))) {
      if (row.size() != layout.columns()) {
        throw malformed(line, "is not an edge");
      }
      warn(
          "word",
          FieldRow.show(line) + " has a node that is not a number, unlike the lines around it");
    }
    boolean ragged = row.size() > layout.columns() && !row.get(2).startsWith("{");
    if (ragged
        && layout.separator() == FieldRow.BLANKS
        && !layout.numeric()
        && !row.get(2).matches("[-+.,\\deE]+")) {
      throw new InputException(
          lines.location(),
          FieldRow.show(line)
              + " has more fields than the first edge; put quotes around names that hold a space,"
              + " or, if it lists several targets, give the file the extension .adj");
    } else if (ragged) {
      warn(
          "ragged",
          "this line has more fields than the first edge, and only two are read; if it"
              + " lists several targets, give the file the extension .adj");
    } else if (row.size() > 2) {
      note("columns", "columns other than the source and the target are left out");
    }
    sink.edge(source, target);
  }

  private static void requireText(LineCursor lines) {
    if (lines.text().indexOf(0) >= 0) {
      throw new InputException(lines.location(), "this is not text; check the name of the file");
    }
  }

  private InputException malformed(String line, String what) {
    return new InputException(
        lines.location(),
        "%s %s; write a source and a target with %s between them, or start the line with #"
            .formatted(FieldRow.show(line), what, layout.separatorName()));
  }

  private void note(String kind, String text) {
    if (told.add(kind)) {
      progress.report(Diagnostic.note(lines.location(), text));
    }
  }

  private void warn(String kind, String text) {
    if (told.add(kind)) {
      progress.report(Diagnostic.warning(lines.location(), text));
    }
  }
}
