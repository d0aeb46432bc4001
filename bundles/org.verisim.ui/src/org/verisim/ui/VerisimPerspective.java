package org.verisim.ui;

import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;

/** Files on the left, messages below. The chart views add themselves. */
public final class VerisimPerspective implements IPerspectiveFactory {
  public static final String ID = "org.verisim.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("files", IPageLayout.LEFT, 0.2f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.65f, "files")
        .addView(IPageLayout.ID_OUTLINE);
    IFolderLayout messages = layout.createFolder("messages", IPageLayout.BOTTOM, 0.68f, editors);
    messages.addView(IConsoleConstants.ID_CONSOLE_VIEW);
    messages.addView(IPageLayout.ID_PROBLEM_VIEW);
    messages.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);

    layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
    layout.addShowViewShortcut(IConsoleConstants.ID_CONSOLE_VIEW);
    layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
    layout.addShowViewShortcut(IPageLayout.ID_PROGRESS_VIEW);
  }
}
