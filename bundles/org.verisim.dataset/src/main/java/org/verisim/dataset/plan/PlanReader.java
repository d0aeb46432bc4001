package org.verisim.dataset.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.dataset.plan.Signature.Kind;

/** Turns JSON into a plan. It goes on after a faulty element, so that one run shows many faults. */
final class PlanReader {
  private final List<Diagnostic> faults = new ArrayList<>();

  private PlanReader() {}

  static Plan read(Json root) {
    if (root.members() == null
        || root.find("format")
            .filter(format -> format.text().value().equals(PlanJson.FORMAT))
            .isEmpty()) {
      throw root.fault(
          "this is not a dataset plan; one starts with \"format\": \"" + PlanJson.FORMAT + "\"");
    }
    if (root.get("version").whole() != PlanJson.VERSION) {
      throw root.get("version")
          .fault(
              "this Verisim reads plans of version "
                  + PlanJson.VERSION
                  + " only; update it, or print the plan again");
    }
    root.allow("$schema", "format", "version", "name", "seed", "scale", "types", "nodes", "edges");
    PlanReader reader = new PlanReader();
    Plan plan =
        new Plan(
            root.find("name").map(name -> name.text().value()).orElse(""),
            root.find("seed").map(Json::whole).orElse(0L),
            root.find("scale").map(PlanReader::scale).orElse(Scale.AS_COUNTED),
            reader.each(root, "types", reader::namedType),
            reader.each(root, "nodes", reader::node),
            reader.each(root, "edges", reader::edge),
            root.location());
    if (!reader.faults.isEmpty()) {
      throw new InputException(reader.faults);
    }
    return plan;
  }

  private <T> List<T> each(Json owner, String key, Function<Json, T> read) {
    List<T> all = new ArrayList<>();
    for (Json item : owner.find(key).map(Json::array).orElse(List.of())) {
      try {
        all.add(read.apply(item));
      } catch (InputException fault) {
        faults.addAll(fault.diagnostics());
      }
    }
    return all;
  }

  private static Scale scale(Json json) {
    json.allow("nodes", "edges", "bytes");
    return new Scale(
        whole(json, "nodes"), whole(json, "edges"), whole(json, "bytes"), json.location());
  }

  private static @Nullable Long whole(Json owner, String key) {
    return owner.find(key).map(Json::whole).orElse(null);
  }

  private static String name(Json json) {
    return json.get("name").text().value();
  }

  private NamedType namedType(Json json) {
    json.allow("name", "type", "generator");
    return new NamedType(name(json), type(json.get("type")), generator(json), json.location());
  }

  private NodeSpec node(Json json) {
    json.allow("name", "count", "fixed", "properties", "constraints");
    return new NodeSpec(
        name(json),
        whole(json, "count"),
        json.find("fixed").map(Json::flag).orElse(false),
        each(json, "properties", this::property),
        each(json, "constraints", PlanReader::constraint),
        json.location());
  }

  private EdgeSpec edge(Json json) {
    json.allow(
        "name",
        "source",
        "target",
        "cardinality",
        "directed",
        "count",
        "structure",
        "match",
        "properties",
        "constraints");
    return new EdgeSpec(
        name(json),
        json.get("source").text(),
        json.get("target").text(),
        json.find("cardinality")
            .map(label -> oneOf(label, Cardinality.values(), Cardinality::label))
            .orElse(Cardinality.MANY_TO_MANY),
        json.find("directed").map(Json::flag).orElse(true),
        whole(json, "count"),
        json.find("structure").map(structure -> call(structure, Catalog.STRUCTURES)).orElse(null),
        json.find("match").map(this::match).orElse(null),
        each(json, "properties", this::property),
        each(json, "constraints", PlanReader::constraint),
        json.location());
  }

  private Match match(Json json) {
    json.allow("source", "target", "same", "joint");
    return new Match(
        json.get("source").text(),
        json.get("target").text(),
        json.find("same").map(Json::number).orElse(null),
        each(json, "joint", PlanReader::cell),
        json.location());
  }

  private static Match.Cell cell(Json json) {
    json.allow("source", "target", "weight");
    return new Match.Cell(
        data(json.get("source")),
        data(json.get("target")),
        json.get("weight").number(),
        json.location());
  }

  private static Constraint constraint(Json json) {
    json.allow("left", "operator", "right");
    return new Constraint(
        json.get("left").text(),
        oneOf(json.get("operator"), Constraint.Operator.values(), Constraint.Operator::symbol),
        json.get("right").text(),
        json.location());
  }

  private static <T> T oneOf(Json json, T[] values, Function<T, String> label) {
    List<String> labels = Arrays.stream(values).map(label).toList();
    String text = json.text().value();
    if (!labels.contains(text)) {
      throw json.fault("'" + text + "' is not known here; use one of " + String.join(", ", labels));
    }
    return values[labels.indexOf(text)];
  }

  private Property property(Json json) {
    json.allow("name", "type", "optional", "unique", "generator");
    double missing =
        json.find("optional")
            .map(
                optional ->
                    optional.constant() instanceof Term.Flag flag
                        ? flag.value() ? Property.USUALLY_MISSING : 0
                        : optional.number())
            .orElse(0.0);
    return new Property(
        name(json),
        type(json.get("type")),
        missing,
        json.find("unique").map(Json::flag).orElse(false),
        generator(json),
        json.location());
  }

  private TypeSpec type(Json json) {
    if (json.members() == null) {
      return new TypeSpec(json.text().value(), Map.of(), null, List.of(), json.location());
    }
    Map<String, Term> facets = map(json, (key, value) -> data(value), "kind", "of", "fields");
    return new TypeSpec(
        json.get("kind").text().value(),
        facets,
        json.find("of").map(this::type).orElse(null),
        each(json, "fields", this::property),
        json.location());
  }

  private static @Nullable Term generator(Json owner) {
    return owner.find("generator").map(json -> argument(json, Kind.GENERATOR)).orElse(null);
  }

  private static Term.Call call(Json json, List<Signature> among) {
    String name = json.get("kind").text().value();
    Optional<Signature> signature = Catalog.find(among, name);
    Map<String, Term> arguments =
        map(
            json,
            (key, value) ->
                signature
                    .flatMap(known -> known.parameter(key))
                    .map(parameter -> argument(value, parameter.kind()))
                    .orElseGet(() -> data(value)),
            "kind");
    return new Term.Call(name, arguments, json.get("kind").location());
  }

  private static Term argument(Json json, Kind kind) {
    if (json.members() == null) {
      return data(json);
    }
    return switch (kind) {
      case GENERATOR -> call(json, Catalog.VALUE_GENERATORS);
      case DEGREES -> call(json, Catalog.DEGREE_DISTRIBUTIONS);
      case CASES ->
          new Term.Entries(
              map(json, (key, value) -> argument(value, Kind.GENERATOR)), json.location());
      default -> data(json);
    };
  }

  private static Term data(Json json) {
    Term constant = json.constant();
    if (constant != null) {
      return constant;
    }
    return json.members() == null
        ? new Term.Items(json.array().stream().map(PlanReader::data).toList(), json.location())
        : new Term.Entries(map(json, (key, value) -> data(value)), json.location());
  }

  private static Map<String, Term> map(
      Json json, BiFunction<String, Json, Term> read, String... except) {
    Map<String, Term> terms = new LinkedHashMap<>();
    json.object()
        .forEach(
            (key, value) -> {
              if (!List.of(except).contains(key)) {
                terms.put(key, read.apply(key, value));
              }
            });
    return terms;
  }
}
