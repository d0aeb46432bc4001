package org.verisim.ui.jobs;

import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.console.IConsolePageParticipant;
import org.eclipse.ui.part.IPageBookViewPage;

/** The console's red button, which is lit while a job of ours runs. */
public final class StopButton extends JobChangeAdapter implements IConsolePageParticipant {
  private final Action stop =
      new Action("Stop and Keep Finished Models") {
        @Override
        public void run() {
          Job.getJobManager().cancel(VerisimJob.FAMILY);
        }
      };

  @Override
  public void init(IPageBookViewPage page, IConsole console) {
    stop.setImageDescriptor(
        PlatformUI.getWorkbench()
            .getSharedImages()
            .getImageDescriptor(ISharedImages.IMG_ELCL_STOP));
    page.getSite()
        .getActionBars()
        .getToolBarManager()
        .appendToGroup(IConsoleConstants.LAUNCH_GROUP, stop);
    Job.getJobManager().addJobChangeListener(this);
    update();
  }

  @Override
  public void running(IJobChangeEvent event) {
    changed(event.getJob());
  }

  @Override
  public void done(IJobChangeEvent event) {
    changed(event.getJob());
  }

  private void changed(Job job) {
    if (job instanceof VerisimJob && PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(this::update);
    }
  }

  private void update() {
    stop.setEnabled(Job.getJobManager().find(VerisimJob.FAMILY).length > 0);
  }

  @Override
  public void dispose() {
    Job.getJobManager().removeJobChangeListener(this);
  }

  @Override
  public void activated() {}

  @Override
  public void deactivated() {}

  @Override
  public <T> T getAdapter(Class<T> adapter) {
    return null;
  }
}
