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
import org.verisim.base.Spelling;
import org.verisim.dataset.plan.Catalog;
import org.verisim.dataset.plan.NamedType;
import org.verisim.dataset.plan.Property;
import org.verisim.dataset.plan.Term;
import org.verisim.dataset.plan.TypeSpec;
import org.verisim.dataset.table.Column;
import org.verisim.dataset.table.ValueType;

/** Resolves the uses of types against a plan's named types. */
public final class Types {
  private static final int LONGEST = 10_000;
  private static final int MOST_ELEMENTS = 100_000;
  private static final int MOST_PLACES = 15;
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]{0,99}");

  private final Map<String, NamedType> named = new LinkedHashMap<>();

  /** A type, and the generator that comes with its name or with that of its elements. */
  public record Resolved(Type type, @Nullable Term generator) {}

  public Types(List<NamedType> types, Faults faults) {
    for (NamedType type : types) {
      faults.check(
          () ->
              Faults.require(
                  Catalog.find(Catalog.TYPES, type.name()).isEmpty()
                      && named.putIfAbsent(type.name(), type) == null,
                  type.location(),
                  "there is already a type '" + type.name() + "'; rename one"));
    }
    types.forEach(type -> faults.attempt(() -> resolve(type.type())));
  }

  /** Names become folders and headers, where case may not tell them apart. */
  public static void requireNewName(String name, Set<String> taken, Location location) {
    Faults.require(
        NAME.matcher(name).matches(),
        location,
        "'" + name + "' cannot be a name; use letters, digits and underscores, and no digit first");
    Faults.require(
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
      Faults.require(
          !open.contains(spec.name()),
          alias.location(),
          "the type '" + spec.name() + "' is defined by itself; break the cycle");
      Faults.require(
          spec.element() == null && spec.fields().isEmpty(),
          spec.location(),
          "a named type takes only new limits; remove the rest");
      TypeSpec base = alias.type();
      Map<String, Term> facets = new LinkedHashMap<>(base.facets());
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
        Stream.concat(Catalog.names(Catalog.TYPES).stream(), named.keySet().stream()).toList();
    Faults.require(
        known.contains(spec.name()),
        spec.location(),
        "there is no type '" + spec.name() + "'" + Spelling.hint(spec.name(), known));
    Arguments facets =
        new Arguments(
            new Term.Call(spec.name(), spec.facets(), spec.location()), Catalog.TYPES, "type");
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
        new Type.Several(element.type(), spec.name().equals("set"), fewest, most),
        element.generator());
  }

  private static Type single(TypeSpec spec, Arguments facets) {
    return switch (spec.name()) {
      case "boolean" -> Type.Plain.BOOLEAN;
      case "uuid" -> Type.Plain.UUID;
      case "string" -> text(facets);
      case "record" -> new Type.Fields(spec.fields());
      case "enum" -> {
        List<String> values = facets.items("values").stream().map(Arguments::spelling).toList();
        facets.require(
            !values.isEmpty() && new HashSet<>(values).size() == values.size(),
            "an enum needs at least one value, and each only once");
        yield new Type.Enumeration(values);
      }
      case "decimal" ->
          Ordered.unlimited(Ordered.Kind.DECIMAL, (int) facets.count("scale", 2, MOST_PLACES))
              .within(facets);
      default ->
          Ordered.unlimited(Ordered.Kind.valueOf(spec.name().toUpperCase(Locale.ROOT)), 0)
              .within(facets);
    };
  }

  private static Type text(Arguments facets) {
    int shortest = (int) facets.count("minLength", 0, LONGEST);
    int longest = (int) facets.count("maxLength", Type.Text.ANY_LENGTH, Type.Text.ANY_LENGTH);
    facets.require(shortest <= longest, "minLength is above maxLength; exchange them");
    try {
      return new Type.Text(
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
  public ValueType stored(Type type) {
    if (type instanceof Ordered ordered) {
      return ordered.kind() == Ordered.Kind.DECIMAL
          ? new ValueType.Decimal(ordered.scale())
          : ValueType.Simple.valueOf(ordered.kind().name());
    } else if (type instanceof Type.Plain plain) {
      return ValueType.Simple.valueOf(plain.name());
    } else if (type instanceof Type.Several several) {
      return new ValueType.ListOf(stored(several.element()));
    } else if (type instanceof Type.Fields record) {
      return new ValueType.RecordOf(columns(record.fields()));
    }
    return ValueType.Simple.STRING;
  }

  public List<Column> columns(List<Property> properties) {
    return properties.stream()
        .map(
            property ->
                new Column(
                    property.name(),
                    stored(resolve(property.type()).type()),
                    property.missing() > 0))
        .toList();
  }
}
