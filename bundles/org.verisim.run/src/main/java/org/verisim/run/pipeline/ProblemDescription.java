package org.verisim.run.pipeline;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.run.problem.PosedProblem;
import org.verisim.solver.problem.Problem;

/** What the solver is asked once all names are resolved, for a user who wonders at a result. */
final class ProblemDescription {
  private final StringBuilder text = new StringBuilder();

  private ProblemDescription() {}

  static String of(PosedProblem task) {
    Problem problem = task.problem();
    Graph start = problem.start();
    ProblemDescription page = new ProblemDescription();
    page.section("Inputs", task.inputs().stream());
    page.section("Root", Stream.of(problem.root()));
    page.section(
        "Partial model",
        problem.schema().types().stream()
            .flatMap(
                type ->
                    start == null || start.directCount(type) == 0
                        ? Stream.empty()
                        : Stream.of(start.directCount(type) + " " + type)));
    page.section(
        "Scopes, with the partial model counted in",
        Stream.concat(problem.scopes().stream(), task.valueCounts().stream()));
    page.section(
        "Constraints",
        problem.constraints().stream()
            .map(
                one ->
                    one.name() + (one.location().isKnown() ? "  (" + one.location() + ")" : "")));
    page.section("Objectives", task.goals().stream());
    page.section("Excluded classes", problem.excludedTypes().stream().map(NodeType::name).sorted());
    page.section(
        "Excluded features",
        problem.excludedFeatures().stream().map(Feature::qualifiedName).sorted());
    return page.text.toString();
  }

  private void section(String title, Stream<?> items) {
    String lines = items.map(item -> "  " + item + "\n").collect(Collectors.joining());
    if (!lines.isEmpty()) {
      text.append(title).append('\n').append(lines).append('\n');
    }
  }
}
