package org.verisim.realism.profile;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.verisim.graph.schema.NodeType;
import org.verisim.realism.metrics.Histogram;
import org.verisim.realism.sequence.ObservedVocabulary;

/** Writes a profile as JSON, one fact a line. docs/realism.md describes each member. */
public final class ProfileWriter {
  static final String FORMAT = "verisim-profile";
  static final int VERSION = 1;

  private final Profile profile;
  private final Gson gson = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private ProfileWriter(Profile profile) {
    this.profile = profile;
  }

  /** The credit says where the samples came from; it may be empty. */
  public static String write(Profile profile, String credit) {
    return new ProfileWriter(profile).write(credit);
  }

  private String write(String credit) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("version", VERSION);
    if (!credit.isEmpty()) {
      json.put("credit", credit);
    }
    json.put(
        "packages",
        profile.vocabulary().roots().keySet().stream()
            .map(NodeType::packageName)
            .distinct()
            .toList());
    json.put("samples", profile.samples());
    json.put("roots", renamed(profile.vocabulary().roots(), this::name));
    json.put("bulky", renamed(profile.vocabulary().bulky(), this::name));
    json.put("styles", profile.styles().stream().map(ProfileWriter::style).toList());
    json.put("families", profile.families().stream().map(this::family).toList());
    json.put("references", profile.vocabulary().uses().stream().map(this::use).toList());
    json.put("attributes", profile.values().stream().map(this::values).toList());
    json.put("taste", reranker(profile.reranker()));
    json.put("odds", profile.odds());
    return gson.toJson(json) + "\n";
  }

  private static Map<String, Object> style(Profile.Style style) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("family", style.family());
    json.put("samples", style.samples());
    json.put("sizes", style.sizes());
    return json;
  }

  private static Map<String, Object> reranker(RerankerWeights reranker) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("summaries", reranker.summaries());
    json.put("shapes", renamed(reranker.shapes(), Long::toHexString));
    json.put("markRange", reranker.markRange());
    json.put("marks", reranker.marks());
    return json;
  }

  private Map<String, Object> family(MetricTargets family) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put(
        "classes",
        renamed(
            counts(family.nodeTypes()), id -> name(profile.schema().types().get(id.intValue()))));
    json.put("outDegree", counts(family.outDegree()));
    json.put("nodeActivity", counts(family.nodeActivity()));
    json.put("participation", counts(family.participation()));
    json.put("violations", family.violations());
    return json;
  }

  private Map<String, Object> use(ObservedVocabulary.Use use) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("class", name(use.type()));
    json.put("reference", use.reference().name());
    json.put("targets", use.targets().stream().map(this::name).toList());
    if (!use.builtIns().isEmpty()) {
      Map<String, String> builtIns = new LinkedHashMap<>();
      use.builtIns().forEach(target -> builtIns.put(target.uri(), name(target.type())));
      json.put("builtIns", builtIns);
    }
    return json;
  }

  private Map<String, Object> values(Profile.Values values) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("class", name(values.type()));
    json.put("attribute", values.attribute().name());
    json.put("lengths", values.lengths());
    if (!values.values().isEmpty()) {
      json.put("values", renamed(values.values(), values.attribute().type()::text));
    }
    return json;
  }

  private String name(NodeType type) {
    return profile.schema().type(type.name()).equals(Optional.of(type))
        ? type.name()
        : type.packageName() + "::" + type.name();
  }

  private static Map<Long, Long> counts(Histogram histogram) {
    Map<Long, Long> counts = new LinkedHashMap<>();
    for (int i = 0; i < histogram.distinct(); i++) {
      counts.put(histogram.valueAt(i), histogram.countAt(i));
    }
    return counts;
  }

  private static <K, V> Map<String, V> renamed(Map<K, V> map, Function<K, String> name) {
    Map<String, V> renamed = new LinkedHashMap<>();
    map.forEach((key, value) -> renamed.put(name.apply(key), value));
    return renamed;
  }
}
