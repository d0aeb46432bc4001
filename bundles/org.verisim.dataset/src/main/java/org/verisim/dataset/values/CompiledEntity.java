package org.verisim.dataset.values;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.SpellingSuggestions;
import org.verisim.dataset.plan.PlanTerm;
import org.verisim.dataset.plan.PropertySpec;
import org.verisim.dataset.plan.RowConstraint;
import org.verisim.dataset.types.CallArguments;
import org.verisim.dataset.types.OrderedType;
import org.verisim.dataset.types.PlanFaults;
import org.verisim.dataset.types.TypeResolver;
import org.verisim.values.random.SplitMixStream;

/** The properties of a node type, an edge type or a record, compiled. */
public final class CompiledEntity {
  /** What all entities of a plan share. */
  public record Context(
      TypeResolver types, UserValues users, PlanFaults faults, Progress progress) {}

  /** The node types at an edge's ends. */
  public record Ends(CompiledEntity source, CompiledEntity target) {}

  private final Context context;
  private final List<PropertySpec> properties;
  private final @Nullable Ends ends;
  private final long key;
  private final long rows;
  private final CompiledProperty[] fields;
  private final List<Integer> open = new ArrayList<>();
  private final List<Integer> compiled = new ArrayList<>();
  private final BitSet faulty = new BitSet();

  /** Faults go to the context, and leave an entity that must not make rows. */
  public CompiledEntity(
      Context context, List<PropertySpec> properties, @Nullable Ends ends, long key, long rows) {
    this.context = context;
    this.properties = properties;
    this.ends = ends;
    this.key = key;
    this.rows = rows;
    fields = new CompiledProperty[properties.size()];
    for (int i = 0; i < fields.length; i++) {
      compile(i);
    }
  }

  public RowCursor row() {
    return ends == null
        ? new RowCursor(fields, null, null)
        : new RowCursor(fields, ends.source().row(), ends.target().row());
  }

  public List<CompiledProperty> fields() {
    return List.of(fields);
  }

  /**
   * Makes this entity's own properties keep the constraints.
   *
   * @return what is left for the choice of an edge's ends to keep
   */
  public List<EndRule> constrain(List<RowConstraint> constraints) {
    return new ConstraintKeeper(this, fields, compiled).impose(constraints, context.faults());
  }

  Context context() {
    return context;
  }

  /** Finds {@code id}, {@code p}, {@code source.p} or {@code target.p}. */
  public PropertyReference reference(PlanTerm term) {
    String name = CallArguments.text(term).value();
    for (EdgeSide side : List.of(EdgeSide.SOURCE, EdgeSide.TARGET)) {
      String prefix = side.name().toLowerCase(Locale.ROOT) + ".";
      if (name.startsWith(prefix)) {
        if (ends == null) {
          throw new InputException(
              term.location(),
              "only an edge's own properties can see its ends; remove '" + prefix + "'");
        }
        return (side == EdgeSide.SOURCE ? ends.source() : ends.target())
            .find(side, name.substring(prefix.length()), term.location());
      }
    }
    return find(EdgeSide.OWN, name, term.location());
  }

  private PropertyReference find(EdgeSide side, String name, Location location) {
    if (name.equals("id") && !names().contains(name)) {
      return new PropertyReference(side, -1, OrderedType.INTEGER);
    }
    int index = names().indexOf(name);
    if (index < 0) {
      List<String> known = new ArrayList<>(names());
      if (ends != null) {
        ends.source().names().forEach(other -> known.add("source." + other));
        ends.target().names().forEach(other -> known.add("target." + other));
      }
      throw new InputException(
          location,
          "there is no property '" + name + "' here" + SpellingSuggestions.hint(name, known));
    }
    if (open.contains(index)) {
      String cycle =
          open.subList(open.indexOf(index), open.size()).stream()
              .map(names()::get)
              .collect(Collectors.joining(" -> "));
      throw new InputException(
          location,
          "properties depend on each other in a cycle (" + cycle + " -> " + name + "); break it");
    }
    compile(index);
    if (faulty.get(index)) {
      throw PlanFaults.alreadyTold();
    }
    return new PropertyReference(side, index, fields[index].type());
  }

  private List<String> names() {
    return properties.stream().map(PropertySpec::name).toList();
  }

  private void compile(int index) {
    if (compiled.contains(index)) {
      return;
    }
    open.add(index);
    context
        .faults()
        .attempt(() -> field(properties.get(index)))
        .ifPresentOrElse(field -> fields[index] = field, () -> faulty.set(index));
    open.remove(open.size() - 1);
    compiled.add(index);
  }

  private CompiledProperty field(PropertySpec property) {
    PlanFaults.require(
        property.missing() >= 0 && property.missing() <= 1,
        property.location(),
        "the share of missing values must lie between 0 and 1");
    TypeResolver.Resolved resolved = context.types().resolve(property.type());
    long own = SplitMixStream.key(key, property.name());
    PlanTerm generator = property.generator() == null ? resolved.generator() : property.generator();
    CompiledGenerator values =
        GeneratorCompiler.compile(
            new GeneratorTarget(this, property, resolved.type(), own, rows, property.unique()),
            generator);
    return new CompiledProperty(property, resolved.type(), own, values);
  }
}
