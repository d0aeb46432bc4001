package org.verisim.ui.charts.canvas;

import java.util.List;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.ViewPart;
import org.verisim.ui.workspace.WorkspacePaths;

/** A view that follows the selected resource or the active editor's file, and can be exported. */
public abstract class FollowingView extends ViewPart {
  private final ISelectionListener follower = this::selectionChanged;
  private NoticeArea notice;

  /** Fills the area, and returns the control that gets the export menu. */
  protected abstract Control createContent(NoticeArea area);

  protected abstract void follow(IResource selected);

  /** The ways to save what is on show; none while it is empty. */
  public abstract List<ExportFormat> exports();

  @Override
  public final void createPartControl(Composite parent) {
    notice = new NoticeArea(parent);
    Control content = createContent(notice);
    getViewSite().getActionBars().getToolBarManager().add(new ExportAction(content, this::exports));
    IWorkbenchPage page = getSite().getPage();
    page.addPostSelectionListener(follower);
    selectionChanged(page.getActivePart(), page.getSelection());
  }

  @Override
  public void setFocus() {
    notice.setFocus();
  }

  @Override
  public void dispose() {
    getSite().getPage().removePostSelectionListener(follower);
    super.dispose();
  }

  private void selectionChanged(IWorkbenchPart part, ISelection selection) {
    IResource edited =
        part instanceof IEditorPart editor ? ResourceUtil.getFile(editor.getEditorInput()) : null;
    if (edited != null) {
      follow(edited);
    } else {
      WorkspacePaths.selected(selection).stream().findFirst().ifPresent(this::follow);
    }
  }
}
