package org.verisim.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.verisim.api.Domain;
import org.verisim.api.Range;

class LearnProfileTest extends WorkbenchCase {
  @Test
  void learnedProfileGivesModelsOfTheSamplesSize() throws Exception {
    copyExample("statecharts");
    IFile metamodel = project.getFile("statecharts.ecore");
    IFolder real = project.getFolder("real");
    Domain.load(
            metamodel.getLocation().toPath(),
            project.getFile("statecharts.vql").getLocation().toPath())
        .generator()
        .nodes(Range.between(30, 34))
        .count(12)
        .writeTo(real.getLocation().toPath());
    project.refreshLocal(IResource.DEPTH_INFINITE, null);

    User.choose(User.rightClick(real), "Learn Profile…");
    Shell learning = User.dialog("Learn Profile");
    Ui.screenshot("learn", learning);
    User.click(learning, "Finish");
    User.awaitJobs();

    User.choose(User.rightClick(metamodel), "Generate Instances…");
    Shell wizard = User.dialog("Generate Instances");
    User.type(wizard, "Resemble:", "demo/real.vsprofile");
    User.type(wizard, "Number of models:", "2");
    User.click(wizard, "Finish");
    User.awaitJobs();

    int size = Models.validSize(metamodel, project.getFile("models/2.xmi"));
    assertTrue(size >= 25 && size <= 40, "the size is " + size);
  }
}
