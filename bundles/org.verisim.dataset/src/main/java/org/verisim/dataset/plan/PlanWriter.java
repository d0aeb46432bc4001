package org.verisim.dataset.plan;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a plan into JSON, leaving out what is at its default. */
final class PlanWriter {
  private PlanWriter() {}

  static JsonObject write(DatasetPlan plan) {
    DatasetScaleTarget scale = plan.scale();
    JsonObject totals =
        object("nodes", scale.nodes(), "edges", scale.edges(), "bytes", scale.bytes());
    return object(
        "format",
        PlanJson.FORMAT,
        "version",
        PlanJson.VERSION,
        "name",
        plan.name(),
        "seed",
        plan.seed(),
        "scale",
        totals.isEmpty() ? null : totals,
        "types",
        array(plan.types(), PlanWriter::namedType),
        "nodes",
        array(plan.nodes(), PlanWriter::node),
        "edges",
        array(plan.edges(), PlanWriter::edge));
  }

  /** From keys and values in turn. Those that are null are left out. */
  static JsonObject object(@Nullable Object... members) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < members.length; i += 2) {
      String key = String.valueOf(members[i]);
      Object value = members[i + 1];
      if (value instanceof PlanTerm term) {
        object.add(key, term(term));
      } else if (value instanceof JsonElement json) {
        object.add(key, json);
      } else if (value instanceof Number number) {
        object.addProperty(key, number);
      } else if (value instanceof Boolean flag) {
        object.addProperty(key, flag);
      } else if (value != null) {
        object.addProperty(key, value.toString());
      }
    }
    return object;
  }

  private static <T> @Nullable JsonArray array(List<T> items, Function<T, JsonElement> write) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(write.apply(item)));
    return items.isEmpty() ? null : array;
  }

  private static JsonElement namedType(NamedType named) {
    return object("name", named.name(), "type", type(named.type()), "generator", named.generator());
  }

  private static JsonElement node(NodeSpec node) {
    return object(
        "name",
        node.name(),
        "count",
        node.count(),
        "fixed",
        node.fixed() ? true : null,
        "properties",
        array(node.properties(), PlanWriter::property),
        "constraints",
        array(node.constraints(), PlanWriter::constraint));
  }

  private static JsonElement edge(EdgeSpec edge) {
    EndCorrelation match = edge.match();
    return object(
        "name",
        edge.name(),
        "source",
        edge.source(),
        "target",
        edge.target(),
        "cardinality",
        edge.cardinality().label(),
        "directed",
        edge.directed(),
        "count",
        edge.count(),
        "structure",
        edge.structure(),
        "match",
        match == null ? null : match(match),
        "properties",
        array(edge.properties(), PlanWriter::property),
        "constraints",
        array(edge.constraints(), PlanWriter::constraint));
  }

  private static JsonElement match(EndCorrelation match) {
    return object(
        "source",
        match.source(),
        "target",
        match.target(),
        "same",
        match.same(),
        "joint",
        array(
            match.joint(),
            cell ->
                object("source", cell.source(), "target", cell.target(), "weight", cell.weight())));
  }

  private static JsonElement constraint(RowConstraint constraint) {
    return object(
        "left",
        constraint.left(),
        "operator",
        constraint.operator().symbol(),
        "right",
        constraint.right());
  }

  private static JsonElement property(PropertySpec property) {
    return object(
        "name",
        property.name(),
        "type",
        type(property.type()),
        "optional",
        property.missing() == 0 ? null : property.missing(),
        "unique",
        property.unique() ? true : null,
        "generator",
        property.generator());
  }

  private static JsonElement type(TypeSpec type) {
    TypeSpec element = type.element();
    JsonObject json =
        object(
            "kind",
            type.name(),
            "of",
            element == null ? null : type(element),
            "fields",
            array(type.fields(), PlanWriter::property));
    type.facets().forEach((key, value) -> json.add(key, term(value)));
    return json.size() == 1 ? new JsonPrimitive(type.name()) : json;
  }

  private static JsonElement term(PlanTerm term) {
    if (term instanceof PlanTerm.Text text) {
      return new JsonPrimitive(text.value());
    } else if (term instanceof PlanTerm.Numeral numeral) {
      return new JsonPrimitive(numeral.value());
    } else if (term instanceof PlanTerm.Flag flag) {
      return new JsonPrimitive(flag.value());
    } else if (term instanceof PlanTerm.Items items) {
      return Objects.requireNonNullElseGet(array(items.items(), PlanWriter::term), JsonArray::new);
    }
    JsonObject json = new JsonObject();
    if (term instanceof PlanTerm.Entries entries) {
      entries.entries().forEach((key, value) -> json.add(key, term(value)));
    } else if (term instanceof PlanTerm.Call call) {
      json.addProperty("kind", call.name());
      call.arguments()
          .forEach(
              (key, value) ->
                  json.add(
                      key,
                      key.equals("file") && value instanceof PlanTerm.Text file
                          ? new JsonPrimitive(PlanJson.path(file).toAbsolutePath().toString())
                          : term(value)));
    }
    return json;
  }
}
