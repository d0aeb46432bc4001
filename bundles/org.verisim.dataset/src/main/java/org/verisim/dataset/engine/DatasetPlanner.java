package org.verisim.dataset.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.dataset.format.StorageFormat;
import org.verisim.dataset.plan.DatasetPlan;
import org.verisim.dataset.plan.PlanJson;
import org.verisim.dataset.plan.PlanTerm;
import org.verisim.dataset.structure.UserStructures;
import org.verisim.dataset.table.DatasetTable;
import org.verisim.dataset.table.TablePart;
import org.verisim.dataset.types.PlanFaults;
import org.verisim.dataset.values.UserValues;

/** The ways from a plan to a dataset that can be written. */
public final class DatasetPlanner {
  private static final int REHEARSED_ROWS = 10_000;
  private static final int WEIGHED_ROWS = 60_000;
  private static final int WEIGHINGS = 8;

  /** Lets a plan be checked without running anyone's code. */
  private static final UserCode UNLOADED =
      new UserCode() {
        @Override
        public UserValues.Generator values(PlanTerm.Text className, Map<String, String> settings) {
          return new UserValues.Generator() {
            @Override
            public Object generate(long id, RandomGenerator random, List<@Nullable Object> inputs) {
              throw PlanFaults.alreadyTold();
            }

            @Override
            public boolean isUnique() {
              return true;
            }
          };
        }

        @Override
        public UserStructures.Generator structure(
            PlanTerm.Text className, Map<String, String> settings) {
          return new UserStructures.Generator() {
            @Override
            public long edges(long sources, long targets) {
              return sources;
            }

            @Override
            public void connect(Block block, Edges edges) {
              throw PlanFaults.alreadyTold();
            }
          };
        }
      };

  private DatasetPlanner() {}

  /**
   * The faults that show without generating. It reads dictionaries and samples, and loads no class.
   */
  public static List<Diagnostic> check(DatasetPlan plan) {
    try {
      new DatasetCompiler(plan, UNLOADED, Progress.NONE).compile(RowCountSolver::counts);
      return List.of();
    } catch (InputException faults) {
      return faults.diagnostics();
    }
  }

  /** Checks and sizes a plan, and tries the first rows of each type. Nothing is written. */
  public static CompiledDataset prepare(
      DatasetPlan plan, StorageFormat format, UserCode users, Progress progress) {
    DatasetCompiler compiler = new DatasetCompiler(plan, users, progress.silent());
    Long bytes = plan.scale().bytes();
    List<TableRows> populations =
        bytes == null
            ? compiler.compile(RowCountSolver::counts)
            : ofSize(bytes, compiler, format, plan.scale().location(), progress);
    PlanFaults faults = new PlanFaults();
    populations.forEach(
        population ->
            faults.check(
                () -> {
                  try {
                    population.visit(
                        0, REHEARSED_ROWS, (row, source, target) -> row.all(), progress.silent());
                  } catch (IOException impossible) {
                    throw new UncheckedIOException(impossible);
                  }
                }));
    faults.throwIfAny();
    return new CompiledDataset(plan, populations);
  }

  /** Makes a job ready to run in this process. */
  public static PartWriter open(DatasetJob job, UserCode users) {
    DatasetPlan plan = PlanJson.read(job.plan(), "the dataset's plan");
    return new CompiledDataset(
            plan, new DatasetCompiler(plan, users, Progress.NONE).compile(RowCountSolver::counts))
        .writer(job);
  }

  private static List<TableRows> ofSize(
      long bytes, DatasetCompiler compiler, StorageFormat format, Location at, Progress progress) {
    double factor = 1;
    for (int round = 1; ; round++) {
      double tried = factor;
      List<TableRows> populations = compiler.compile(sizing -> sizing.counts(tried));
      double weight =
          populations.stream()
              .mapToDouble(population -> weigh(population, format, progress.silent()))
              .sum();
      double miss = Math.abs(weight / (double) bytes - 1);
      if (miss < 0.01 || round == WEIGHINGS) {
        if (miss > 0.1) {
          progress.report(
              Diagnostic.warning(
                  at,
                  String.format(
                      Locale.ROOT,
                      "the nearest size that these types allow is about %,.0f bytes",
                      weight)));
        }
        return populations;
      }
      factor *= (double) bytes / weight;
    }
  }

  /** Estimates a table's bytes from rows in its middle, where ids have their usual length. */
  private static double weigh(TableRows population, StorageFormat format, Progress progress) {
    DatasetTable table = population.table();
    // Formats that compress do so the better the more rows a file has.
    long usual = Math.max(WEIGHED_ROWS, Math.min(CompiledDataset.PART_ROWS, table.rows() / 8));
    long unit = table.rows() <= 2 * WEIGHED_ROWS ? 0 : population.units() / 2;
    long rows =
        unit == 0
            ? Math.min(table.rows(), 2 * WEIGHED_ROWS)
            : Math.min(usual, table.rows() - population.firstId(unit));
    ChecksumStream out = new ChecksumStream(OutputStream.nullOutputStream(), progress);
    try {
      population.write(
          new TablePart(0, table, 0, population.firstId(unit), rows), unit, format, out, progress);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return (double) out.bytes() * (rows == 0 ? 1 : table.rows() / (double) rows);
  }
}
