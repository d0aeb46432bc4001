package org.verisim.realism.profile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.graph.ExternalTarget;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.realism.metrics.Histogram;
import org.verisim.realism.sequence.FeatureTemplate;
import org.verisim.realism.sequence.ObservedVocabulary;
import org.verisim.realism.sequence.TemplateSet;

/** Reads what {@link ProfileWriter} wrote, and trusts none of it. */
public final class ProfileReader {
  private static final int MOST = Integer.MAX_VALUE;
  private static final int MOST_SAMPLES = 10_000_000;
  private static final int MOST_NODES = 100_000_000;
  private static final int MOST_VALUES = 1_000_000;
  private static final int HEAVIEST = 10_000;

  private final Schema schema;
  private final Path file;
  private final Predicate<String> isBuiltIn;

  /** The predicate tells whether an address is that of an element of Ecore itself. */
  public ProfileReader(Schema schema, Path file, Predicate<String> isBuiltIn) {
    this.schema = schema;
    this.file = file;
    this.isBuiltIn = isBuiltIn;
  }

  /** Throws {@link InputException} if it is damaged, too new, or of another metamodel. */
  public Profile read(String text) {
    JsonMember json = JsonMember.parse(text, file);
    if (!json.has("format") || !json.get("format").text().equals(ProfileWriter.FORMAT)) {
      throw refusal("this is no profile; make one with 'verisim learn'");
    }
    int version = json.get("version").whole(1, MOST);
    if (version > ProfileWriter.VERSION) {
      throw refusal(
          "this profile has version %d, and this Verisim reads up to %d; update Verisim, or learn it anew"
              .formatted(version, ProfileWriter.VERSION));
    }
    for (JsonMember name : json.get("packages").items(1)) {
      if (schema.types().stream().noneMatch(type -> type.packageName().equals(name.text()))) {
        throw foreign("package '" + name.text() + "'");
      }
    }
    List<MetricTargets> families =
        json.get("families").items(1).stream().map(this::family).toList();
    return new Profile(
        schema,
        families,
        json.get("styles").items(1).stream().map(style -> style(style, families.size())).toList(),
        new ObservedVocabulary(
            counts(json.get("roots"), this::concrete),
            json.get("references").items(0).stream().map(this::use).toList(),
            bulky(json.get("bulky"))),
        odds(json.get("odds")),
        reranker(json.get("taste")),
        json.get("attributes").items(0).stream().map(this::values).toList());
  }

  private static Profile.Style style(JsonMember json, int families) {
    return new Profile.Style(
        json.get("family").whole(0, families - 1),
        json.get("samples").whole(1, MOST_SAMPLES),
        json.get("sizes").items(1).stream()
            .map(size -> size.whole(1, MOST_NODES))
            .sorted()
            .toList());
  }

  private Map<NodeType, Integer> bulky(JsonMember json) {
    Map<NodeType, Integer> bulky = new LinkedHashMap<>();
    int most = ObservedVocabulary.bulk(MOST_NODES);
    json.members().forEach((name, bulk) -> bulky.put(concrete(name), bulk.whole(0, most)));
    return bulky;
  }

  private static RerankerWeights reranker(JsonMember json) {
    Map<String, Double> summaries = new LinkedHashMap<>();
    json.get("summaries").members().forEach((name, weight) -> summaries.put(name, weight(weight)));
    Map<Long, Double> shapes = new TreeMap<>();
    for (Map.Entry<String, JsonMember> shape : json.get("shapes").members().entrySet()) {
      if (!shape.getKey().matches("[0-9a-f]{1,16}")) {
        throw shape.getValue().wrong("must be named by a hash");
      }
      shapes.put(Long.parseUnsignedLong(shape.getKey(), 16), weight(shape.getValue()));
    }
    Set<Integer> marks = new TreeSet<>();
    json.get("marks").items(0).forEach(mark -> marks.add(mark.whole(0, MOST)));
    return new RerankerWeights(summaries, shapes, marks, json.get("markRange").whole(1, MOST));
  }

  private static double weight(JsonMember json) {
    return json.number(-HEAVIEST, HEAVIEST);
  }

  private MetricTargets family(JsonMember json) {
    return new MetricTargets(
        histogram(json.get("outDegree")),
        histogram(json.get("nodeActivity")),
        histogram(json.get("participation")),
        histogram(counts(json.get("classes"), name -> concrete(name).id())),
        json.get("violations").whole(0, MOST));
  }

  private ObservedVocabulary.Use use(JsonMember json) {
    NodeType type = concrete(json.get("class").text());
    if (!(feature(type, json.get("reference")) instanceof Reference reference)
        || !ObservedVocabulary.isPlanned(reference)) {
      throw foreign("such reference as " + type + "." + json.get("reference").text());
    }
    List<NodeType> targets =
        json.get("targets").items(0).stream().map(name -> concrete(name.text())).toList();
    for (NodeType target : targets) {
      if (!reference.connects(type, target)) {
        throw foreign(target + " in " + reference);
      }
    }
    List<ExternalTarget> builtIns = new ArrayList<>();
    if (json.has("builtIns")) {
      for (Map.Entry<String, JsonMember> entry : json.get("builtIns").members().entrySet()) {
        NodeType target = type(entry.getValue().text());
        if (!isBuiltIn.test(entry.getKey()) || !target.conformsTo(reference.target())) {
          throw entry.getValue().wrong("is no element of Ecore that fits there");
        }
        builtIns.add(new ExternalTarget(target, entry.getKey()));
      }
    }
    return new ObservedVocabulary.Use(type, reference, targets, List.copyOf(builtIns));
  }

  private Profile.Values values(JsonMember json) {
    NodeType type = concrete(json.get("class").text());
    if (!(feature(type, json.get("attribute")) instanceof Attribute attribute)) {
      throw foreign("attribute " + type + "." + json.get("attribute").text());
    }
    JsonMember lengths = json.get("lengths");
    return new Profile.Values(
        type,
        attribute,
        counts(lengths, length -> key(lengths, length, MOST_VALUES)),
        json.has("values") ? counts(json.get("values"), text -> value(attribute, text)) : Map.of());
  }

  private Object value(Attribute attribute, String text) {
    DataType type = attribute.type();
    Optional<Object> value =
        type.choices().stream().filter(c -> type.text(c).equals(text)).findAny();
    try {
      return value.orElseGet(
          () ->
              switch (type.kind()) {
                case INTEGER -> Long.valueOf(text);
                case REAL -> Double.valueOf(text);
                case BOOLEAN, ENUM -> throw foreign("value '" + text + "' of " + attribute);
                case STRING, OTHER -> text;
              });
    } catch (NumberFormatException noNumber) {
      throw foreign("value '" + text + "' of " + attribute);
    }
  }

  private static Map<String, Map<String, Double>> odds(JsonMember json) {
    Map<String, Map<String, Double>> odds = new LinkedHashMap<>();
    for (Map.Entry<String, JsonMember> entry : json.members().entrySet()) {
      FeatureTemplate template =
          TemplateSet.find(entry.getKey()).orElseThrow(() -> entry.getValue().wrong("is no rule"));
      Map<String, Double> cases = new LinkedHashMap<>();
      for (Map.Entry<String, JsonMember> weight : entry.getValue().members().entrySet()) {
        if (!template.fits(weight.getKey())) {
          throw weight.getValue().wrong("is no case of its rule");
        }
        cases.put(weight.getKey(), weight(weight.getValue()));
      }
      odds.put(entry.getKey(), cases);
    }
    return odds;
  }

  private static Histogram histogram(JsonMember json) {
    return histogram(counts(json, value -> key(json, value, MOST)));
  }

  private static Histogram histogram(Map<Integer, Integer> counts) {
    Histogram histogram = new Histogram();
    counts.forEach(histogram::add);
    return histogram;
  }

  private static int key(JsonMember json, String text, int most) {
    if (!text.matches("\\d{1,9}") || Integer.parseInt(text) > most) {
      throw json.get(text).wrong("must be named by a whole number up to " + most);
    }
    return Integer.parseInt(text);
  }

  private static <K> Map<K, Integer> counts(JsonMember json, Function<String, K> key) {
    Map<K, Integer> counts = new LinkedHashMap<>();
    json.members().forEach((name, count) -> counts.put(key.apply(name), count.whole(1, MOST)));
    if (counts.isEmpty()) {
      throw json.wrong("cannot be empty");
    }
    return counts;
  }

  private NodeType type(String name) {
    return schema.type(name).orElseThrow(() -> foreign("class '" + name + "'"));
  }

  private NodeType concrete(String name) {
    if (type(name).isAbstract()) {
      throw foreign("concrete class '" + name + "'");
    }
    return type(name);
  }

  private Feature feature(NodeType type, JsonMember name) {
    return type.feature(name.text())
        .orElseThrow(() -> foreign("feature '" + type + "." + name.text() + "'"));
  }

  private InputException foreign(String missing) {
    return refusal(
        "this profile is of another metamodel, for this one has no "
            + missing
            + "; learn a profile from models of this one");
  }

  private InputException refusal(String message) {
    return new InputException(Location.of(file), message);
  }
}
