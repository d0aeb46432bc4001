package org.verisim.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.Optional;
import org.verisim.api.Assessment;
import org.verisim.api.ComparedSet;
import org.verisim.api.ComparisonResult;

/** The {@code --json} output of {@code compare}. A figure that does not exist is left out. */
record ComparisonJson(ComparisonResult result) {

  JsonObject toJson(Optional<Path> report) {
    JsonObject json = new JsonObject();
    json.add("real", set(result.real()));
    json.add("generated", JsonOutput.array(result.generated(), this::assessment));
    report.ifPresent(file -> json.addProperty("report", file.toString()));
    return json;
  }

  private JsonObject assessment(Assessment assessment) {
    JsonObject json = set(assessment.set());
    if (!Double.isNaN(assessment.classifierAccuracy())) {
      JsonObject classifier = new JsonObject();
      classifier.addProperty("accuracy", assessment.classifierAccuracy());
      classifier.addProperty("distinguishable", assessment.isDistinguishable());
      classifier.add("telltales", JsonOutput.array(assessment.telltales(), JsonPrimitive::new));
      json.add("classifier", classifier);
    }
    JsonObject copies = new JsonObject();
    copies.addProperty("exact", assessment.copies());
    copies.addProperty("near", assessment.nearCopies());
    copies.addProperty("tooMany", assessment.isCopied());
    json.add("copies", copies);
    json.addProperty("verdict", assessment.verdict());
    return json;
  }

  private JsonObject set(ComparedSet set) {
    JsonObject json = new JsonObject();
    json.addProperty("name", set.name());
    json.addProperty("models", set.models());
    json.addProperty("medianSize", set.medianSize());
    json.addProperty("withoutViolations", set.withoutViolations());
    json.addProperty("distinct", set.distinct());
    JsonObject metrics = new JsonObject();
    result.metrics().forEach(metric -> metrics.add(metric, metric(set, metric)));
    json.add("metrics", metrics);
    JsonObject diversity = new JsonObject();
    for (int range : result.ranges()) {
      JsonObject both = new JsonObject();
      addFigure(both, "internal", set.internalDiversity(range));
      addFigure(both, "external", set.externalDiversity(range));
      diversity.add("range" + range, both);
    }
    json.add("diversity", diversity);
    return json;
  }

  private JsonObject metric(ComparedSet set, String metric) {
    JsonObject json = new JsonObject();
    json.addProperty("representative", result.representative(metric).toString());
    addFigure(json, "threshold", result.threshold(metric));
    addFigure(json, "distanceToRepresentative", set.distanceToRepresentative(metric));
    addFigure(json, "averageMinimalDistance", set.averageMinimalDistance(metric));
    addFigure(json, "percentRealistic", set.percentRealistic(metric));
    return json;
  }

  private static void addFigure(JsonObject json, String name, double figure) {
    if (Double.isFinite(figure)) {
      json.addProperty(name, figure);
    }
  }
}
