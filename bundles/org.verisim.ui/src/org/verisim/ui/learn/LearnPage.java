package org.verisim.ui.learn;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.verisim.ui.forms.DomainFields;
import org.verisim.ui.forms.FieldException;
import org.verisim.ui.forms.FieldForm;
import org.verisim.ui.forms.FieldParser;
import org.verisim.ui.forms.FormPage;
import org.verisim.ui.workspace.RelatedFiles;
import org.verisim.ui.workspace.WorkspacePaths;

/** The one page of Learn Profile. */
final class LearnPage extends FormPage {
  private static final String EXTENSION = "vsprofile";

  private final Optional<IResource> selected;
  private Text samples;
  private DomainFields domain;
  private Text profile;
  private Button overwrite;

  LearnPage(Optional<IResource> selected) {
    super("Learn Profile", "Learn the statistics of real models, to generate more like them.");
    this.selected = selected;
  }

  @Override
  protected void addFields(FieldForm form) {
    samples =
        form.resource(
            "&Samples:",
            selected.map(WorkspacePaths::name).orElse(""),
            "A folder of models",
            resource -> !(resource instanceof IFile));
    domain =
        new DomainFields(
            form,
            selected.flatMap(folder -> RelatedFiles.metamodelsOf(folder).stream().findFirst()));
    form.separator();
    profile =
        form.text(
            "&Profile:", selected.map(LearnPage::profileName).orElse(""), "A .vsprofile file");
    overwrite = form.overwriteOption();
  }

  @Override
  protected void check() throws FieldException {
    job();
    IFile file = profileFile();
    setMessage(
        file.exists()
            ? file.getName()
                + (overwrite.getSelection()
                    ? " will be replaced."
                    : " will be replaced if Verisim wrote it.")
            : null,
        WARNING);
  }

  LearnJob job() throws FieldException {
    return new LearnJob(
        FieldParser.existing(samples.getText(), "samples"),
        domain.read(),
        profileFile(),
        overwrite.getSelection());
  }

  private IFile profileFile() throws FieldException {
    return FieldParser.file(profile.getText(), "profile", EXTENSION);
  }

  private static String profileName(IResource folder) {
    String inside = folder instanceof IProject ? "/" + folder.getName() : "";
    return WorkspacePaths.name(folder) + inside + "." + EXTENSION;
  }
}
