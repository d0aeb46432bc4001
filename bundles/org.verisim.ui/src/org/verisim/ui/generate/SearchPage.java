package org.verisim.ui.generate;

import java.util.List;
import org.verisim.api.Engine;
import org.verisim.api.Generator;
import org.verisim.api.Guide;
import org.verisim.api.SolverKind;
import org.verisim.ui.forms.FieldForm;

/** The page of Generate Instances for the means and limits of the search. */
final class SearchPage extends OptionsPage {
  SearchPage(GeneratePage first) {
    super("Search", "Choose how models are searched for. All of this is optional.", first);
  }

  @Override
  protected void addFields(FieldForm form) {
    choice(form, "&Solver:", List.of(SolverKind.values()), Generator::solver);
    number(
        form.text("&Diversity range:", "", "Each model needs a new neighbourhood of this radius"),
        "diversity range",
        0,
        Generator::diversityRange);
    flag(
        form.option("Try to &prove why something occurs in no model"),
        Generator::proveCoverageGaps);
    form.separator();
    choice(form, "&Guide:", List.of(Guide.values()), Generator::guide);
    number(
        form.text("R&epresentatives:", "", "Clusters of samples that a guide climbs to"),
        "number of representatives",
        1,
        Generator::representatives);
    flag(
        form.option("&Let models break constraints as the samples do"), Generator::allowViolations);
    form.separator();
    number(
        form.text("&Runs:", "", "Repetitions, each with another seed"),
        "number of runs",
        1,
        Generator::runs);
    number(
        form.text("Se&conds per run:", "", "No limit"),
        "number of seconds",
        1,
        Generator::secondsPerRun);
    number(
        form.text("&Megabytes per run:", "", "No limit"),
        "number of megabytes",
        1,
        Generator::megabytesPerRun);
    text(
        form.text("Spar&k master:", "", "For a saved .vsconfig, such as spark://host:7077"),
        typed -> generator -> generator.engine(Engine.spark(typed)));
  }
}
