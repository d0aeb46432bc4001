package org.verisim.dataset.values;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.verisim.dataset.format.ValueText;
import org.verisim.dataset.plan.CallCatalog;
import org.verisim.dataset.plan.PlanTerm;
import org.verisim.dataset.types.CallArguments;
import org.verisim.dataset.types.OrderedType;
import org.verisim.dataset.types.PropertyType;
import org.verisim.dataset.types.TypeResolver;

/** Generators whose values follow from other properties. */
final class DerivedGenerators {
  private static final Pattern HOLE = Pattern.compile("\\{([\\p{L}_][\\p{L}\\p{N}_.]*)}");

  private DerivedGenerators() {}

  static CompiledGenerator template(GeneratorTarget slot, CallArguments call) {
    slot.typeAs(PropertyType.Text.class, call, "strings");
    String text = call.text("text").value();
    List<String> between = List.of(HOLE.split(text, -1));
    List<PropertyReference> holes =
        HOLE.matcher(text)
            .results()
            .map(
                hole ->
                    slot.owner()
                        .reference(new PlanTerm.Text(hole.group(1), call.get("text").location())))
            .toList();
    call.require(
        !slot.unique() || showsId(holes, between),
        "a unique template must show the id; put {id} first or last, with a character that is no digit between it and other properties");
    return CompiledGenerator.of(
        slot.checked(
            (row, dice) -> {
              StringBuilder built = new StringBuilder(between.get(0));
              for (int i = 0; i < holes.size(); i++) {
                Object value = holes.get(i).read(row);
                built.append(value == null ? "" : ValueText.of(value)).append(between.get(i + 1));
              }
              return built.toString();
            }));
  }

  /** Whether the id can be read back from the text, so that no two rows share one. */
  private static boolean showsId(List<PropertyReference> holes, List<String> between) {
    PropertyReference id = new PropertyReference(EdgeSide.OWN, -1, OrderedType.INTEGER);
    int last = holes.size() - 1;
    return holes.equals(List.of(id))
        || (last > 0
            && ((holes.get(0).equals(id) && !between.get(1).matches("\\d*"))
                || (holes.get(last).equals(id) && !between.get(last).matches("\\d*"))));
  }

  static CompiledGenerator copy(GeneratorTarget slot, CallArguments call) {
    PropertyReference original = slot.owner().reference(call.get("of"));
    if (original.side() != EdgeSide.OWN || original.index() >= 0) {
      slot.refuseUnique(call);
    }
    TypeResolver types = slot.owner().context().types();
    boolean spelt = slot.type() instanceof PropertyType.Text;
    call.require(
        spelt || types.stored(original.type()).equals(types.stored(slot.type())),
        "'"
            + slot.property().name()
            + "' is of the type "
            + slot.type().describe()
            + ", but copies "
            + original.type().describe()
            + "; give both one type");
    ValueMaker copy =
        (row, dice) -> {
          Object value = original.read(row);
          return value == null
              ? slot.absent("it copies a property that is")
              : spelt ? ValueText.of(value) : value;
        };
    return CompiledGenerator.of(original.type().equals(slot.type()) ? copy : slot.checked(copy));
  }

  /** The case of the values in a range. */
  private record Band(OrderedType range, ValueMaker maker) {}

  static CompiledGenerator when(GeneratorTarget slot, CallArguments call) {
    slot.refuseUnique(call);
    PropertyReference on = slot.owner().reference(call.get("on"));
    Map<Object, ValueMaker> cases = new HashMap<>();
    List<Band> bands = new ArrayList<>();
    call.entries("cases")
        .forEach(
            (key, generator) -> {
              ValueMaker maker = GeneratorCompiler.compile(slot, generator).maker();
              int dots = key.indexOf("..");
              if (dots >= 0 && on.type() instanceof OrderedType type) {
                Map<String, PlanTerm> ends = new LinkedHashMap<>();
                ends.put(
                    "min", new PlanTerm.Text(key.substring(0, dots).strip(), generator.location()));
                ends.put(
                    "max",
                    new PlanTerm.Text(key.substring(dots + 2).strip(), generator.location()));
                ends.values().removeIf(end -> CallArguments.spelling(end).matches("\\*?"));
                bands.add(
                    new Band(
                        type.within(
                            new CallArguments(
                                new PlanTerm.Call("uniform", ends, generator.location()),
                                CallCatalog.VALUE_GENERATORS,
                                "range")),
                        maker));
              } else {
                cases.put(on.type().constant(new PlanTerm.Text(key, generator.location())), maker);
              }
            });
    String name = call.text("on").value();
    if (on.type() instanceof PropertyType.Enumeration names
        && !call.has("otherwise")
        && slot.property().missing() == 0) {
      names
          .values()
          .forEach(
              value ->
                  call.require(
                      cases.containsKey(value),
                      "there is no case for '" + value + "'; add it, or add 'otherwise'"));
    }
    ValueMaker otherwise =
        call.find("otherwise")
            .map(term -> GeneratorCompiler.compile(slot, term).maker())
            .orElse(
                (row, dice) ->
                    slot.absent(
                        "it has no case, and no 'otherwise', for " + name + " = " + on.read(row)));
    return CompiledGenerator.of(
        (row, dice) -> {
          Object value = on.read(row);
          ValueMaker maker = cases.get(value);
          for (int i = 0; maker == null && value != null && i < bands.size(); i++) {
            maker = bands.get(i).range().admits(value) ? bands.get(i).maker() : null;
          }
          return (maker == null ? otherwise : maker).make(row, dice);
        });
  }

  static CompiledGenerator user(GeneratorTarget slot, CallArguments call) {
    List<PropertyReference> inputs =
        call.items("inputs").stream().map(slot.owner()::reference).toList();
    UserValues.Generator generator =
        slot.owner().context().users().values(call.text("class"), call.settings());
    call.require(
        !slot.unique() || generator.isUnique(),
        "'"
            + slot.property().name()
            + "' is unique, but the class does not promise that; let its isUnique() return true");
    return CompiledGenerator.of(
        (row, dice) -> {
          List<@Nullable Object> read = new ArrayList<>(inputs.size());
          inputs.forEach(input -> read.add(input.read(row)));
          Object made = generator.generate(row.id(), dice, read);
          if (made == null) {
            return slot.absent("its generator returned null");
          }
          Object value = slot.type().admits(made) ? made : converted(made, slot.type());
          if (value == null || !slot.type().admits(value)) {
            throw slot.misfit(made);
          }
          return value;
        });
  }

  /** Lets a user's class return an Integer for a Long, a Double for a decimal, or a Java enum. */
  private static @Nullable Object converted(Object value, PropertyType type) {
    if (value instanceof Number number
        && Double.isFinite(number.doubleValue())
        && type instanceof OrderedType ordered
        && ordered.kind() == OrderedType.Kind.DECIMAL) {
      return type.parse(
          new BigDecimal(number.toString())
              .setScale(ordered.scale(), RoundingMode.HALF_EVEN)
              .toPlainString());
    }
    return type.parse(value.toString());
  }
}
