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
import org.verisim.base.SpellingSuggestions;
import org.verisim.dataset.plan.DatasetPlan;
import org.verisim.dataset.plan.DatasetScaleTarget;
import org.verisim.dataset.plan.EdgeSpec;
import org.verisim.dataset.plan.NodeSpec;
import org.verisim.dataset.plan.PropertySpec;
import org.verisim.dataset.structure.StructureRequest;
import org.verisim.dataset.table.DatasetTable;
import org.verisim.dataset.types.PlanFaults;
import org.verisim.dataset.types.TypeResolver;
import org.verisim.dataset.values.CompiledEntity;
import org.verisim.dataset.values.EndRule;
import org.verisim.dataset.wiring.EdgeType;
import org.verisim.dataset.wiring.JointDistribution;
import org.verisim.values.random.SplitMixStream;

/** Checks a plan, and compiles it for given counts. */
final class DatasetCompiler {
  private final DatasetPlan plan;
  private final PlanFaults faults = new PlanFaults();
  private final CompiledEntity.Context context;
  private final List<StructureRequest> recipes = new ArrayList<>();
  private final List<String> nodeNames;

  DatasetCompiler(DatasetPlan plan, UserCode users, Progress progress) {
    this.plan = plan;
    context =
        new CompiledEntity.Context(new TypeResolver(plan.types(), faults), users, faults, progress);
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
                          PlanFaults.require(
                              nodeNames.contains(end.value()),
                              end.location(),
                              "there is no node type '"
                                  + end.value()
                                  + "'"
                                  + SpellingSuggestions.hint(end.value(), nodeNames))));
      faults
          .attempt(() -> new StructureRequest(edge, users, progress))
          .filter(recipe -> hasEnds(edge))
          .ifPresent(recipes::add);
    }
  }

  private boolean hasEnds(EdgeSpec edge) {
    return nodeNames.contains(edge.source().value()) && nodeNames.contains(edge.target().value());
  }

  private void checkScale() {
    DatasetScaleTarget scale = plan.scale();
    PlanFaults.require(
        !plan.nodes().isEmpty(), plan.location(), "this dataset has no node type; add one");
    PlanFaults.require(
        scale.bytes() == null || (scale.nodes() == null && scale.edges() == null),
        scale.location(),
        "a size leaves no choice of nodes or edges; give the one or the others");
    PlanFaults.require(
        Stream.of(scale.nodes(), scale.edges(), scale.bytes())
            .allMatch(total -> total == null || total >= 0),
        scale.location(),
        "the scale cannot be negative");
  }

  private void checkType(
      String name,
      @Nullable Long count,
      List<PropertySpec> properties,
      List<String> columns,
      Set<String> taken,
      Location at) {
    faults.check(() -> TypeResolver.requireNewName(name, taken, at));
    faults.check(
        () ->
            PlanFaults.require(
                count == null || (count >= 0 && count <= RowCountSolver.MOST_ROWS),
                at,
                "the count must lie between 0 and a trillion"));
    Set<String> names = new HashSet<>(columns);
    properties.forEach(
        property ->
            faults.check(
                () -> TypeResolver.requireNewName(property.name(), names, property.location())));
  }

  /** Where no counts can be had, none are used, so that the properties' faults are found too. */
  List<TableRows> compile(Function<RowCountSolver, RowCountSolver.Counts> size) {
    Optional<RowCountSolver.Counts> sized =
        recipes.size() < plan.edges().size() || faults.any()
            ? Optional.empty()
            : faults.attempt(() -> size.apply(new RowCountSolver(plan, recipes)));
    RowCountSolver.Counts counts =
        sized.orElse(
            new RowCountSolver.Counts(
                Collections.nCopies(nodeNames.size(), 0L),
                Collections.nCopies(plan.edges().size(), 0L)));
    List<CompiledEntity> nodes = new ArrayList<>();
    List<Supplier<TableRows>> populations = new ArrayList<>();
    for (NodeSpec node : plan.nodes()) {
      long rows = counts.nodes().get(nodes.size());
      CompiledEntity entity =
          new CompiledEntity(
              context, node.properties(), null, SplitMixStream.key(plan.seed(), node.name()), rows);
      entity.constrain(node.constraints());
      nodes.add(entity);
      populations.add(
          () ->
              new TableRows(
                  new DatasetTable(
                      node.name(), rows, context.types().columns(node.properties()), null),
                  entity,
                  null,
                  node.constraints(),
                  node.location()));
    }
    IntStream.range(0, plan.edges().size())
        .filter(edge -> hasEnds(plan.edges().get(edge)))
        .forEach(edge -> populations.add(edges(edge, nodes, counts)));
    faults.throwIfAny();
    List<TableRows> all =
        populations.stream().map(faults::attempt).flatMap(Optional::stream).toList();
    faults.throwIfAny();
    return all;
  }

  /** Checks now, and leaves for later what needs a plan without faults. */
  private Supplier<TableRows> edges(
      int index, List<CompiledEntity> nodes, RowCountSolver.Counts counts) {
    EdgeSpec edge = plan.edges().get(index);
    int source = nodeNames.indexOf(edge.source().value());
    int target = nodeNames.indexOf(edge.target().value());
    long rows = counts.edges().get(index);
    long key = SplitMixStream.key(plan.seed(), edge.name());
    CompiledEntity.Ends ends = new CompiledEntity.Ends(nodes.get(source), nodes.get(target));
    CompiledEntity entity = new CompiledEntity(context, edge.properties(), ends, key, rows);
    List<EndRule> rules = entity.constrain(edge.constraints());
    JointDistribution joint =
        Optional.ofNullable(edge.match())
            .flatMap(
                match ->
                    faults.attempt(
                        () ->
                            new JointDistribution(
                                match, entity, source == target && !edge.directed())))
            .orElse(null);
    return () ->
        new TableRows(
            new DatasetTable(
                edge.name(),
                rows,
                context.types().columns(edge.properties()),
                new DatasetTable.Ends(
                    nodeNames.get(source), nodeNames.get(target), edge.directed())),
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
