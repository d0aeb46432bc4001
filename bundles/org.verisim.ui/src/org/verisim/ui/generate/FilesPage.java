package org.verisim.ui.generate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.swt.widgets.Text;
import org.verisim.api.Generator;
import org.verisim.api.LogDetail;
import org.verisim.api.ModelFormat;
import org.verisim.ui.forms.FieldException;
import org.verisim.ui.forms.FieldForm;
import org.verisim.ui.forms.FieldParser;
import org.verisim.ui.workspace.WorkspacePaths;

/** The page of Generate Instances for the form of the files, and the records beside them. */
final class FilesPage extends OptionsPage {
  private final List<Text> places = new ArrayList<>();

  FilesPage(GeneratePage first) {
    super(
        "Files",
        "Choose the form of the files, and what is written beside them. All of this is optional.",
        first);
  }

  @Override
  protected void addFields(FieldForm form) {
    choice(form, "F&ormat:", List.of(ModelFormat.values()), Generator::format);
    text(
        form.text("&Extension:", "", "The format's name"),
        typed -> generator -> generator.extension(typed));
    flag(form.option("Give each object an &xmi:id"), Generator::xmiIds);
    flag(form.overwriteOption(), Generator::overwrite);
    form.separator();
    place(
        form.text("&Report:", "", "An HTML page that compares with the samples"),
        "report",
        Generator::report);
    place(
        form.text("&Statistics:", "", "A CSV file with a row for each run"),
        "statistics",
        Generator::statistics);
    place(form.text("&Log:", "", "A file for the messages"), "log", Generator::log);
    place(
        form.text("&Debug folder:", "", "For a description of the problem"),
        "debug folder",
        Generator::debug);
    choice(form, "Log le&vel:", List.of(LogDetail.values()), Generator::logLevel);
  }

  /** What is written beside the models, for the workspace to refresh. */
  List<Path> written() throws FieldException {
    List<Path> paths = new ArrayList<>();
    for (Text place : places) {
      if (!place.getText().isBlank()) {
        paths.add(path(place.getText(), "file"));
      }
    }
    return paths;
  }

  private void place(Text field, String what, BiConsumer<Generator, Path> option) {
    places.add(field);
    text(
        field,
        typed -> {
          Path path = path(typed, what);
          return generator -> option.accept(generator, path);
        });
  }

  private static Path path(String typed, String what) throws FieldException {
    return WorkspacePaths.path(FieldParser.anyFile(typed, what));
  }
}
