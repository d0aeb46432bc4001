package org.verisim.solver.sat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.verisim.base.Diagnostic;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.query.Constraint;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;

/** One demand of a problem that a user could drop, and so one line of an explanation. */
sealed interface DroppableRule {
  /** What tables of resistance call it. */
  String name();

  /** Says what it demands, and where. */
  Diagnostic explain();

  /** Calls the handler's method for this kind. */
  void dispatch(Handler handler);

  /** Work that varies by kind. */
  interface Handler {
    void handle(Forbidden rule);

    void handle(Multiplicity rule);

    void handle(Identifier rule);

    void handle(Size rule);

    void handle(ExcludedType rule);

    void handle(ExcludedFeature rule);
  }

  /**
   * All rules of a problem. Scopes come last, those on every object at the very end: a clash is
   * minimised in this order, and is most telling if it keeps the size until all else is tried.
   */
  static List<DroppableRule> allOf(Problem problem) {
    Schema schema = problem.schema();
    List<DroppableRule> rules = new ArrayList<>();
    List<Feature> features = new ArrayList<>(schema.references());
    features.addAll(schema.attributes());
    features.removeIf(Feature::isDerived);
    for (Feature feature : features) {
      // No file can give a single-valued attribute two values.
      boolean implied = feature instanceof Attribute && feature.bounds().equals(Bounds.OPTIONAL);
      if (!implied && !feature.bounds().equals(Bounds.ANY)) {
        rules.add(new Multiplicity(feature));
      }
      if (feature instanceof Attribute attribute && attribute.isIdentifier()) {
        rules.add(new Identifier(attribute));
      }
    }
    problem.constraints().forEach(constraint -> rules.add(new Forbidden(constraint)));
    features.stream()
        .filter(feature -> problem.excludedFeatures().contains(feature) && !isRequired(feature))
        .forEach(f -> rules.add(new ExcludedFeature(f)));
    schema.types().stream()
        .filter(problem.excludedTypes()::contains)
        .forEach(t -> rules.add(new ExcludedType(t)));
    problem.scopes().stream()
        .sorted(Comparator.comparing(scope -> scope.type() == null))
        .forEach(scope -> rules.add(new Size(scope)));
    return rules.stream().distinct().toList();
  }

  private static boolean isRequired(Feature feature) {
    return feature.bounds().lower() > 0
        || (feature instanceof Reference reference && reference.inverse().bounds().lower() > 0);
  }

  record Forbidden(Constraint constraint) implements DroppableRule {
    @Override
    public String name() {
      return constraint.name();
    }

    @Override
    public Diagnostic explain() {
      String message = constraint.message().isEmpty() ? "" : " (" + constraint.message() + ")";
      return Diagnostic.note(constraint.location(), "the constraint " + name() + message);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  record Multiplicity(Feature feature) implements DroppableRule {
    @Override
    public String name() {
      return feature.qualifiedName() + " [" + feature.bounds() + "]";
    }

    @Override
    public Diagnostic explain() {
      return Diagnostic.note(feature.location(), "the multiplicity of " + name());
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  record Identifier(Attribute attribute) implements DroppableRule {
    @Override
    public String name() {
      return "ID " + attribute.qualifiedName();
    }

    @Override
    public Diagnostic explain() {
      return Diagnostic.note(attribute.location(), "the uniqueness of the " + name());
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  record Size(TypeScopeBound scope) implements DroppableRule {
    @Override
    public String name() {
      return scope.toString();
    }

    @Override
    public Diagnostic explain() {
      return Diagnostic.note(scope.location(), "the scope " + name());
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  record ExcludedType(NodeType type) implements DroppableRule {
    @Override
    public String name() {
      return "exclusion of " + type.name();
    }

    @Override
    public Diagnostic explain() {
      return Diagnostic.note(type.location(), "the " + name());
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  record ExcludedFeature(Feature feature) implements DroppableRule {
    @Override
    public String name() {
      return "exclusion of " + feature.qualifiedName();
    }

    @Override
    public Diagnostic explain() {
      return Diagnostic.note(feature.location(), "the " + name());
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }
}
