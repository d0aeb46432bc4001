package org.verisim.ui.charts.compare;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.progress.UIJob;
import org.verisim.ui.forms.FormWizard;
import org.verisim.ui.workspace.WorkspacePaths;

/** Compare with Real Models: each selected folder is one generated set. */
public final class CompareHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    List<IResource> folders = WorkspacePaths.selected(HandlerUtil.getCurrentSelection(event));
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    if (!folders.isEmpty()) {
      ComparePage form = new ComparePage(folders);
      FormWizard.open(window.getShell(), form, () -> opening(window.getActivePage(), form.read()));
    }
    return null;
  }

  private static Job opening(IWorkbenchPage page, CompareRequest request) {
    return UIJob.create(
        "Opening the realism views",
        (IProgressMonitor monitor) -> {
          open(page, request);
        });
  }

  private static void open(IWorkbenchPage page, CompareRequest request) throws CoreException {
    page.showView(SummaryView.ID);
    page.showView(DistributionsView.ID, null, IWorkbenchPage.VIEW_CREATE);
    page.showView(MapView.ID, null, IWorkbenchPage.VIEW_CREATE);
    request.remember();
    CurrentComparison.SHARED.compare(request);
  }
}
