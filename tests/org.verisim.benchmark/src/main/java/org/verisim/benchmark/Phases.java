package org.verisim.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.emf.PlausibleValues;
import org.verisim.emf.XmiWriter;
import org.verisim.graph.schema.Bounds;
import org.verisim.query.batch.ModelChecker;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.run.problem.ProblemBuilder;
import org.verisim.run.spec.DomainSpec;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.growth.GrowthSolver;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;

/**
 * Makes one model phase after phase on one thread, and prints the seconds for loading, searching,
 * checking and writing. Takes the size, the metamodel and the constraint files.
 */
final class Phases {
  private final List<String> laps = new ArrayList<>();
  private long last = System.nanoTime();

  private Phases() {}

  public static void main(String[] arguments) {
    List<Path> files = Arrays.stream(arguments).skip(1).map(Path::of).toList();
    System.out.println(new Phases().run(Integer.parseInt(arguments[0]), files));
  }

  private String run(int size, List<Path> files) {
    LoadedDomain domain =
        LoadedDomain.load(
            new DomainSpec(files.subList(0, 1), files.subList(1, files.size())), Progress.NONE);
    ProblemBuilder builder = new ProblemBuilder(domain);
    builder.scope(new TypeScopeBound(null, Bounds.exactly(size), Location.NOWHERE));
    Problem problem = builder.build(Progress.NONE);
    lap();
    SearchOutcome outcome =
        new GrowthSolver(problem, new PlausibleValues(), Progress.NONE).solve(0, Progress.NONE);
    lap();
    if (!(outcome instanceof SearchOutcome.Found found)
        || !new ModelChecker(problem.constraints()).isValid(found.model(), Progress.NONE)) {
      throw new IllegalStateException("no valid model");
    }
    lap();
    new XmiWriter(domain.metamodel()).write(found.model(), Path.of("phases.xmi"));
    lap();
    return String.join(" + ", laps);
  }

  private void lap() {
    long now = System.nanoTime();
    laps.add(String.format(Locale.ROOT, "%.1f", (now - last) / 1e9));
    // Between the laps, so that the log shows what each phase leaves in use.
    System.gc();
    last = System.nanoTime();
  }
}
