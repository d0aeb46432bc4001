package org.verisim.solver.sat;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.verisim.base.SeedStreams;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.ValueKind;
import org.verisim.solver.problem.SatBudget;
import org.verisim.solver.problem.SearchBudget;
import org.verisim.solver.problem.ValueSource;
import org.verisim.values.regex.RegexSampler;
import org.verisim.values.regex.SampleAlphabet;

/**
 * Guesses values that may satisfy the constraints on an attribute: those at and around their
 * constants, and a few plausible ones. A generous guess adds one value for each slot, so that all
 * objects can differ or stand in a row.
 *
 * <p>Source: boundary values, as in testing. Invariant: the type allows every candidate. Cost: the
 * constants times the slots.
 */
record ValueCandidates(ValueSource source, int slots, boolean generous) {
  private static final SatBudget BUDGET = SearchBudget.DEFAULT.sat();

  List<Object> of(Attribute attribute, Set<Object> constants) {
    DataType type = attribute.type();
    SplittableRandom random = SeedStreams.random(attribute.id(), slots);
    Set<Object> values = new LinkedHashSet<>();
    boolean oneEach = attribute.isDistinct() || (generous && !type.kind().isNumeric());
    for (int serial = 0; serial < (oneEach ? slots : BUDGET.plausibleCandidates()); serial++) {
      Optional.ofNullable(source.unique(attribute, serial, random)).ifPresent(values::add);
    }
    if (type.kind().isNumeric()) {
      numbers(type, constants).forEach(number -> values.add(toKind(number, type)));
    } else {
      addTexts(constants, values, random);
    }
    return values.stream().filter(type::allows).toList();
  }

  private List<Double> numbers(DataType type, Set<Object> constants) {
    TreeSet<Double> marks =
        new TreeSet<>(List.of(Math.min(Math.max(0.0, type.minimum()), type.maximum())));
    constants.stream()
        .filter(Number.class::isInstance)
        .forEach(it -> marks.add(((Number) it).doubleValue()));
    List<Double> numbers = new ArrayList<>();
    for (double mark : marks) {
      Double next = marks.higher(mark);
      numbers.addAll(List.of(mark - 1, mark, mark + 1, next == null ? mark : (mark + next) / 2));
    }
    double stride = Math.max(Math.abs(marks.first()), Math.abs(marks.last())) + 1;
    for (int i = 0; generous && i <= slots; i++) {
      numbers.addAll(List.of(Math.max(0, marks.first()) + i, i * stride, marks.last() / (i + 1)));
    }
    return numbers;
  }

  private static Object toKind(double number, DataType type) {
    if (type.kind() == ValueKind.INTEGER) {
      return (long) number;
    }
    return (type.singlePrecision() ? (float) number : number) + 0.0;
  }

  private void addTexts(Set<Object> constants, Set<Object> values, SplittableRandom random) {
    for (Object constant : constants) {
      if (constant instanceof String text) {
        values.add(text);
        for (int i = 1; i <= (generous ? slots : 1); i++) {
          values.addAll(List.of(text + i, "a" + i + text));
          // The constant may be a regular expression.
          SampleAlphabet alphabet =
              i % 4 == 0 ? SampleAlphabet.PRINTABLE : SampleAlphabet.ALPHANUMERIC;
          RegexSampler.tryJava(text)
              .flatMap(sampler -> sampler.draw(new SplittableRandom(random.nextLong()), alphabet))
              .ifPresent(values::add);
        }
      } else if (constant instanceof Long length && length >= 0 && length < BUDGET.longestText()) {
        for (int near = Math.max(0, length.intValue() - 1); near <= length + 1; near++) {
          values.add("a".repeat(near));
        }
      }
    }
    if (generous) {
      values.add("");
    }
  }
}
