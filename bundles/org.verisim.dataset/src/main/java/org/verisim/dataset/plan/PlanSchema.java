package org.verisim.dataset.plan;

import static org.verisim.dataset.plan.PlanWriter.object;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.verisim.dataset.plan.CallSignature.Parameter;

/**
 * Builds the JSON Schema of plans from the {@link CallCatalog}, so that the two cannot drift apart.
 */
final class PlanSchema {
  private PlanSchema() {}

  static JsonObject build() {
    JsonObject count = object("type", "integer", "minimum", 0);
    JsonObject name = object("type", "string", "pattern", "^[^\\s./\\\\]+$");
    JsonObject properties = arrayOf(ref("property"));
    JsonObject constraints =
        arrayOf(
            closed(
                "left operator right",
                "left",
                of("string"),
                "right",
                of("string"),
                "operator",
                labels(
                    Arrays.stream(RowConstraint.Operator.values())
                        .map(RowConstraint.Operator::symbol))));
    JsonObject plan = plan(name, count, properties, constraints);
    JsonObject schema =
        object(
            "$schema",
            "https://json-schema.org/draft/2020-12/schema",
            "title",
            "Verisim dataset plan, version " + PlanJson.VERSION);
    schema.asMap().putAll(plan.asMap());
    schema.add(
        "$defs",
        object(
            "constant", anyOf(of("string"), of("number"), of("boolean")),
            "weight", object("type", "number", "minimum", 0),
            "share", object("type", "number", "minimum", 0, "maximum", 1),
            "property",
                closed(
                    "name type",
                    "name",
                    name,
                    "type",
                    ref("type"),
                    "optional",
                    anyOf(of("boolean"), ref("share")),
                    "unique",
                    of("boolean"),
                    "generator",
                    ref("generator")),
            "type", anyOf(name, type(name)),
            "generator", anyOf(ref("constant"), calls(CallCatalog.VALUE_GENERATORS)),
            "degrees", calls(CallCatalog.DEGREE_DISTRIBUTIONS)));
    return schema;
  }

  private static JsonObject plan(
      JsonObject name, JsonObject count, JsonObject properties, JsonObject constraints) {
    return closed(
        "format version nodes",
        "$schema",
        of("string"),
        "format",
        object("const", PlanJson.FORMAT),
        "version",
        object("const", PlanJson.VERSION),
        "name",
        of("string"),
        "seed",
        of("integer"),
        "scale",
        closed("", "nodes", count, "edges", count, "bytes", count),
        "types",
        arrayOf(
            closed("name type", "name", name, "type", ref("type"), "generator", ref("generator"))),
        "nodes",
        arrayOf(
            closed(
                "name",
                "name",
                name,
                "count",
                count,
                "fixed",
                of("boolean"),
                "properties",
                properties,
                "constraints",
                constraints)),
        "edges",
        arrayOf(edge(name, count, properties, constraints)));
  }

  private static JsonObject edge(
      JsonObject name, JsonObject count, JsonObject properties, JsonObject constraints) {
    JsonObject cell =
        closed(
            "source target weight",
            "source",
            ref("constant"),
            "target",
            ref("constant"),
            "weight",
            ref("weight"));
    return closed(
        "name source target",
        "name",
        name,
        "source",
        name,
        "target",
        name,
        "cardinality",
        labels(Arrays.stream(Cardinality.values()).map(Cardinality::label)),
        "directed",
        of("boolean"),
        "count",
        count,
        "structure",
        calls(CallCatalog.STRUCTURES),
        "match",
        closed(
            "source target",
            "source",
            name,
            "target",
            name,
            "same",
            ref("share"),
            "joint",
            arrayOf(cell)),
        "properties",
        properties,
        "constraints",
        constraints);
  }

  /** Any facet may stand here, as the kind may be a named type. */
  private static JsonObject type(JsonObject name) {
    JsonObject type =
        closed("kind", "kind", name, "of", ref("type"), "fields", arrayOf(ref("property")));
    CallCatalog.TYPES.forEach(
        kind ->
            kind.parameters()
                .forEach(
                    facet ->
                        type.getAsJsonObject("properties").add(facet.name(), parameter(facet))));
    return type;
  }

  private static JsonObject calls(List<CallSignature> signatures) {
    return anyOf(signatures.stream().map(PlanSchema::call).toArray(JsonObject[]::new));
  }

  private static JsonObject call(CallSignature signature) {
    JsonObject call =
        closed(
            "kind",
            "kind",
            object("const", signature.name(), "description", signature.description()));
    for (Parameter parameter : signature.parameters()) {
      call.getAsJsonObject("properties").add(parameter.name(), parameter(parameter));
      if (parameter.required()) {
        call.getAsJsonArray("required").add(parameter.name());
      }
    }
    return call;
  }

  private static JsonObject parameter(Parameter parameter) {
    JsonObject schema =
        switch (parameter.kind()) {
          case NUMBER -> of("number");
          case TEXT, FILE, PROPERTY -> of("string");
          case VALUE, SPAN -> ref("constant");
          case PROPERTIES -> anyOf(of("string"), arrayOf(of("string")));
          case VALUES -> arrayOf(ref("constant"));
          case NUMBERS -> arrayOf(of("number"));
          case WEIGHTED -> anyOf(arrayOf(ref("constant")), mapOf("weight"));
          case GENERATOR -> ref("generator");
          case CASES -> mapOf("generator");
          case DEGREES -> ref("degrees");
          case SETTINGS -> mapOf("constant");
        };
    schema.addProperty("description", parameter.description());
    return schema;
  }

  private static JsonObject closed(String required, Object... members) {
    JsonArray keys = new JsonArray();
    Pattern.compile(" ").splitAsStream(required).filter(key -> !key.isEmpty()).forEach(keys::add);
    return object(
        "type",
        "object",
        "required",
        keys,
        "additionalProperties",
        false,
        "properties",
        object(members));
  }

  private static JsonObject labels(Stream<String> labels) {
    JsonArray all = new JsonArray();
    labels.forEach(all::add);
    return object("enum", all);
  }

  private static JsonObject anyOf(JsonObject... choices) {
    JsonArray all = new JsonArray();
    Arrays.stream(choices).forEach(all::add);
    return object("anyOf", all);
  }

  private static JsonObject of(String type) {
    return object("type", type);
  }

  private static JsonObject ref(String definition) {
    return object("$ref", "#/$defs/" + definition);
  }

  private static JsonObject arrayOf(JsonObject item) {
    return object("type", "array", "items", item);
  }

  private static JsonObject mapOf(String definition) {
    return object("type", "object", "additionalProperties", ref(definition));
  }
}
