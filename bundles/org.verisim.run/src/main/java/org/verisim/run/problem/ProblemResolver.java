package org.verisim.run.problem;

import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Schema;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;

/** Looks up the names in a user's options. */
public final class ProblemResolver {
  private ProblemResolver() {}

  public static Problem resolve(LoadedDomain domain, ProblemOptions options, Progress progress) {
    Schema schema = domain.schema();
    ProblemBuilder problem = new ProblemBuilder(domain);
    if (options.root() != null) {
      problem.root(SchemaNames.type(schema, options.root(), "to be the root"), Location.NOWHERE);
    }
    if (options.nodes() != null) {
      problem.scope(new TypeScopeBound(null, options.nodes(), Location.NOWHERE));
    }
    for (ProblemOptions.ClassScope scope : options.scopes()) {
      NodeType type = SchemaNames.type(schema, scope.className(), "to put a scope on");
      problem.scope(new TypeScopeBound(type, scope.bounds(), Location.NOWHERE));
    }
    options.exclusions().forEach(name -> exclude(schema, name, problem, progress));
    if (options.start() != null) {
      problem.start(options.start(), progress);
    }
    return problem.build(progress);
  }

  private static void exclude(
      Schema schema, String name, ProblemBuilder problem, Progress progress) {
    NodeType type = excludedClass(schema, name);
    if (namesClass(schema, name)) {
      problem.exclude(type);
      return;
    }
    Feature feature = SchemaNames.feature(type, name.substring(name.lastIndexOf('.') + 1));
    problem.exclude(feature);
    if (!feature.owner().equals(type)) {
      progress.report(
          Diagnostic.note(
              feature.location(),
              name + " is inherited, so it is excluded for every " + feature.owner()));
    }
  }

  /** The class in {@code Class} or {@code Class.feature}. */
  static NodeType excludedClass(Schema schema, String name) {
    return namesClass(schema, name)
        ? SchemaNames.type(schema, name, "to exclude")
        : SchemaNames.type(
            schema, name.substring(0, name.lastIndexOf('.')), "to exclude a feature of");
  }

  private static boolean namesClass(Schema schema, String name) {
    return name.lastIndexOf('.') <= name.indexOf("::") || schema.type(name).isPresent();
  }
}
