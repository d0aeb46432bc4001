package org.verisim.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.verisim.api.CheckedModel;
import org.verisim.api.Checker;
import org.verisim.api.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code verisim check}. */
@Command(
    name = "check",
    description = "Check models against a metamodel and its constraints.",
    footer = {"", "Example:", "  verisim check shop.ecore --constraints shop.vql models old/1.xmi"})
final class CheckCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "M.ecore", description = "The metamodel.")
  private Path metamodel;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "MODEL_OR_DIR",
      description = "Models, or folders to search. Leading .ecore files add to the metamodel.")
  private List<Path> paths;

  @Mixin private DomainOptions domain;
  @Mixin private LimitOptions limits;

  @Override
  Result run(TerminalMonitor monitor) {
    List<Path> all = Stream.concat(Stream.of(metamodel), paths.stream()).toList();
    // If the metamodel is Ecore itself, the .ecore files after it are its models.
    int leading = (int) all.stream().takeWhile(CheckCommand::isEcore).count();
    boolean ofEcore =
        leading == all.size() || metamodel.toString().matches("(?i)(.*[/\\\\])?ecore\\.ecore");
    int split = ofEcore ? 1 : Math.max(1, leading);

    Checker checker = domain.load(all.subList(0, split), limits, monitor).checker();
    limits.applyTo(checker, monitor);
    List<CheckedModel> models = checker.check(all.subList(split, all.size()));
    models.stream()
        .filter(model -> !model.isReadable())
        .forEach(model -> model.messages().forEach(monitor::report));
    return report(models);
  }

  private static boolean isEcore(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".ecore");
  }

  private static Result report(List<CheckedModel> models) {
    long valid = models.stream().filter(CheckedModel::isValid).count();
    long unreadable = models.stream().filter(model -> !model.isReadable()).count();
    long invalid = models.size() - valid - unreadable;
    String summary =
        "Checked %s: %s valid, %s invalid%s."
            .formatted(
                SummaryWords.count(models.size(), "model"),
                SummaryWords.number(valid),
                SummaryWords.number(invalid),
                unreadable > 0 ? ", " + SummaryWords.number(unreadable) + " unreadable" : "");
    int verdict = invalid > 0 ? ExitCode.VIOLATIONS : ExitCode.DONE;
    return new Result(
        unreadable > 0 ? ExitCode.BAD_INPUT : verdict,
        models.stream()
            .filter(CheckedModel::isReadable)
            .flatMap(model -> model.messages().stream())
            .map(Message::toString)
            .toList(),
        List.of(summary),
        () -> {
          JsonObject json = new JsonObject();
          json.addProperty("total", models.size());
          json.addProperty("valid", valid);
          json.add("models", JsonOutput.array(models, CheckCommand::json));
          return json;
        });
  }

  private static JsonObject json(CheckedModel model) {
    JsonObject json = new JsonObject();
    json.addProperty("file", model.file().toString());
    json.addProperty("ok", model.isValid());
    json.addProperty("nodes", model.nodes());
    json.add("violations", JsonOutput.numbers(model.violations()));
    json.add("messages", JsonOutput.messages(model.messages()));
    return json;
  }
}
