package org.verisim.dataset.values;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.files.TextFiles;
import org.verisim.dataset.plan.PlanJson;
import org.verisim.dataset.plan.Term;
import org.verisim.dataset.types.Arguments;
import org.verisim.dataset.types.Arguments.Weighted;
import org.verisim.dataset.types.Faults;

/**
 * Reads a dictionary: a value on each line, and perhaps a weight after a tab, comma or semicolon.
 * The first line of data decides whether there are weights, and a header before it is skipped.
 */
final class DictionaryFile {
  private static final Pattern WEIGHT =
      Pattern.compile("\\s*\"?([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\"?\\s*");

  private DictionaryFile() {}

  static List<Weighted> read(Term.Text name) {
    Path file = PlanJson.path(name);
    List<Term.Text> lines = lines(file, name);
    Optional<String> separator =
        Stream.of("\t", ";", ",")
            .filter(
                mark -> lines.stream().limit(2).anyMatch(line -> weight(line, mark).isPresent()))
            .findFirst();
    List<Weighted> entries = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Term.Text line = lines.get(i);
      if (separator.isEmpty()) {
        entries.add(new Weighted(unquoted(line.value(), line), 1));
        continue;
      }
      OptionalDouble weight = weight(line, separator.get());
      int cut = line.value().lastIndexOf(separator.get());
      Faults.require(
          weight.isPresent() || (i == 0 && cut >= 0),
          line.location(),
          "this line has no weight, but others have; end it with a number as they do");
      if (weight.isPresent()) {
        entries.add(
            new Weighted(
                unquoted(line.value().substring(0, cut), line),
                Arguments.weight(weight.getAsDouble(), line.location())));
      }
    }
    Arguments.requireSome(entries.stream().mapToDouble(Weighted::weight).sum(), name.location());
    return entries;
  }

  private static List<Term.Text> lines(Path file, Term.Text name) {
    List<String> all;
    try {
      all = TextFiles.read(file).lines().toList();
    } catch (InputException unreadable) {
      throw new InputException(name.location(), String.valueOf(unreadable.getMessage()));
    }
    String place = file.toString();
    return IntStream.range(0, all.size())
        .filter(i -> !all.get(i).isBlank() && !all.get(i).startsWith("# "))
        .mapToObj(i -> new Term.Text(all.get(i).strip(), new Location(place, i + 1, 0)))
        .toList();
  }

  private static OptionalDouble weight(Term.Text line, String separator) {
    int cut = line.value().lastIndexOf(separator);
    Matcher number = WEIGHT.matcher(line.value().substring(cut + 1));
    return cut >= 0 && number.matches()
        ? OptionalDouble.of(Double.parseDouble(number.group(1)))
        : OptionalDouble.empty();
  }

  private static Term unquoted(String cell, Term.Text line) {
    String text = cell.strip();
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return new Term.Text(
        quoted ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text,
        line.location());
  }
}
