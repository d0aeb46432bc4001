package org.verisim.ui.tests;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.console.IConsoleConstants;
import org.junit.jupiter.api.Test;

class PerspectiveTest extends WorkbenchCase {
  @Test
  void perspectiveShowsFilesConsoleAndProblems() throws Exception {
    copyExample("library");
    page.resetPerspective();

    assertNotNull(page.findViewReference(IPageLayout.ID_PROJECT_EXPLORER));
    assertNotNull(page.findViewReference(IConsoleConstants.ID_CONSOLE_VIEW));
    assertNotNull(page.findViewReference(IPageLayout.ID_PROBLEM_VIEW));
    Ui.screenshot("perspective", window.getShell());
  }
}
