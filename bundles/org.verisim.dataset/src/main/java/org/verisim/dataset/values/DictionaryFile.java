package org.verisim.dataset.values;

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
import org.verisim.base.files.TextFiles;
import org.verisim.dataset.plan.PlanJson;
import org.verisim.dataset.plan.PlanTerm;
import org.verisim.dataset.types.CallArguments;
import org.verisim.dataset.types.CallArguments.Weighted;
import org.verisim.dataset.types.PlanFaults;

/**
 * Reads a dictionary: a value on each line, and perhaps a weight after a tab, semicolon or comma. A
 * file that looks like a table in any other form is refused, lest whole rows pass for values.
 */
final class DictionaryFile {
  private static final List<String> SEPARATORS = List.of("\t", ";", ",");
  private static final String QUOTED = "\"(?:[^\"]++|\"\")*+\"";
  private static final Pattern ONE_CELL = Pattern.compile(QUOTED + "|[^\\t;,]*");
  private static final Pattern NO_DATA = Pattern.compile("[\\s;,]*|# .*|sep=.");

  private DictionaryFile() {}

  static List<Weighted> read(PlanTerm.Text name) {
    Path file = PlanJson.path(name);
    List<PlanTerm.Text> lines = lines(file, name);
    boolean table = file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.[ct]sv");
    // In plain text, a value may happen to end with a comma and a number.
    Optional<Pattern> row =
        SEPARATORS.stream()
            .map(DictionaryFile::row)
            .filter(
                form ->
                    lines.stream().filter(line -> form.matcher(line.value()).matches()).count()
                        >= (table ? 1 : (lines.size() + 1) / 2))
            .findFirst();
    List<Weighted> entries = new ArrayList<>();
    for (PlanTerm.Text line : lines) {
      if (row.isEmpty()) {
        PlanFaults.require(
            !table || ONE_CELL.matcher(line.value()).matches(),
            line.location(),
            "this line is neither one value nor a value and a weight; keep just those two columns, or put the value in quotes");
        entries.add(new Weighted(unquoted(line.value(), line), 1));
        continue;
      }
      Matcher cells = row.get().matcher(line.value());
      if (cells.matches() && !cells.group(1).isBlank()) {
        entries.add(
            new Weighted(
                unquoted(cells.group(1), line),
                CallArguments.weight(Double.parseDouble(cells.group(2)), line.location())));
      } else {
        boolean header =
            line.equals(lines.get(0))
                && line.value().matches(".*[\\t;,][\\s\"]*\\p{L}[^\\t;,]*[\\t;,]*");
        PlanFaults.require(
            header,
            line.location(),
            "this line is not a value and a weight, as others are; end it with a number such as 1200.5, and quote a value that holds the separator");
      }
    }
    CallArguments.requireSome(
        entries.stream().mapToDouble(Weighted::weight).sum(), name.location());
    return entries;
  }

  private static Pattern row(String separator) {
    return Pattern.compile(
        "(%s|[^%s]*) *%2$s *\"?([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\"?[ %2$s]*"
            .formatted(QUOTED, separator));
  }

  private static List<PlanTerm.Text> lines(Path file, PlanTerm.Text name) {
    List<String> all;
    try {
      all = TextFiles.read(file).lines().toList();
    } catch (InputException unreadable) {
      throw new InputException(name.location(), String.valueOf(unreadable.getMessage()));
    }
    String place = file.toString();
    return IntStream.range(0, all.size())
        .filter(i -> !NO_DATA.matcher(all.get(i)).matches())
        .mapToObj(i -> new PlanTerm.Text(all.get(i).strip(), new Location(place, i + 1, 0)))
        .toList();
  }

  private static PlanTerm unquoted(String cell, PlanTerm.Text line) {
    String text = cell.strip();
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return new PlanTerm.Text(
        quoted ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text,
        line.location());
  }
}
