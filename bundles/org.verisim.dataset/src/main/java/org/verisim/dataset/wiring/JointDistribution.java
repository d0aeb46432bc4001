package org.verisim.dataset.wiring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.verisim.dataset.plan.EndCorrelation;
import org.verisim.dataset.plan.PlanTerm;
import org.verisim.dataset.types.CallArguments;
import org.verisim.dataset.types.PlanFaults;
import org.verisim.dataset.values.CompiledEntity;
import org.verisim.dataset.values.EdgeSide;
import org.verisim.dataset.values.PropertyReference;
import org.verisim.dataset.values.RowCursor;
import org.verisim.values.dictionary.ValueWeights;

/**
 * The asked distribution over the values at an edge's two ends. Values are known by their codes.
 */
public final class JointDistribution {
  private static final int MOST_CELLS = 250_000;

  private final EndCorrelation match;
  private final PropertyReference source;
  private final PropertyReference target;
  private final ToLongFunction<RowCursor> sourceCode;
  private final ToLongFunction<RowCursor> targetCode;
  private final Map<Long, Integer> rows = new HashMap<>();
  private final Map<Long, Integer> columns = new HashMap<>();
  private final Map<Integer, String> labels = new TreeMap<>();
  private final double[] shares;

  /** If it is symmetric, a pair of values is the same either way round. */
  public JointDistribution(EndCorrelation match, CompiledEntity edge, boolean symmetric) {
    this.match = match;
    source =
        edge.reference(
            new PlanTerm.Text("source." + match.source().value(), match.source().location()));
    target =
        edge.reference(
            new PlanTerm.Text("target." + match.target().value(), match.target().location()));
    Double same = match.same();
    PlanFaults.require(
        (same == null) != match.joint().isEmpty(),
        match.location(),
        "a match needs either a share of same values or a joint table; give one of them");
    PropertyReference besideSource = same == null ? source : target;
    PropertyReference besideTarget = same == null ? target : source;
    sourceCode = source.codeBeside(besideSource, match.location());
    targetCode = target.codeBeside(besideTarget, match.location());
    if (same != null) {
      PlanFaults.require(
          same >= 0 && same <= 1,
          match.location(),
          "the share of same values must lie between 0 and 1");
      shares = new double[] {1 - same, same};
      labels.putAll(Map.of(0, "different", 1, "same"));
    } else {
      shares = table(symmetric && source.index() == target.index());
    }
  }

  private double[] table(boolean mirrored) {
    List<EndCorrelation.Cell> cells = new ArrayList<>(match.joint());
    if (mirrored) {
      match
          .joint()
          .forEach(
              cell ->
                  cells.add(
                      new EndCorrelation.Cell(
                          /* source= */ cell.target(),
                          /* target= */ cell.source(),
                          cell.weight(),
                          cell.location())));
    }
    double total =
        cells.stream()
            .mapToDouble(cell -> ValueWeights.checked(cell.weight(), cell.location()))
            .sum();
    ValueWeights.requireSome(total, match.location());
    int[] row = cells.stream().mapToInt(cell -> number(rows, source, cell.source())).toArray();
    int[] column =
        cells.stream().mapToInt(cell -> number(columns, target, cell.target())).toArray();
    PlanFaults.require(
        (rows.size() + 1L) * width() <= MOST_CELLS,
        match.location(),
        "this table has too many values; use 500 at each end at most");
    double[] table = new double[(rows.size() + 1) * width()];
    for (int i = 0; i < cells.size(); i++) {
      table[cell(row[i], column[i])] += cells.get(i).weight() / total;
      labels.put(
          cell(row[i], column[i]),
          CallArguments.spelling(cells.get(i).source())
              + " → "
              + CallArguments.spelling(cells.get(i).target()));
    }
    return table;
  }

  /** Class 0 is that of the values which the table does not name. */
  private static int number(Map<Long, Integer> classes, PropertyReference end, PlanTerm value) {
    long code = end.coderBeside(end, value.location()).applyAsLong(end.type().constant(value));
    classes.putIfAbsent(code, classes.size() + 1);
    return Objects.requireNonNull(classes.get(code));
  }

  public EndCorrelation match() {
    return match;
  }

  /** Whether the cells are just 0 for different values and 1 for the same. */
  public boolean isSameness() {
    return match.same() != null;
  }

  public long code(EdgeSide end, RowCursor node) {
    return (end == EdgeSide.SOURCE ? sourceCode : targetCode).applyAsLong(node);
  }

  /** Numbers the values from 0 up. For sameness, those that have been met are kept in a map. */
  int classOf(EdgeSide end, long code, Map<Long, Integer> met) {
    if (!isSameness()) {
      return (end == EdgeSide.SOURCE ? rows : columns).getOrDefault(code, 0);
    } else if (code == PropertyReference.MISSING) {
      return end == EdgeSide.SOURCE ? 0 : 1;
    }
    Integer known = met.putIfAbsent(code, met.size() + 2);
    return known == null ? met.size() + 1 : known;
  }

  int width() {
    return columns.size() + 1;
  }

  int cell(int sourceClass, int targetClass) {
    return !isSameness() ? sourceClass * width() + targetClass : sourceClass == targetClass ? 1 : 0;
  }

  public int cell(RowCursor from, RowCursor to) {
    Map<Long, Integer> met = new HashMap<>();
    return cell(
        classOf(EdgeSide.SOURCE, code(EdgeSide.SOURCE, from), met),
        classOf(EdgeSide.TARGET, code(EdgeSide.TARGET, to), met));
  }

  public int cells() {
    return shares.length;
  }

  public double share(int cell) {
    return shares[cell];
  }

  /** The cells that were asked for. */
  public Map<Integer, String> labels() {
    return labels;
  }
}
