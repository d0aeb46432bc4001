package org.verisim.dataset.values;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Spelling;
import org.verisim.dataset.plan.Constraint;
import org.verisim.dataset.plan.Property;
import org.verisim.dataset.plan.Term;
import org.verisim.dataset.random.Dice;
import org.verisim.dataset.types.Arguments;
import org.verisim.dataset.types.Faults;
import org.verisim.dataset.types.Ordered;
import org.verisim.dataset.types.Types;

/** The properties of a node type, an edge type or a record, compiled. */
public final class Entity {
  /** What all entities of a plan share. */
  public record Context(Types types, UserValues users, Faults faults) {}

  /** The node types at an edge's ends. */
  public record Ends(Entity source, Entity target) {}

  private final Context context;
  private final List<Property> properties;
  private final @Nullable Ends ends;
  private final long key;
  private final long rows;
  private final Field[] fields;
  private final List<Integer> open = new ArrayList<>();
  private final List<Integer> compiled = new ArrayList<>();
  private final BitSet faulty = new BitSet();

  /** Faults go to the context, and leave an entity that must not make rows. */
  public Entity(
      Context context, List<Property> properties, @Nullable Ends ends, long key, long rows) {
    this.context = context;
    this.properties = properties;
    this.ends = ends;
    this.key = key;
    this.rows = rows;
    fields = new Field[properties.size()];
    for (int i = 0; i < fields.length; i++) {
      compile(i);
    }
  }

  public Row row() {
    return ends == null
        ? new Row(fields, null, null)
        : new Row(fields, ends.source().row(), ends.target().row());
  }

  public List<Field> fields() {
    return List.of(fields);
  }

  /**
   * Makes this entity's own properties keep the constraints.
   *
   * @return what is left for the choice of an edge's ends to keep
   */
  public List<Rule> constrain(List<Constraint> constraints) {
    return new Constraints(this, fields, compiled).impose(constraints, context.faults());
  }

  Context context() {
    return context;
  }

  /** Finds {@code id}, {@code p}, {@code source.p} or {@code target.p}. */
  public Reference reference(Term term) {
    String name = Arguments.text(term).value();
    for (Side side : List.of(Side.SOURCE, Side.TARGET)) {
      String prefix = side.name().toLowerCase(Locale.ROOT) + ".";
      if (name.startsWith(prefix)) {
        if (ends == null) {
          throw new InputException(
              term.location(),
              "only an edge's own properties can see its ends; remove '" + prefix + "'");
        }
        return (side == Side.SOURCE ? ends.source() : ends.target())
            .find(side, name.substring(prefix.length()), term.location());
      }
    }
    return find(Side.OWN, name, term.location());
  }

  private Reference find(Side side, String name, Location location) {
    if (name.equals("id") && !names().contains(name)) {
      return new Reference(side, -1, Ordered.INTEGER);
    }
    int index = names().indexOf(name);
    if (index < 0) {
      List<String> known = new ArrayList<>(names());
      if (ends != null) {
        ends.source().names().forEach(other -> known.add("source." + other));
        ends.target().names().forEach(other -> known.add("target." + other));
      }
      throw new InputException(
          location, "there is no property '" + name + "' here" + Spelling.hint(name, known));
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
      throw Faults.alreadyTold();
    }
    return new Reference(side, index, fields[index].type());
  }

  private List<String> names() {
    return properties.stream().map(Property::name).toList();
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

  private Field field(Property property) {
    Faults.require(
        property.missing() >= 0 && property.missing() <= 1,
        property.location(),
        "the share of missing values must lie between 0 and 1");
    Types.Resolved resolved = context.types().resolve(property.type());
    long own = Dice.key(key, property.name());
    Term generator = property.generator() == null ? resolved.generator() : property.generator();
    Values values =
        Generators.compile(
            new Slot(this, property, resolved.type(), own, rows, property.unique()), generator);
    return new Field(property, resolved.type(), own, values);
  }
}
