package org.verisim.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RunAsTest extends WorkbenchCase {
  private final IFile metamodel = project.getFile("library.ecore");
  private final IFile script = project.getFile("library.vsconfig");

  @BeforeEach
  void copyLibrary() throws Exception {
    copyExample("library");
  }

  @AfterEach
  void deleteConfigurations() throws CoreException {
    // The platform's own jobs may still be reading them.
    Ui.await("all jobs to end", Job.getJobManager()::isIdle);
    for (ILaunchConfiguration configuration : configurations()) {
      configuration.delete();
    }
  }

  @Test
  void runAsGeneratesAndKeepsOneConfiguration() throws Exception {
    IFile last = project.getFile("models/5.xmi");
    for (int run = 0; run < 2; run++) {
      last.delete(true, null);
      runAs(script);
      Ui.await("the models", last::exists);
      User.awaitJobs();
    }

    assertTrue(Models.validSize(metamodel, last) >= 80);
    assertEquals(1, configurations().length);
  }

  @Test
  void savedWizardRepeatsItsModels() throws Exception {
    User.choose(User.rightClick(metamodel), "Generate Instances…");
    Shell wizard = User.dialog("Generate Instances");
    User.type(wizard, "Class scopes:", "Member=3..9");
    User.type(wizard, "Seed:", "7");
    User.click(wizard, "Save as .vsconfig:");
    User.click(wizard, "Finish");
    User.awaitJobs();
    IFile model = project.getFile("models/3.xmi");
    String first = model.readString();
    model.delete(true, null);

    runAs(project.getFile("library-2.vsconfig"));
    Ui.await("the model", model::exists);

    assertEquals(first, model.readString());
  }

  @Test
  void metamodelOfAnotherProjectIsFound() throws Exception {
    IProject other = project.getWorkspace().getRoot().getProject("other");
    other.create(null);
    other.open(null);
    metamodel.move(other.getFile("moved.ecore").getFullPath(), true, null);

    runAs(
        file(
            "far.vsconfig",
            """
            import epackage "urn:verisim:examples:library"
            generate { scope = { #node = 12 } output = "platform:/resource/other/made" }
            """));

    Ui.await("the model", other.getFile("made/1.xmi")::exists);
    assertEquals(12, Models.validSize(other.getFile("moved.ecore"), other.getFile("made/1.xmi")));
  }

  @Test
  void clashingScopeIsMarkedWhereItStands() throws Exception {
    runAs(file("library.vsconfig", script.readString().replace("40..*", "400..*")));

    assertTrue(User.text(User.dialog("Verisim")).contains("demo/library.vsconfig:10"));
    List<String> markers = Models.markers(project);
    assertTrue(markers.get(0).startsWith("library.vsconfig:10: "), markers::toString);
  }

  @Test
  void configurationCanSendTheModelsElsewhere() throws Exception {
    runAs(script);
    Ui.await("the models", project.getFile("models/5.xmi")::exists);
    window.getShell().getDisplay().asyncExec(this::editAndRun);

    DebugUITools.openLaunchConfigurationDialogOnGroup(
        window.getShell(),
        new StructuredSelection(configurations()[0]),
        IDebugUIConstants.ID_RUN_LAUNCH_GROUP);

    Ui.await("the models", project.getFile("elsewhere/5.xmi")::exists);
  }

  private void editAndRun() {
    Shell dialog = User.dialog("Run Configurations");
    try {
      User.type(dialog, "Seed:", "x");
      Ui.await("a complaint", () -> User.text(dialog).contains("must be a whole number"));
      assertFalse(User.button(dialog, "Run").isEnabled());
      User.type(dialog, "Seed:", "");
      User.type(dialog, "Output folder:", "demo/elsewhere");
      Ui.await("the Run button", User.button(dialog, "Run")::isEnabled);
      Ui.screenshot("launch", dialog);
      User.click(dialog, "Run");
    } finally {
      dialog.dispose();
    }
  }

  private static void runAs(IFile file) throws CoreException {
    User.choose(User.rightClick(file), "Run As", "Verisim Generation");
  }

  private static ILaunchConfiguration[] configurations() throws CoreException {
    return DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations();
  }
}
