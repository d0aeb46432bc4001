package org.verisim.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.verisim.api.KnowledgeGraphResult;

/** What is said of a finished knowledge graph. */
final class KnowledgeGraphSummary {
  private KnowledgeGraphSummary() {}

  static List<String> lines(KnowledgeGraphResult result) {
    String what =
        result.entities() == 0
            ? "a schema"
            : "%s %s and %s"
                .formatted(
                    SummaryWords.number(result.entities()),
                    result.entities() == 1 ? "entity" : "entities",
                    SummaryWords.count(result.triples(), "triple"));
    String checkers =
        switch (result.verdict()) {
          case CONSISTENT, INCONSISTENT -> "the rule check and HermiT";
          case UNDECIDED, NOT_ASKED -> "the rule check";
        };
    String state =
        result.inconsistencies() == 0
            ? "Consistent by " + checkers + "."
            : "Inconsistent on purpose, by " + checkers + "; see inconsistencies.json.";
    return List.of(
        "Wrote "
            + what
            + ": "
            + Objects.requireNonNullElse(result.files().get(0).getParent(), Path.of(".")),
        state);
  }

  static JsonObject json(KnowledgeGraphResult result) {
    JsonObject json = new JsonObject();
    json.add("files", JsonOutput.array(result.files(), file -> new JsonPrimitive(file.toString())));
    json.addProperty("entities", result.entities());
    json.addProperty("triples", result.triples());
    json.addProperty("inconsistencies", result.inconsistencies());
    json.addProperty("reasoner", JsonOutput.word(result.verdict()));
    JsonObject parameters = new JsonObject();
    for (String key : result.keys()) {
      JsonObject parameter = new JsonObject();
      parameter.addProperty("asked", result.asked(key));
      parameter.addProperty("achieved", result.achieved(key));
      result.shortfall(key).ifPresent(why -> parameter.addProperty("shortfall", why));
      parameters.add(key, parameter);
    }
    json.add("parameters", parameters);
    json.add("unhonouredAxioms", JsonOutput.array(result.unhonouredAxioms(), JsonPrimitive::new));
    return json;
  }
}
