package org.verisim.dataset.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.Spelling;
import org.verisim.dataset.plan.EdgeSpec;
import org.verisim.dataset.plan.NodeSpec;
import org.verisim.dataset.plan.Plan;
import org.verisim.dataset.plan.Property;
import org.verisim.dataset.plan.Scale;
import org.verisim.dataset.random.Dice;
import org.verisim.dataset.structure.Recipe;
import org.verisim.dataset.table.Table;
import org.verisim.dataset.types.Faults;
import org.verisim.dataset.types.Types;
import org.verisim.dataset.values.Entity;
import org.verisim.dataset.values.Rule;
import org.verisim.dataset.wiring.EdgeType;
import org.verisim.dataset.wiring.Joint;

/** Checks a plan, and compiles it for given counts. */
final class Compiler {
  private final Plan plan;
  private final Faults faults = new Faults();
  private final Entity.Context context;
  private final List<Recipe> recipes = new ArrayList<>();
  private final List<String> nodeNames;

  Compiler(Plan plan, UserCode users, Progress progress) {
    this.plan = plan;
    context = new Entity.Context(new Types(plan.types(), faults), users, faults);
    nodeNames = plan.nodes().stream().map(NodeSpec::name).toList();
    faults.check(this::checkScale);
    Set<String> taken = new HashSet<>();
    for (NodeSpec node : plan.nodes()) {
      checkType(
          node.name(), node.count(), node.properties(), List.of("id"), taken, node.location());
    }
    for (EdgeSpec edge : plan.edges()) {
      checkType(
          edge.name(),
          edge.count(),
          edge.properties(),
          List.of("id", "source", "target"),
          taken,
          edge.location());
      Stream.of(edge.source(), edge.target())
          .forEach(
              end ->
                  faults.check(
                      () ->
                          Faults.require(
                              nodeNames.contains(end.value()),
                              end.location(),
                              "there is no node type '"
                                  + end.value()
                                  + "'"
                                  + Spelling.hint(end.value(), nodeNames))));
      faults
          .attempt(() -> new Recipe(edge, users, progress))
          .filter(recipe -> hasEnds(edge))
          .ifPresent(recipes::add);
    }
  }

  private boolean hasEnds(EdgeSpec edge) {
    return nodeNames.contains(edge.source().value()) && nodeNames.contains(edge.target().value());
  }

  private void checkScale() {
    Scale scale = plan.scale();
    Faults.require(
        !plan.nodes().isEmpty(), plan.location(), "this dataset has no node type; add one");
    Faults.require(
        scale.bytes() == null || (scale.nodes() == null && scale.edges() == null),
        scale.location(),
        "a size leaves no choice of nodes or edges; give the one or the others");
    Faults.require(
        Stream.of(scale.nodes(), scale.edges(), scale.bytes())
            .allMatch(total -> total == null || total >= 0),
        scale.location(),
        "the scale cannot be negative");
  }

  private void checkType(
      String name,
      @Nullable Long count,
      List<Property> properties,
      List<String> columns,
      Set<String> taken,
      Location at) {
    faults.check(() -> Types.requireNewName(name, taken, at));
    faults.check(
        () ->
            Faults.require(
                count == null || (count >= 0 && count <= Sizing.MOST_ROWS),
                at,
                "the count must lie between 0 and a trillion"));
    Set<String> names = new HashSet<>(columns);
    properties.forEach(
        property ->
            faults.check(() -> Types.requireNewName(property.name(), names, property.location())));
  }

  /** Where no counts can be had, none are used, so that the properties' faults are found too. */
  List<Population> compile(Function<Sizing, Sizing.Counts> size) {
    Optional<Sizing.Counts> sized =
        recipes.size() < plan.edges().size() || faults.any()
            ? Optional.empty()
            : faults.attempt(() -> size.apply(new Sizing(plan, recipes)));
    Sizing.Counts counts =
        sized.orElse(
            new Sizing.Counts(
                Collections.nCopies(nodeNames.size(), 0L),
                Collections.nCopies(plan.edges().size(), 0L)));
    List<Entity> nodes = new ArrayList<>();
    List<Supplier<Population>> populations = new ArrayList<>();
    for (NodeSpec node : plan.nodes()) {
      long rows = counts.nodes().get(nodes.size());
      Entity entity =
          new Entity(context, node.properties(), null, Dice.key(plan.seed(), node.name()), rows);
      entity.constrain(node.constraints());
      nodes.add(entity);
      populations.add(
          () ->
              new Population(
                  new Table(node.name(), rows, context.types().columns(node.properties()), null),
                  entity,
                  null,
                  node.constraints(),
                  node.location()));
    }
    IntStream.range(0, plan.edges().size())
        .filter(edge -> hasEnds(plan.edges().get(edge)))
        .forEach(edge -> populations.add(edges(edge, nodes, counts)));
    faults.throwIfAny();
    List<Population> all =
        populations.stream().map(faults::attempt).flatMap(Optional::stream).toList();
    faults.throwIfAny();
    return all;
  }

  /** Checks now, and leaves for later what needs a plan without faults. */
  private Supplier<Population> edges(int index, List<Entity> nodes, Sizing.Counts counts) {
    EdgeSpec edge = plan.edges().get(index);
    int source = nodeNames.indexOf(edge.source().value());
    int target = nodeNames.indexOf(edge.target().value());
    long rows = counts.edges().get(index);
    long key = Dice.key(plan.seed(), edge.name());
    Entity.Ends ends = new Entity.Ends(nodes.get(source), nodes.get(target));
    Entity entity = new Entity(context, edge.properties(), ends, key, rows);
    List<Rule> rules = entity.constrain(edge.constraints());
    Joint joint =
        Optional.ofNullable(edge.match())
            .flatMap(
                match ->
                    faults.attempt(
                        () -> new Joint(match, entity, source == target && !edge.directed())))
            .orElse(null);
    return () ->
        new Population(
            new Table(
                edge.name(),
                rows,
                context.types().columns(edge.properties()),
                new Table.Ends(nodeNames.get(source), nodeNames.get(target), edge.directed())),
            entity,
            new EdgeType(
                edge,
                ends,
                rules,
                joint,
                recipes.get(index),
                new EdgeType.Counts(counts.nodes().get(source), counts.nodes().get(target), rows),
                key),
            edge.constraints(),
            edge.location());
  }
}
