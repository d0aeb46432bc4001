package org.verisim.ui.digraph;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.verisim.api.DigraphGenerator;
import org.verisim.api.DigraphModel;
import org.verisim.api.Digraphs;
import org.verisim.ui.forms.FieldException;
import org.verisim.ui.forms.FieldForm;
import org.verisim.ui.forms.FieldParser;
import org.verisim.ui.forms.FormPage;
import org.verisim.ui.preferences.VerisimPreferences;
import org.verisim.ui.workspace.WorkspacePaths;

/** The one page of Generate Similar Graphs. */
final class SimilarPage extends FormPage {
  private record Choice(DigraphModel model, String description) {}

  private static final List<Choice> MODELS =
      List.of(
          new Choice(DigraphModel.MATCH, "same degrees and clustering"),
          new Choice(DigraphModel.SDG, "sparse, with two fitted parameters"),
          new Choice(DigraphModel.BOLLOBAS, "scale-free, as a baseline"),
          new Choice(DigraphModel.GDGNC, "copied links, as a baseline"));
  private static final String AS_REAL = "Optional; follows the real graph";

  private final Optional<IResource> selected;
  private Text real;
  private Combo model;
  private Text nodes;
  private Text edges;
  private Text count;
  private Text seed;
  private Text output;
  private Button overwrite;

  SimilarPage(Optional<IResource> selected) {
    super(
        "Generate Similar Graphs", "Generate digraphs like a real one, and compare them with it.");
    this.selected = selected;
  }

  @Override
  protected void addFields(FieldForm form) {
    real =
        form.resource(
            "&Real graph:",
            selected.map(WorkspacePaths::name).orElse(""),
            "An edge list",
            IFile.class::isInstance);
    model =
        form.choice(
            "&Model:",
            MODELS.stream()
                .map(each -> each.model() + ": " + each.description())
                .toArray(String[]::new));
    nodes = form.text("&Nodes:", "", AS_REAL);
    edges = form.text("&Edges:", "", AS_REAL);
    form.separator();
    count = form.text("Number of &graphs:", Integer.toString(VerisimPreferences.count()), "");
    seed = form.text("&Seed:", "0", "The same seed gives the same graphs");
    output =
        form.resource(
            "&Output folder:",
            selected
                .map(file -> WorkspacePaths.name(WorkspacePaths.beside(file, "-similar")))
                .orElse(""),
            "A folder for 1.txt, 2.txt and so on",
            folder -> !(folder instanceof IFile));
    overwrite = form.overwriteOption();
  }

  @Override
  protected void check() throws FieldException {
    job();
  }

  SimilarJob job() throws FieldException {
    if (!(FieldParser.existing(real.getText(), "real graph") instanceof IFile file)) {
      throw new FieldException("The real graph is a folder. Choose an edge list.");
    }
    DigraphGenerator generator =
        Digraphs.generator()
            .like(WorkspacePaths.path(file))
            .model(MODELS.get(model.getSelectionIndex()).model())
            .overwrite(overwrite.getSelection())
            .count(amount(count, "number of graphs"))
            .seed(FieldParser.number(seed.getText(), "seed", Long.MIN_VALUE, Long.MAX_VALUE));
    if (!nodes.getText().isBlank()) {
      generator.nodes(amount(nodes, "number of nodes"));
    }
    if (!edges.getText().isBlank()) {
      generator.edges(amount(edges, "number of edges"));
    }
    return new SimilarJob(file, generator, FieldParser.folder(output.getText(), "output folder"));
  }

  private static int amount(Text field, String what) throws FieldException {
    return (int) FieldParser.number(field.getText(), what, 1, Integer.MAX_VALUE);
  }
}
