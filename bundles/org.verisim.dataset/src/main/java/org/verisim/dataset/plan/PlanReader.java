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
import org.verisim.dataset.plan.CallSignature.Kind;

/** Turns JSON into a plan. It goes on after a faulty element, so that one run shows many faults. */
final class PlanReader {
  private final List<Diagnostic> faults = new ArrayList<>();

  private PlanReader() {}

  static DatasetPlan read(JsonNode root) {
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
    DatasetPlan plan =
        new DatasetPlan(
            root.find("name").map(name -> name.text().value()).orElse(""),
            root.find("seed").map(JsonNode::whole).orElse(0L),
            root.find("scale").map(PlanReader::scale).orElse(DatasetScaleTarget.AS_COUNTED),
            reader.each(root, "types", reader::namedType),
            reader.each(root, "nodes", reader::node),
            reader.each(root, "edges", reader::edge),
            root.location());
    if (!reader.faults.isEmpty()) {
      throw new InputException(reader.faults);
    }
    return plan;
  }

  private <T> List<T> each(JsonNode owner, String key, Function<JsonNode, T> read) {
    List<T> all = new ArrayList<>();
    for (JsonNode item : owner.find(key).map(JsonNode::array).orElse(List.of())) {
      try {
        all.add(read.apply(item));
      } catch (InputException fault) {
        faults.addAll(fault.diagnostics());
      }
    }
    return all;
  }

  private static DatasetScaleTarget scale(JsonNode json) {
    json.allow("nodes", "edges", "bytes");
    return new DatasetScaleTarget(
        whole(json, "nodes"), whole(json, "edges"), whole(json, "bytes"), json.location());
  }

  private static @Nullable Long whole(JsonNode owner, String key) {
    return owner.find(key).map(JsonNode::whole).orElse(null);
  }

  private static String name(JsonNode json) {
    return json.get("name").text().value();
  }

  private NamedType namedType(JsonNode json) {
    json.allow("name", "type", "generator");
    return new NamedType(name(json), type(json.get("type")), generator(json), json.location());
  }

  private NodeSpec node(JsonNode json) {
    json.allow("name", "count", "fixed", "properties", "constraints");
    return new NodeSpec(
        name(json),
        whole(json, "count"),
        json.find("fixed").map(JsonNode::flag).orElse(false),
        each(json, "properties", this::property),
        each(json, "constraints", PlanReader::constraint),
        json.location());
  }

  private EdgeSpec edge(JsonNode json) {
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
        json.find("directed").map(JsonNode::flag).orElse(true),
        whole(json, "count"),
        json.find("structure")
            .map(structure -> call(structure, CallCatalog.STRUCTURES))
            .orElse(null),
        json.find("match").map(this::match).orElse(null),
        each(json, "properties", this::property),
        each(json, "constraints", PlanReader::constraint),
        json.location());
  }

  private EndCorrelation match(JsonNode json) {
    json.allow("source", "target", "same", "joint");
    return new EndCorrelation(
        json.get("source").text(),
        json.get("target").text(),
        json.find("same").map(JsonNode::number).orElse(null),
        each(json, "joint", PlanReader::cell),
        json.location());
  }

  private static EndCorrelation.Cell cell(JsonNode json) {
    json.allow("source", "target", "weight");
    return new EndCorrelation.Cell(
        data(json.get("source")),
        data(json.get("target")),
        json.get("weight").number(),
        json.location());
  }

  private static RowConstraint constraint(JsonNode json) {
    json.allow("left", "operator", "right");
    return new RowConstraint(
        json.get("left").text(),
        oneOf(
            json.get("operator"), RowConstraint.Operator.values(), RowConstraint.Operator::symbol),
        json.get("right").text(),
        json.location());
  }

  private static <T> T oneOf(JsonNode json, T[] values, Function<T, String> label) {
    List<String> labels = Arrays.stream(values).map(label).toList();
    String text = json.text().value();
    if (!labels.contains(text)) {
      throw json.fault("'" + text + "' is not known here; use one of " + String.join(", ", labels));
    }
    return values[labels.indexOf(text)];
  }

  private PropertySpec property(JsonNode json) {
    json.allow("name", "type", "optional", "unique", "generator");
    double missing =
        json.find("optional")
            .map(
                optional ->
                    optional.constant() instanceof PlanTerm.Flag flag
                        ? flag.value() ? PropertySpec.USUALLY_MISSING : 0
                        : optional.number())
            .orElse(0.0);
    return new PropertySpec(
        name(json),
        type(json.get("type")),
        missing,
        json.find("unique").map(JsonNode::flag).orElse(false),
        generator(json),
        json.location());
  }

  private TypeSpec type(JsonNode json) {
    if (json.members() == null) {
      return new TypeSpec(json.text().value(), Map.of(), null, List.of(), json.location());
    }
    Map<String, PlanTerm> facets = map(json, (key, value) -> data(value), "kind", "of", "fields");
    return new TypeSpec(
        json.get("kind").text().value(),
        facets,
        json.find("of").map(this::type).orElse(null),
        each(json, "fields", this::property),
        json.location());
  }

  private static @Nullable PlanTerm generator(JsonNode owner) {
    return owner.find("generator").map(json -> argument(json, Kind.GENERATOR)).orElse(null);
  }

  private static PlanTerm.Call call(JsonNode json, List<CallSignature> among) {
    String name = json.get("kind").text().value();
    Optional<CallSignature> signature = CallCatalog.find(among, name);
    Map<String, PlanTerm> arguments =
        map(
            json,
            (key, value) ->
                signature
                    .flatMap(known -> known.parameter(key))
                    .map(parameter -> argument(value, parameter.kind()))
                    .orElseGet(() -> data(value)),
            "kind");
    return new PlanTerm.Call(name, arguments, json.get("kind").location());
  }

  private static PlanTerm argument(JsonNode json, Kind kind) {
    if (json.members() == null) {
      return data(json);
    }
    return switch (kind) {
      case GENERATOR -> call(json, CallCatalog.VALUE_GENERATORS);
      case DEGREES -> call(json, CallCatalog.DEGREE_DISTRIBUTIONS);
      case CASES ->
          new PlanTerm.Entries(
              map(json, (key, value) -> argument(value, Kind.GENERATOR)), json.location());
      default -> data(json);
    };
  }

  private static PlanTerm data(JsonNode json) {
    PlanTerm constant = json.constant();
    if (constant != null) {
      return constant;
    }
    return json.members() == null
        ? new PlanTerm.Items(json.array().stream().map(PlanReader::data).toList(), json.location())
        : new PlanTerm.Entries(map(json, (key, value) -> data(value)), json.location());
  }

  private static Map<String, PlanTerm> map(
      JsonNode json, BiFunction<String, JsonNode, PlanTerm> read, String... except) {
    Map<String, PlanTerm> terms = new LinkedHashMap<>();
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
