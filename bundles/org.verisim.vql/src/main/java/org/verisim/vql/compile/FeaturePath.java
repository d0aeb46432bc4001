package org.verisim.vql.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.verisim.base.SpellingSuggestions;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.Term;
import org.verisim.vql.ast.PathCall;
import org.verisim.vql.compile.VqlSource.Place;

/** A resolved {@code Class.feature.feature}; without features, a test of the type. */
record FeaturePath(VariableType start, List<Step> steps) {
  /** A feature, and the pattern that computes it if it is derived. */
  record Step(Feature feature, Optional<Pattern> derivation) {}

  static FeaturePath resolve(PathCall call, VqlSource source, VqlProgram program) {
    VariableType start = source.resolve(call.getType());
    VariableType current = start;
    List<Step> steps = new ArrayList<>();
    for (String name : call.getFeatures()) {
      Place place = Place.of(call, "features", steps.size());
      VariableType owner = current;
      Feature feature =
          owner.features().stream()
              .filter(each -> each.name().equals(name))
              .findFirst()
              .orElseThrow(() -> source.error(place, noSuchFeature(owner, name)));
      source.mention(place, () -> feature);
      steps.add(new Step(feature, program.derivation(feature, source, place)));
      current = VariableType.of(feature);
    }
    return new FeaturePath(start, steps);
  }

  private static String noSuchFeature(VariableType owner, String name) {
    String problem = owner.name() + " has no feature '" + name + "'";
    if (owner instanceof VariableType.Node node && node.nodeType() != null) {
      for (NodeType subtype : node.nodeType().concreteSubtypes()) {
        Optional<Feature> below = subtype.feature(name);
        if (below.isPresent()) {
          return problem
              + "; start a new path at the class that has it, "
              + below.get().qualifiedName();
        }
      }
    }
    return problem
        + SpellingSuggestions.hint(name, owner.features().stream().map(Feature::name).toList());
  }

  List<VariableType> types() {
    return steps.isEmpty()
        ? List.of(start)
        : List.of(start, VariableType.of(steps.get(steps.size() - 1).feature()));
  }

  String name() {
    return start.name()
        + steps.stream().map(step -> "." + step.feature().name()).collect(Collectors.joining());
  }

  /** The chain of literals along at least one step. {@code fresh} names the nodes on the way. */
  List<Literal> literals(Term.Variable from, Term to, Function<String, Term.Variable> fresh) {
    List<Literal> chain = new ArrayList<>();
    NodeType owner = Objects.requireNonNull(((VariableType.Node) start).nodeType());
    if (!owner.equals(steps.get(0).feature().owner()) || steps.get(0).derivation().isPresent()) {
      chain.add(new Literal.IsType(owner, from));
    }
    Term.Variable node = from;
    for (Step step : steps.subList(0, steps.size() - 1)) {
      Term.Variable next = fresh.apply(step.feature().name());
      chain.add(literal(step, node, next));
      node = next;
    }
    chain.add(literal(steps.get(steps.size() - 1), node, to));
    return chain;
  }

  private static Literal literal(Step step, Term.Variable from, Term to) {
    if (step.derivation().isPresent()) {
      return new Literal.Call(step.derivation().get(), List.of(from, to));
    }
    return step.feature() instanceof Attribute attribute
        ? new Literal.HasValue(attribute, from, to)
        : new Literal.Link((Reference) step.feature(), from, (Term.Variable) to);
  }
}
