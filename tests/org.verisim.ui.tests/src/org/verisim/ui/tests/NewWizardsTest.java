package org.verisim.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.junit.jupiter.api.Test;
import org.verisim.api.Domain;

class NewWizardsTest extends WorkbenchCase {
  @Test
  void exampleProjectHoldsTheExamples() throws Exception {
    finish("org.verisim.ui.newExamples", project);

    IProject examples = project.getWorkspace().getRoot().getProject("verisim-examples");
    assertTrue(
        Models.names(examples.getFolder("statecharts"))
            .containsAll(List.of("statecharts.ecore", "statecharts.vql", "statecharts.vsconfig")));
    assertTrue(examples.getFile("digraphs/classes-1.txt").exists());
  }

  @Test
  void newConstraintsImportTheSelectedMetamodel() throws Exception {
    copyExample("library");
    project.getFile("library.vql").delete(true, null);

    finish("org.verisim.ui.newConstraints", project.getFile("library.ecore"));

    assertEquals("library.vql", page.getActiveEditor().getEditorInput().getName());
    assertTrue(
        project.getFile("library.vql").readString().contains("urn:verisim:examples:library"));
    Domain domain =
        Domain.load(
            project.getFile("library.ecore").getLocation().toPath(),
            project.getFile("library.vql").getLocation().toPath());
    assertEquals(List.of(), domain.constraintNames());
  }

  @Test
  void newConfigurationNamesTheConstraintsBesideIt() throws Exception {
    copyExample("library");
    project.getFile("library.vsconfig").delete(true, null);

    finish("org.verisim.ui.newConfiguration", project.getFile("library.ecore"));

    String text = project.getFile("library.vsconfig").readString();
    assertTrue(text.contains("import viatra \"library.vql\""), text);
    assertTrue(text.contains("constraints = all"), text);
  }

  private void finish(String id, IResource selected) throws CoreException {
    IWorkbench workbench = window.getWorkbench();
    IWorkbenchWizard wizard = workbench.getNewWizardRegistry().findWizard(id).createWizard();
    wizard.init(workbench, new StructuredSelection(selected));
    WizardDialog dialog = new WizardDialog(window.getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    User.click(dialog.getShell(), "Finish");
  }
}
