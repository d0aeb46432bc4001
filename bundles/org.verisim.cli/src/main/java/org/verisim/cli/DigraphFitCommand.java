package org.verisim.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.verisim.api.DigraphFit;
import org.verisim.api.DigraphFitter;
import org.verisim.api.DigraphModel;
import org.verisim.api.Digraphs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** {@code verisim digraph fit}. */
@Command(
    name = "fit",
    description =
        "Find the parameters that bring a model's degrees nearest to a real graph's, and print them as options.",
    footer = {
      "",
      "Examples:",
      "  verisim digraph fit deps.txt",
      "  verisim digraph fit deps-1.txt deps-2.txt"
    })
final class DigraphFitCommand extends DigraphSubcommand {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "EDGES", description = "A real edge list.")
  private Path real;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "LATER",
      description = "A later version of it, to fit the model sedge to the step between them.")
  private @Nullable Path later;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      order = 1,
      description = "sdg (default), bollobas or gdgnc; sedge for two versions.")
  private String model = "sdg";

  @Mixin private DigraphParameters.Sparse sparse;

  @Override
  Result run(TerminalMonitor monitor) {
    DigraphFitter fitter = prepared(Digraphs.fitter(real), monitor).model(staticModel());
    ifGiven(later, fitter::later);
    sparse.passTo(fitter::parameter);
    DigraphFit fit = fitter.fit();
    String options =
        (later == null ? "--model " + fit.model() + " " : "")
            + DigraphSummary.options(fit.sizes())
            + " "
            + DigraphSummary.options(fit.parameters());
    String distances =
        String.format(
            Locale.ROOT,
            "MSD%s: %.2f in, %.2f out, as the mean of %s.",
            fit.sizes().getOrDefault("add-nodes", 0) > 0 ? " of the new nodes" : "",
            fit.msdIn(),
            fit.msdOut(),
            SummaryWords.count(fit.graphs(), "graph"));
    return new Result(ExitCode.DONE, List.of(options), List.of(distances), () -> json(fit));
  }

  /** SEDGE is SDG, applied to the step between two versions. */
  private DigraphModel staticModel() {
    boolean isSedge = model.equalsIgnoreCase("sedge");
    if (isSedge && later == null) {
      throw new ParameterException(
          spec.commandLine(), "the model sedge is fitted to two versions; name the later one too");
    }
    try {
      return isSedge ? DigraphModel.SDG : model(model);
    } catch (TypeConversionException unknown) {
      throw new ParameterException(spec.commandLine(), unknown.getMessage(), unknown);
    }
  }

  private static JsonObject json(DigraphFit fit) {
    JsonObject json = new JsonObject();
    json.addProperty("model", fit.model());
    json.add("sizes", JsonOutput.numbers(fit.sizes()));
    json.add("parameters", JsonOutput.numbers(fit.parameters()));
    json.addProperty("msdIn", fit.msdIn());
    json.addProperty("msdOut", fit.msdOut());
    json.addProperty("graphs", fit.graphs());
    return json;
  }
}
