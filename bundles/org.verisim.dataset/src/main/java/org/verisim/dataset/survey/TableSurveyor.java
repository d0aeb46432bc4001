package org.verisim.dataset.survey;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.dataset.engine.TableRows;
import org.verisim.dataset.plan.RowConstraint;
import org.verisim.dataset.structure.SimpleGraph;
import org.verisim.dataset.values.CompiledEntity;
import org.verisim.dataset.values.EdgeSide;
import org.verisim.dataset.values.PropertyReference;
import org.verisim.dataset.values.RowCursor;
import org.verisim.dataset.wiring.EdgeType;
import org.verisim.dataset.wiring.JointDistribution;

/** Surveys one table. It looks at finished rows only, and shares no count with their making. */
public final class TableSurveyor {
  private static final int MOST_VALUES = 200_000;

  /** Degrees need every edge, so larger tables get none. */
  public static final int MOST_EDGES = 2_000_000;

  private final TableRows population;
  private final List<ValueTabulator> tabulators;
  private final List<Verifier> verifiers;
  private final LongStream.Builder sources = LongStream.builder();
  private final LongStream.Builder targets = LongStream.builder();
  private final @Nullable JointDistribution joint;
  private final long[] cells;
  private long rows;

  /** Counts the rows that break a constraint. */
  private static final class Verifier {
    final RowConstraint constraint;
    final Predicate<RowCursor> holds;
    long broken;

    Verifier(RowConstraint constraint, CompiledEntity entity) {
      this.constraint = constraint;
      PropertyReference left = entity.reference(constraint.left());
      PropertyReference right = entity.reference(constraint.right());
      ToLongFunction<RowCursor> leftCode = left.codeBeside(right, constraint.location());
      ToLongFunction<RowCursor> rightCode = right.codeBeside(left, constraint.location());
      holds =
          row -> {
            long one = leftCode.applyAsLong(row.on(left.side()));
            long other = rightCode.applyAsLong(row.on(right.side()));
            return one == PropertyReference.MISSING
                || other == PropertyReference.MISSING
                || constraint.operator().holds(Long.compare(one, other));
          };
    }
  }

  private TableSurveyor(TableRows population) {
    this.population = population;
    tabulators = population.entity().fields().stream().map(ValueTabulator::new).toList();
    verifiers =
        population.constraints().stream()
            .map(constraint -> new Verifier(constraint, population.entity()))
            .toList();
    joint = Optional.ofNullable(population.edges()).flatMap(EdgeType::joint).orElse(null);
    cells = new long[joint == null ? 0 : joint.cells()];
  }

  public static TableSurvey survey(TableRows population, Progress progress) {
    TableSurveyor surveyor = new TableSurveyor(population);
    boolean whole = population.table().isEdges() && population.table().rows() <= MOST_EDGES;
    try {
      population.visit(0, whole ? MOST_EDGES : MOST_VALUES, surveyor::count, progress.silent());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return surveyor.findings(progress);
  }

  private void count(RowCursor row, long source, long target) {
    for (int i = 0; rows < MOST_VALUES && i < tabulators.size(); i++) {
      tabulators.get(i).add(row.get(i));
    }
    rows++;
    verifiers.forEach(verifier -> verifier.broken += verifier.holds.test(row) ? 0 : 1);
    sources.add(source);
    targets.add(target);
    if (joint != null) {
      cells[joint.cell(row.on(EdgeSide.SOURCE), row.on(EdgeSide.TARGET))]++;
    }
  }

  private TableSurvey findings(Progress progress) {
    List<TableSurvey.Figure> figures = new ArrayList<>();
    verifiers.forEach(
        verifier ->
            figures.add(
                new TableSurvey.Figure(
                    "Rows that break " + verifier.constraint.text(), 0, (double) verifier.broken)));
    tabulators.forEach(tabulator -> tabulator.missing().ifPresent(figures::add));
    List<TableSurvey.DegreeCurve> degrees = new ArrayList<>();
    EdgeType edges = population.edges();
    if (edges != null && rows > 0 && rows == population.table().rows()) {
      long[] from = sources.build().toArray();
      long[] to = targets.build().toArray();
      if (edges.shape().symmetric()) {
        degrees.add(
            curve(
                "Degree",
                edges,
                EdgeSide.SOURCE,
                LongStream.concat(Arrays.stream(from), Arrays.stream(to)).toArray()));
      } else {
        degrees.addAll(
            List.of(
                curve("Degree of the sources", edges, EdgeSide.SOURCE, from),
                curve("Degree of the targets", edges, EdgeSide.TARGET, to)));
      }
      edges
          .structure()
          .clustering()
          .ifPresent(
              asked ->
                  figures.add(
                      new TableSurvey.Figure(
                          "Mean clustering coefficient", asked, clustering(from, to, progress))));
    }
    progress.checkCancelled();
    TableSurvey.Distribution match = joint == null || rows == 0 ? null : match(joint);
    if (joint != null && match != null && joint.isSameness()) {
      figures.add(
          0,
          new TableSurvey.Figure(
              "Share of edges with " + match.name().replace(" and ", " = "),
              joint.share(1),
              cells[1] / (double) rows));
    }
    return new TableSurvey(
        population.table(),
        rows,
        tabulators.stream().map(ValueTabulator::distribution).flatMap(Optional::stream).toList(),
        match,
        degrees,
        figures);
  }

  private TableSurvey.Distribution match(JointDistribution asked) {
    List<ValueTabulator.Bin> bins = new ArrayList<>();
    asked
        .labels()
        .forEach(
            (cell, label) ->
                bins.add(
                    new ValueTabulator.Bin(label, asked.share(cell), cells[cell] / (double) rows)));
    return ValueTabulator.mostCommon(
        "source."
            + asked.match().source().value()
            + " and target."
            + asked.match().target().value(),
        bins,
        true);
  }

  private static TableSurvey.DegreeCurve curve(
      String name, EdgeType edges, EdgeSide end, long[] ends) {
    Map<Long, Long> asked = new TreeMap<>();
    edges
        .structure()
        .degrees(end)
        .ifPresent(
            degrees ->
                degrees.runs().forEach(run -> asked.merge(run.degree(), run.nodes(), Long::sum)));
    long[] sorted = Arrays.stream(ends).sorted().toArray();
    Map<Long, Long> achieved = new TreeMap<>();
    long alone = end == EdgeSide.SOURCE ? edges.shape().sources() : edges.shape().targets();
    for (int i = 1, first = 0; i <= sorted.length; i++) {
      if (i == sorted.length || sorted[i] != sorted[first]) {
        achieved.merge((long) i - first, 1L, Long::sum);
        first = i;
        alone--;
      }
    }
    achieved.put(0L, alone);
    return new TableSurvey.DegreeCurve(name, asked, achieved);
  }

  private static double clustering(long[] from, long[] to, Progress progress) {
    progress.checkCancelled();
    Map<Long, Integer> numbers = new HashMap<>();
    int[][] ends =
        Stream.of(from, to)
            .map(
                ids ->
                    Arrays.stream(ids)
                        .mapToInt(id -> numbers.computeIfAbsent(id, key -> numbers.size()))
                        .toArray())
            .toArray(int[][]::new);
    return SimpleGraph.undirected(numbers.size(), ends[0], ends[1]).clustering(progress);
  }
}
