package org.verisim.ui.launch;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.verisim.ui.forms.FieldException;
import org.verisim.ui.forms.FieldForm;
import org.verisim.ui.workspace.ContentTester;
import org.verisim.ui.workspace.WorkspacePaths;

/** Edits the {@link LaunchSettings}. */
final class LaunchTab extends AbstractLaunchConfigurationTab {
  private static final String FROM_FILE = "Optional; replaces what the file says";

  private Text file;
  private Text output;
  private Text seed;
  private Button overwrite;

  @Override
  public String getName() {
    return "Generation";
  }

  @Override
  public Image getImage() {
    return DebugUITools.getImage(LaunchSettings.TYPE);
  }

  @Override
  public void createControl(Composite parent) {
    FieldForm form = new FieldForm(parent, this::scheduleUpdateJob);
    file =
        form.resource(
            "Con&figuration:",
            "",
            "A .vsconfig file, or a knowledge graph's YAML or JSON",
            ContentTester::isRunnable);
    output = form.resource("&Output folder:", "", FROM_FILE, folder -> !(folder instanceof IFile));
    seed = form.text("&Seed:", "", FROM_FILE);
    overwrite = form.overwriteOption();
    setControl(form.body());
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    var selected = DebugUITools.getSelectedResource();
    boolean fits = selected != null && ContentTester.isRunnable(selected);
    new LaunchSettings(fits ? WorkspacePaths.name(selected) : "", "", "", false)
        .storeIn(configuration);
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    try {
      LaunchSettings settings = LaunchSettings.of(configuration);
      file.setText(settings.file());
      output.setText(settings.output());
      seed.setText(settings.seed());
      overwrite.setSelection(settings.overwrite());
    } catch (CoreException e) {
      setErrorMessage(e.getStatus().getMessage());
    }
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    new LaunchSettings(
            file.getText().strip(),
            output.getText().strip(),
            seed.getText().strip(),
            overwrite.getSelection())
        .storeIn(configuration);
  }

  @Override
  public boolean isValid(ILaunchConfiguration configuration) {
    try {
      LaunchSettings.of(configuration).job();
      setErrorMessage(null);
      return true;
    } catch (FieldException | CoreException e) {
      setErrorMessage(e.getMessage());
      return false;
    }
  }
}
