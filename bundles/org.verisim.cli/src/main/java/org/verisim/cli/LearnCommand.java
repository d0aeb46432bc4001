package org.verisim.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.verisim.api.LearnedProfile;
import org.verisim.api.Learner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code verisim learn}. */
@Command(
    name = "learn",
    description = "Learn a profile of sample models, to use with generate --like.",
    footer = {
      "",
      "A profile holds statistics, and no name, string or whole model of the samples.",
      "",
      "Example:",
      "  verisim learn shop.ecore --constraints shop.vql --from samples --out shop.vsprofile"
    })
final class LearnCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "M.ecore", description = "The files of the metamodel.")
  private List<Path> metamodels;

  @Option(
      names = "--from",
      required = true,
      paramLabel = "DIR",
      order = 0,
      description = "The folder of samples, searched at any depth.")
  private Path from;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "F.vsprofile",
      order = 1,
      description = "The file to write.")
  private Path out;

  @Mixin private DomainOptions domain;

  @Option(
      names = "--values",
      paramLabel = "CLASS.attribute",
      order = 10,
      description = "Also learn this attribute's values, which the profile then shows. Repeatable.")
  private List<String> revealed = new ArrayList<>();

  @Option(
      names = "--credit",
      paramLabel = "TEXT",
      order = 11,
      description = "Say in the profile where the samples came from.")
  private String credit = "";

  @Mixin private OverwriteOption overwrite;

  @Mixin private LimitOptions limits;

  @Override
  Result run(TerminalMonitor monitor) {
    Learner learner = domain.load(metamodels, limits, monitor).learner(from).credit(credit);
    revealed.forEach(learner::values);
    overwrite.applyTo(learner);
    limits.applyTo(learner, monitor);
    LearnedProfile profile = learner.writeTo(out);
    String summary =
        "Learned %s from %s of %s: %s"
            .formatted(
                SummaryWords.count(profile.styles(), "style"),
                SummaryWords.count(profile.samples(), "sample"),
                SummaryWords.range(profile.leastNodes(), profile.greatestNodes(), "object"),
                out);
    return new Result(ExitCode.DONE, List.of(), List.of(summary), () -> json(profile));
  }

  private static JsonObject json(LearnedProfile profile) {
    JsonObject json = new JsonObject();
    json.addProperty("file", profile.file().toString());
    json.addProperty("samples", profile.samples());
    json.addProperty("styles", profile.styles());
    json.addProperty("leastNodes", profile.leastNodes());
    json.addProperty("greatestNodes", profile.greatestNodes());
    return json;
  }
}
