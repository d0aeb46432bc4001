package org.verisim.solver.sat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Constraint;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.SatBudget;
import org.verisim.solver.problem.SearchBudget;

/**
 * The values among which an encoding lets each attribute choose.
 *
 * <p>Source: our own. Invariant: covering domains stand for every value of the type; candidate
 * domains hold only values that it allows. Cost: linear in the attributes and the constants that
 * they meet.
 */
final class AttributeDomains {
  /** Stands for a value that no constraint reads, and that is made up afterwards. */
  record Free(int number) {}

  /**
   * Stands for any value, or any number of the span. Each slot gets its own {@link SymbolicValue}.
   */
  record Open(@Nullable NumberInterval span) {}

  private static final SatBudget BUDGET = SearchBudget.DEFAULT.sat();

  private final Map<Attribute, List<Object>> domains = new HashMap<>();
  private final Set<Attribute> unreadable = new HashSet<>();
  private boolean exhaustive = true;

  private AttributeDomains() {}

  /** Domains that cover every value, for proofs. */
  static AttributeDomains covering(Problem problem) {
    AttributeDomains covering = new AttributeDomains();
    covering.fill(problem, covering::cover);
    return covering;
  }

  /** Domains of real values, for finding models. */
  static AttributeDomains candidates(
      Problem problem, BiFunction<Attribute, Set<Object>, List<Object>> pick) {
    AttributeDomains domains = new AttributeDomains();
    domains.fill(problem, pick);
    return domains;
  }

  List<Object> of(Attribute attribute) {
    return domains.getOrDefault(attribute, List.of());
  }

  /** Whether patterns may be grounded on the attribute's values. */
  boolean isReadable(Attribute attribute) {
    return !unreadable.contains(attribute);
  }

  /** Whether the constraints read only attributes whose values are all listed. */
  boolean isExhaustive() {
    return exhaustive;
  }

  private void fill(Problem problem, BiFunction<Attribute, Set<Object>, List<Object>> open) {
    Map<Attribute, Set<Object>> constants = new HashMap<>();
    for (Constraint constraint : problem.constraints()) {
      AttributeUsage usage = AttributeUsage.of(constraint.pattern());
      usage
          .attributes()
          .forEach(
              it ->
                  constants
                      .computeIfAbsent(it, key -> new LinkedHashSet<>())
                      .addAll(usage.constants()));
    }
    for (Attribute attribute : problem.schema().attributes()) {
      Set<Object> values = new LinkedHashSet<>(listed(attribute.type()));
      Set<Object> mentioned = constants.get(attribute);
      if (values.isEmpty()) {
        values.addAll(
            mentioned == null ? placeholders(attribute) : open.apply(attribute, mentioned));
        exhaustive &= mentioned == null;
      }
      if (attribute.defaultValue() != null && !attribute.bounds().isMany()) {
        values.add(attribute.defaultValue());
      }
      domains.put(attribute, List.copyOf(values));
    }
  }

  private static List<Object> listed(DataType type) {
    if (type.choices().isEmpty()
        && type.kind() == ValueKind.INTEGER
        && type.maximum() - type.minimum() < BUDGET.listedNumbers()) {
      return LongStream.rangeClosed((long) type.minimum(), (long) type.maximum())
          .<Object>mapToObj(n -> n)
          .filter(type::allows)
          .toList();
    }
    return type.choices();
  }

  private static List<Object> placeholders(Attribute attribute) {
    return IntStream.range(0, Math.max(1, attribute.bounds().lower()))
        .<Object>mapToObj(Free::new)
        .toList();
  }

  /** Cuts the type's range at the constants, so that sums and products know their bounds. */
  private List<Object> cover(Attribute attribute, Set<Object> constants) {
    DataType type = attribute.type();
    if (attribute.bounds().isMany()) {
      // One symbol cannot stand for any number of values.
      unreadable.add(attribute);
      return placeholders(attribute);
    }
    if (!type.kind().isNumeric()) {
      return List.of(new Open(null));
    }
    boolean real = type.kind() == ValueKind.REAL;
    TreeSet<Double> cuts = new TreeSet<>();
    for (Object constant : constants) {
      if (constant instanceof Number number && cuts.size() < BUDGET.cutsPerRange()) {
        cuts.add((real ? number.doubleValue() : Math.floor(number.doubleValue())) + 0.0);
      }
    }
    cuts.removeIf(
        cut ->
            !(cut >= type.minimum()
                && cut <= type.maximum()
                && Math.abs(cut) < NumberInterval.EXACT / 2));
    List<NumberInterval> pieces = new ArrayList<>();
    double low = real ? type.minimum() : Math.ceil(type.minimum());
    for (double cut : cuts) {
      pieces.add(new NumberInterval(low, real ? Math.nextDown(cut) : cut - 1, real));
      pieces.add(new NumberInterval(cut, cut, real));
      low = real ? Math.nextUp(cut) : cut + 1;
    }
    pieces.add(new NumberInterval(low, real ? type.maximum() : Math.floor(type.maximum()), real));
    return pieces.stream()
        .filter(piece -> piece.low() <= piece.high())
        .<Object>map(Open::new)
        .toList();
  }
}
