package org.verisim.values.dictionary;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.TextFiles;

/**
 * Reads a dictionary: a value on each line, and perhaps a weight after a tab, semicolon or comma. A
 * file that looks like a table in any other form is refused, lest whole rows pass for values.
 */
public final class DictionaryFile {
  private static final List<String> SEPARATORS = List.of("\t", ";", ",");
  private static final String QUOTED = "\"(?:[^\"]++|\"\")*+\"";
  private static final Pattern ONE_CELL = Pattern.compile(QUOTED + "|[^\\t;,]*");
  private static final Pattern NO_DATA = Pattern.compile("[\\s;,]*|# .*|sep=.");

  /** A value with its weight, and the line that gives them. */
  public record Entry(String value, double weight, Location location) {}

  private record Line(String value, Location location) {}

  private DictionaryFile() {}

  /** A fault of the file as a whole is told at the place that names it. */
  public static List<Entry> read(Path file, Location namedAt, Progress progress) {
    List<Line> lines = lines(file, namedAt, progress);
    boolean table = file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.[ct]sv");
    // In plain text, a value may happen to end with a comma and a number.
    Optional<Pattern> row =
        SEPARATORS.stream()
            .filter(
                separator ->
                    countRows(lines, separator, progress) >= (table ? 1 : (lines.size() + 1) / 2))
            .findFirst()
            .map(DictionaryFile::row);
    List<Entry> entries = new ArrayList<>();
    for (Line line : lines) {
      progress.poll(entries.size());
      if (row.isEmpty()) {
        require(
            !table || ONE_CELL.matcher(line.value()).matches(),
            line.location(),
            "this line is neither one value nor a value and a weight; keep just those two columns, or put the value in quotes");
        entries.add(new Entry(unquoted(line.value()), 1, line.location()));
        continue;
      }
      Matcher cells = row.get().matcher(line.value());
      if (cells.matches() && !cells.group(1).isBlank()) {
        entries.add(
            new Entry(
                unquoted(cells.group(1)),
                ValueWeights.checked(Double.parseDouble(cells.group(2)), line.location()),
                line.location()));
      } else {
        boolean header =
            line.equals(lines.get(0))
                && line.value().matches(".*[\\t;,][\\s\"]*\\p{L}[^\\t;,]*[\\t;,]*");
        require(
            header,
            line.location(),
            "this line is not a value and a weight, as others are; end it with a number such as 1200.5, and quote a value that holds the separator");
      }
    }
    ValueWeights.requireSome(entries.stream().mapToDouble(Entry::weight).sum(), namedAt);
    return entries;
  }

  private static long countRows(List<Line> lines, String separator, Progress progress) {
    Pattern form = row(separator);
    return IntStream.range(0, lines.size())
        .peek(progress::poll)
        .mapToObj(i -> lines.get(i).value())
        .filter(line -> line.contains(separator) && form.matcher(line).matches())
        .count();
  }

  private static Pattern row(String separator) {
    return Pattern.compile(
        "(%s|[^%s]*) *%2$s *\"?([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\"?[ %2$s]*"
            .formatted(QUOTED, separator));
  }

  private static List<Line> lines(Path file, Location namedAt, Progress progress) {
    List<String> all;
    try {
      all = TextFiles.read(file).lines().toList();
    } catch (InputException unreadable) {
      throw new InputException(namedAt, String.valueOf(unreadable.getMessage()));
    }
    String place = file.toString();
    return IntStream.range(0, all.size())
        .peek(progress::poll)
        .filter(i -> !NO_DATA.matcher(all.get(i)).matches())
        .mapToObj(i -> new Line(all.get(i).strip(), new Location(place, i + 1, 0)))
        .toList();
  }

  private static String unquoted(String cell) {
    String text = cell.strip();
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text;
  }

  private static void require(boolean condition, Location location, String complaint) {
    if (!condition) {
      throw new InputException(location, complaint);
    }
  }
}
