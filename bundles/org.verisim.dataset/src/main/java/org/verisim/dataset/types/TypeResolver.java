package org.verisim.dataset.types;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.SpellingSuggestions;
import org.verisim.dataset.plan.CallCatalog;
import org.verisim.dataset.plan.NamedType;
import org.verisim.dataset.plan.PlanTerm;
import org.verisim.dataset.plan.PropertySpec;
import org.verisim.dataset.plan.TypeSpec;
import org.verisim.dataset.table.TableColumn;
import org.verisim.dataset.table.ValueType;

/** Resolves the uses of types against a plan's named types. */
public final class TypeResolver {
  private static final int LONGEST = 10_000;
  private static final int MOST_ELEMENTS = 100_000;
  private static final int MOST_PLACES = 15;
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]{0,99}");

  private final Map<String, NamedType> named = new LinkedHashMap<>();

  /** A type, and the generator that comes with its name or with that of its elements. */
  public record Resolved(PropertyType type, @Nullable PlanTerm generator) {}

  public TypeResolver(List<NamedType> types, PlanFaults faults) {
    for (NamedType type : types) {
      faults.check(
          () ->
              PlanFaults.require(
                  CallCatalog.find(CallCatalog.TYPES, type.name()).isEmpty()
                      && named.putIfAbsent(type.name(), type) == null,
                  type.location(),
                  "there is already a type '" + type.name() + "'; rename one"));
    }
    types.forEach(type -> faults.attempt(() -> resolve(type.type())));
  }

  /** Names become folders and headers, where case may not tell them apart. */
  public static void requireNewName(String name, Set<String> taken, Location location) {
    PlanFaults.require(
        NAME.matcher(name).matches(),
        location,
        "'" + name + "' cannot be a name; use letters, digits and underscores, and no digit first");
    PlanFaults.require(
        taken.add(name.toLowerCase(Locale.ROOT)),
        location,
        "the name '" + name + "' is taken here; choose another");
  }

  public Resolved resolve(TypeSpec spec) {
    return resolve(spec, List.of());
  }

  private Resolved resolve(TypeSpec spec, List<String> open) {
    NamedType alias = named.get(spec.name());
    if (alias != null) {
      PlanFaults.require(
          !open.contains(spec.name()),
          alias.location(),
          "the type '" + spec.name() + "' is defined by itself; break the cycle");
      PlanFaults.require(
          spec.element() == null && spec.fields().isEmpty(),
          spec.location(),
          "a named type takes only new limits; remove the rest");
      TypeSpec base = alias.type();
      Map<String, PlanTerm> facets = new LinkedHashMap<>(base.facets());
      facets.putAll(spec.facets());
      Resolved resolved =
          resolve(
              new TypeSpec(
                  base.name(),
                  facets,
                  base.element(),
                  base.fields(),
                  spec.facets().isEmpty() ? base.location() : spec.location()),
              Stream.concat(open.stream(), Stream.of(spec.name())).toList());
      return alias.generator() == null
          ? resolved
          : new Resolved(resolved.type(), alias.generator());
    }
    List<String> known =
        Stream.concat(CallCatalog.names(CallCatalog.TYPES).stream(), named.keySet().stream())
            .toList();
    PlanFaults.require(
        known.contains(spec.name()),
        spec.location(),
        "there is no type '" + spec.name() + "'" + SpellingSuggestions.hint(spec.name(), known));
    CallArguments facets =
        new CallArguments(
            new PlanTerm.Call(spec.name(), spec.facets(), spec.location()),
            CallCatalog.TYPES,
            "type");
    facets.require(
        spec.fields().isEmpty() != spec.name().equals("record"),
        "a record, and only a record, has fields; add or remove them");
    facets.require(
        (spec.element() != null) == spec.name().matches("list|set"),
        "a list or set, and no other type, has a type of elements; add or remove it");
    spec.fields().forEach(field -> resolve(field.type(), open));
    TypeSpec elements = spec.element();
    if (elements == null) {
      return new Resolved(single(spec, facets), null);
    }
    Resolved element = resolve(elements, open);
    int fewest = (int) facets.count("minSize", 0, MOST_ELEMENTS);
    int most = (int) facets.count("maxSize", fewest + 5L, MOST_ELEMENTS);
    facets.require(fewest <= most, "minSize is above maxSize; exchange them");
    return new Resolved(
        new PropertyType.Several(element.type(), spec.name().equals("set"), fewest, most),
        element.generator());
  }

  private static PropertyType single(TypeSpec spec, CallArguments facets) {
    return switch (spec.name()) {
      case "boolean" -> PropertyType.Plain.BOOLEAN;
      case "uuid" -> PropertyType.Plain.UUID;
      case "string" -> text(facets);
      case "record" -> new PropertyType.Fields(spec.fields());
      case "enum" -> {
        List<String> values = facets.items("values").stream().map(CallArguments::spelling).toList();
        facets.require(
            !values.isEmpty() && new HashSet<>(values).size() == values.size(),
            "an enum needs at least one value, and each only once");
        yield new PropertyType.Enumeration(values);
      }
      case "decimal" ->
          OrderedType.unlimited(
                  OrderedType.Kind.DECIMAL, (int) facets.count("scale", 2, MOST_PLACES))
              .within(facets);
      default ->
          OrderedType.unlimited(OrderedType.Kind.valueOf(spec.name().toUpperCase(Locale.ROOT)), 0)
              .within(facets);
    };
  }

  private static PropertyType text(CallArguments facets) {
    int shortest = (int) facets.count("minLength", 0, LONGEST);
    int longest =
        (int) facets.count("maxLength", PropertyType.Text.ANY_LENGTH, PropertyType.Text.ANY_LENGTH);
    facets.require(shortest <= longest, "minLength is above maxLength; exchange them");
    try {
      return new PropertyType.Text(
          shortest,
          longest,
          facets.has("pattern") ? Pattern.compile(facets.text("pattern").value()) : null);
    } catch (PatternSyntaxException malformed) {
      throw new InputException(
          facets.get("pattern").location(),
          "this is not a regular expression (" + malformed.getDescription() + "); correct it");
    }
  }

  /** What the file formats see of a type. */
  public ValueType stored(PropertyType type) {
    if (type instanceof OrderedType ordered) {
      return ordered.kind() == OrderedType.Kind.DECIMAL
          ? new ValueType.Decimal(ordered.scale())
          : ValueType.Simple.valueOf(ordered.kind().name());
    } else if (type instanceof PropertyType.Plain plain) {
      return ValueType.Simple.valueOf(plain.name());
    } else if (type instanceof PropertyType.Several several) {
      return new ValueType.ListOf(stored(several.element()));
    } else if (type instanceof PropertyType.Fields record) {
      return new ValueType.RecordOf(columns(record.fields()));
    }
    return ValueType.Simple.STRING;
  }

  public List<TableColumn> columns(List<PropertySpec> properties) {
    return properties.stream()
        .map(
            property ->
                new TableColumn(
                    property.name(),
                    stored(resolve(property.type()).type()),
                    property.missing() > 0))
        .toList();
  }
}
