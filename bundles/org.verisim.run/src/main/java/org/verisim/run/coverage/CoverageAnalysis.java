package org.verisim.run.coverage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.CancelledException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.emf.PlausibleValues;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.Term;
import org.verisim.run.problem.ViolationRequest;
import org.verisim.run.series.SeriesResult;
import org.verisim.solver.analysis.CompiledProblem;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;
import org.verisim.solver.sat.SatSolver;

/** Lists what a set of models leaves out, with the reasons that are known or can be proved. */
public final class CoverageAnalysis {
  private static final Term.Variable NODE = new Term.Variable("node");
  private static final Term.Variable OTHER = new Term.Variable("other");

  private final Problem problem;
  private final Set<Object> seen = new HashSet<>();
  private final Map<NodeType, Boolean> instantiated = new HashMap<>();
  private final boolean proving;
  private final Progress progress;
  private @Nullable Map<NodeType, String> ruledOut;

  private CoverageAnalysis(Problem problem, boolean proving, Progress progress) {
    this.problem = problem;
    this.proving = proving;
    this.progress = progress;
  }

  /**
   * The gaps in the metamodel's order: classes, references, literals. None if there is no model.
   *
   * @param proving whether to ask the SAT solver for the reasons that are not plain
   */
  public static List<UncoveredElement> gaps(
      Problem problem, SeriesResult series, boolean proving, Progress progress) {
    if (series.models().isEmpty()) {
      return List.of();
    }
    CoverageAnalysis coverage = new CoverageAnalysis(problem, proving, progress);
    series.models().forEach(model -> coverage.seen.addAll(model.occurrences()));
    return Stream.of(coverage.classes(), coverage.references(), coverage.literals())
        .flatMap(gaps -> gaps)
        .toList();
  }

  private Stream<UncoveredElement> classes() {
    return problem.schema().types().stream()
        .filter(type -> !type.isAbstract() && !type.isBuiltIn() && !seen.contains(type))
        .map(type -> new UncoveredElement(type, type.name(), whyNot(type)));
  }

  private Stream<UncoveredElement> references() {
    return problem.schema().references().stream()
        .filter(it -> !it.isDerived() && !it.owner().isBuiltIn() && !seen.contains(it))
        .map(
            reference ->
                new UncoveredElement(reference, reference.qualifiedName(), whyNot(reference)));
  }

  private Stream<UncoveredElement> literals() {
    Map<Object, List<Attribute>> holders = new LinkedHashMap<>();
    for (Attribute attribute : problem.schema().attributes()) {
      if (attribute.type().kind() == ValueKind.ENUM && !attribute.isDerived()) {
        attribute.type().choices().stream()
            .filter(literal -> !seen.contains(literal))
            .forEach(
                literal ->
                    holders.computeIfAbsent(literal, key -> new ArrayList<>()).add(attribute));
      }
    }
    return holders.entrySet().stream()
        .map(
            it ->
                new UncoveredElement(
                    it.getKey(),
                    it.getValue().get(0).type().name() + "::" + it.getKey(),
                    whyNot(it.getKey(), it.getValue())));
  }

  private String whyNot(NodeType type) {
    for (TypeScopeBound scope : problem.scopes()) {
      if (scope.type() != null && type.conformsTo(scope.type()) && scope.bounds().upper() == 0) {
        return "the scope " + scope + " forbids it";
      }
    }
    String known = ruledOut().get(type);
    return known != null ? known : proving ? disprove(List.of(exactly(type))) : "";
  }

  private String whyNot(Reference reference) {
    for (Reference end : List.of(reference, reference.inverse())) {
      if (problem.excludedFeatures().contains(end)) {
        return end.equals(reference) ? "it is excluded" : "its opposite is excluded";
      }
    }
    for (NodeType end : List.of(reference.owner(), reference.target())) {
      if (!occurs(end)) {
        return "no " + end + " occurs";
      }
    }
    return disprove(List.of(List.of(new Literal.Link(reference, NODE, OTHER))));
  }

  private String whyNot(Object literal, List<Attribute> holders) {
    List<Attribute> present =
        holders.stream().filter(attribute -> occurs(attribute.owner())).toList();
    if (present.isEmpty()) {
      return "no " + holders.get(0).owner() + " occurs";
    }
    if (problem.excludedFeatures().containsAll(present)) {
      return present.get(0) + " is excluded";
    }
    return disprove(
        holders.stream()
            .map(it -> List.<Literal>of(new Literal.HasValue(it, NODE, new Term.Constant(literal))))
            .toList());
  }

  private boolean occurs(NodeType type) {
    return instantiated.computeIfAbsent(
        type, key -> key.concreteSubtypes().stream().anyMatch(seen::contains));
  }

  private List<Literal> exactly(NodeType type) {
    List<Literal> body = new ArrayList<>(List.of(new Literal.IsType(type, NODE)));
    for (NodeType subtype : type.concreteSubtypes()) {
      if (!subtype.equals(type)) {
        body.add(
            new Literal.Not(
                pattern(List.of(List.of(new Literal.IsType(subtype, NODE)))), List.of(NODE)));
      }
    }
    return body;
  }

  /** Names the rules that keep all of these bodies from matching, if that can be proved. */
  private String disprove(List<List<Literal>> bodies) {
    if (!proving || progress.isCancelled()) {
      return "";
    }
    try {
      return SatSolver.clash(ViolationRequest.demanding(pattern(bodies), "", problem), progress)
          .map(
              names ->
                  names.stream().filter(name -> !name.isEmpty()).collect(Collectors.joining(", ")))
          .map(
              names ->
                  names.isEmpty() ? "no model has a place for it" : "it is ruled out by " + names)
          .orElse("");
    } catch (CancelledException e) {
      return "";
    }
  }

  private static Pattern pattern(List<List<Literal>> bodies) {
    return new Pattern("occurs", List.of(NODE), bodies, Location.NOWHERE);
  }

  private Map<NodeType, String> ruledOut() {
    if (ruledOut == null) {
      // Scopes and constraints have no part in these reasons, and could make the analysis refuse.
      Problem bare =
          new Problem(
              problem.schema(),
              List.of(),
              problem.root(),
              List.of(),
              problem.excludedTypes(),
              problem.excludedFeatures(),
              problem.start());
      ruledOut =
          CompiledProblem.refuseByCounting(bare, new PlausibleValues(), Progress.NONE).ruledOut();
    }
    return ruledOut;
  }
}
