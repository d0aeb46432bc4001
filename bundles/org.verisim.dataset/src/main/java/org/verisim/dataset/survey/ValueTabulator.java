package org.verisim.dataset.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.verisim.dataset.format.ValueText;
import org.verisim.dataset.types.OrderedType;
import org.verisim.dataset.types.PropertyType;
import org.verisim.dataset.values.CompiledProperty;
import org.verisim.values.random.IntegerDistribution;

/** Gathers the values of one property, and sets their shares beside those asked for. */
final class ValueTabulator {
  private static final int MOST_BINS = 12;

  /** Some values' asked and achieved shares. */
  record Bin(String label, double asked, double achieved) {}

  private final CompiledProperty field;
  private final List<Object> values = new ArrayList<>();
  private int rows;

  ValueTabulator(CompiledProperty field) {
    this.field = field;
  }

  void add(@Nullable Object value) {
    rows++;
    if (value != null) {
      values.add(value);
    }
  }

  Optional<TableSurvey.Figure> missing() {
    double asked = field.property().missing();
    return asked == 0 || rows == 0
        ? Optional.empty()
        : Optional.of(
            new TableSurvey.Figure(
                "Share without " + field.property().name(),
                asked,
                1 - values.size() / (double) rows));
  }

  /** Nothing for values that hardly repeat, such as names, unless they have an order. */
  Optional<TableSurvey.Distribution> distribution() {
    Map<Object, Double> asked = field.values().shares();
    if (values.isEmpty()
        || field.type() instanceof PropertyType.Fields
        || field.type() instanceof PropertyType.Several) {
      return Optional.empty();
    } else if (asked == null && field.type() instanceof OrderedType type) {
      return Optional.of(binned(type));
    }
    Map<Object, Long> counts =
        values.stream()
            .collect(
                Collectors.groupingBy(value -> value, LinkedHashMap::new, Collectors.counting()));
    if (asked == null && counts.size() > 4 * MOST_BINS) {
      return Optional.empty();
    }
    List<Bin> bins =
        (asked == null ? counts : asked)
            .keySet().stream()
                .map(
                    value ->
                        new Bin(
                            ValueText.of(value),
                            asked == null ? 0 : asked.getOrDefault(value, 0.0),
                            counts.getOrDefault(value, 0L) / (double) values.size()))
                .toList();
    return Optional.of(mostCommon(field.property().name(), bins, asked != null));
  }

  /** The largest bins, and one for all else. */
  static TableSurvey.Distribution mostCommon(String name, List<Bin> all, boolean withAsked) {
    List<Bin> bins =
        new ArrayList<>(
            all.stream()
                .sorted(
                    Comparator.comparingDouble(bin -> -(withAsked ? bin.asked() : bin.achieved())))
                .limit(all.size() > MOST_BINS + 1 ? MOST_BINS : all.size())
                .toList());
    Bin rest =
        new Bin(
            "(others)",
            1 - bins.stream().mapToDouble(Bin::asked).sum(),
            1 - bins.stream().mapToDouble(Bin::achieved).sum());
    if (rest.achieved() > 1e-9 || (withAsked && rest.asked() > 1e-9)) {
      bins.add(rest);
    }
    return of(name, bins, withAsked);
  }

  private TableSurvey.Distribution binned(OrderedType type) {
    long[] codes = values.stream().mapToLong(type::code).sorted().toArray();
    long[] starts = BinBorders.of(type, codes[0], codes[codes.length - 1], MOST_BINS);
    boolean single = starts.length == codes[codes.length - 1] - codes[0] + 1;
    IntegerDistribution spread = field.values().spread();
    List<Bin> bins = new ArrayList<>();
    for (int bin = 0, at = 0; bin < starts.length; bin++) {
      boolean last = bin == starts.length - 1;
      int first = at;
      while (at < codes.length && (last || codes[at] < starts[bin + 1])) {
        at++;
      }
      double asked =
          spread == null
              ? 0
              : (last ? 1 : below(spread, starts[bin + 1]))
                  - (bin == 0 ? 0 : below(spread, starts[bin]));
      bins.add(
          new Bin(
              (single ? "" : "from ") + BinBorders.label(type, starts[bin]),
              asked,
              (at - first) / (double) codes.length));
    }
    return of(field.property().name(), bins, spread != null);
  }

  private static double below(IntegerDistribution spread, long code) {
    double start = spread.massBelow((double) spread.least());
    double within = Math.max((double) spread.least(), Math.min(spread.most() + 1.0, (double) code));
    return (spread.massBelow(within) - start) / (spread.massBelow(spread.most() + 1.0) - start);
  }

  private static TableSurvey.Distribution of(String name, List<Bin> bins, boolean withAsked) {
    return new TableSurvey.Distribution(
        name,
        bins.stream().map(Bin::label).toList(),
        withAsked ? bins.stream().map(Bin::asked).toList() : List.of(),
        bins.stream().map(Bin::achieved).toList());
  }
}
