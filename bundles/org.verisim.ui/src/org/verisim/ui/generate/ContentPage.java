package org.verisim.ui.generate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.widgets.Text;
import org.verisim.api.Generator;
import org.verisim.ui.forms.FieldException;
import org.verisim.ui.forms.FieldForm;
import org.verisim.ui.forms.FieldParser;
import org.verisim.ui.workspace.WorkspacePaths;

/** The page of Generate Instances for the rest of what every model must be. */
final class ContentPage extends OptionsPage {
  private Text metamodels;
  private Text start;

  ContentPage(GeneratePage first) {
    super(
        "Content",
        "Choose what models are made of and what they extend. All of this is optional.",
        first);
  }

  @Override
  protected void addFields(FieldForm form) {
    metamodels =
        form.resource(
            "Further &metamodels:",
            "",
            ".ecore files, separated by commas",
            file -> WorkspacePaths.hasExtension(file, "ecore"));
    text(
        form.text("&Use only:", "", "Such as package shop excluding { Order }"),
        typed -> generator -> generator.use(typed));
    text(
        form.text("E&xclude:", "", "Such as Order, Item.price"),
        typed -> generator -> FieldParser.items(typed).forEach(generator::exclude));
    text(
        form.text("More &scopes:", "", "Such as #<Order> += 5, #int = { 1, 2 }"),
        typed -> generator -> generator.scope(typed));
    form.separator();
    text(
        form.text("&Enforce only:", "", "Such as package rules excluding { noLoop }"),
        typed -> generator -> generator.enforce(typed));
    flag(
        form.option("&Drop the constraints if no model keeps them"),
        Generator::optionalConstraints);
    text(
        form.text("&Objectives:", "", "Such as minimize cost { server = 5 }"),
        typed -> generator -> generator.objective(typed));
    form.separator();
    start =
        form.resource(
            "&Partial models:", "", "Models or folders, separated by commas", any -> true);
    Text skipped = form.resource("S&kip:", "", "Models in those folders to leave out", any -> true);
    text(
        start,
        typed ->
            starts(existing(typed, "partial model"), existing(skipped.getText(), "model to skip")));
    text(
        form.text("Choose &anew:", "", "Values of those models, such as Order.id=*"),
        typed -> generator -> generator.ignoreAttributes(typed));
  }

  List<IFile> metamodels() throws FieldException {
    List<IFile> files = new ArrayList<>();
    for (IResource resource : existing(metamodels.getText(), "metamodel")) {
      if (!(resource instanceof IFile file)) {
        throw new FieldException("A metamodel must be a file.");
      }
      files.add(file);
    }
    return files;
  }

  boolean hasPartialModels() {
    return !start.getText().isBlank();
  }

  private static Consumer<Generator> starts(List<IResource> sources, List<IResource> skipped) {
    Path[] except = skipped.stream().map(WorkspacePaths::path).toArray(Path[]::new);
    return generator ->
        sources.forEach(
            source ->
                generator.addStart(
                    WorkspacePaths.path(source), source instanceof IFile ? new Path[0] : except));
  }

  private static List<IResource> existing(String typed, String what) throws FieldException {
    List<IResource> found = new ArrayList<>();
    for (String name : FieldParser.items(typed)) {
      found.add(FieldParser.existing(name, what));
    }
    return found;
  }
}
