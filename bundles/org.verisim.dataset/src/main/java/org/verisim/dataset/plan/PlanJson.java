package org.verisim.dataset.plan;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import java.nio.file.Path;
import org.verisim.base.Progress;
import org.verisim.base.files.UserPaths;

/** The stored form of a plan, which {@code plan.schema.json} describes. */
public final class PlanJson {
  public static final int VERSION = 1;
  static final String FORMAT = "verisim-dataset-plan";

  private PlanJson() {}

  /**
   * Reads a plan's form, and leaves its meaning unchecked.
   *
   * @param file for messages, and where relative paths start
   */
  public static DatasetPlan read(String text, String file) {
    return PlanReader.read(JsonNode.parse(text, file));
  }

  /** The plan with its paths made absolute, so that it runs from anywhere. */
  public static String write(DatasetPlan plan) {
    return pretty(PlanWriter.write(plan));
  }

  /** The JSON Schema of plans. */
  public static String schema() {
    return pretty(PlanSchema.build());
  }

  private static String pretty(JsonElement json) {
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json) + "\n";
  }

  /** The file that a term names. */
  public static Path path(PlanTerm.Text file) {
    Path folder = Path.of(file.location().file()).getParent();
    return UserPaths.resolve(folder == null ? Path.of("") : folder, file.value(), Progress.NONE);
  }
}
