package org.verisim.ui.jobs;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.progress.IProgressConstants;
import org.verisim.api.Message;
import org.verisim.api.Monitor;
import org.verisim.api.NoModelExistsException;
import org.verisim.api.VerisimException;
import org.verisim.ui.VerisimPlugin;
import org.verisim.ui.preferences.VerisimPreferences;

/**
 * A cancellable call of the API. Its messages go to the console and become markers, and an error
 * among them opens a dialog. Only a bug of ours reaches the error log.
 */
public abstract class VerisimJob extends Job {
  /** All of these jobs belong to this family. */
  public static final Object FAMILY = VerisimJob.class;

  private static final int LINES_IN_DIALOG = 8;

  private final IResource subject;

  /**
   * Creates a job.
   *
   * @param subject the file whose earlier markers it replaces
   */
  protected VerisimJob(String name, IResource subject) {
    super(name);
    this.subject = subject;
    setPriority(LONG);
    setProperty(IProgressConstants.ICON_PROPERTY, VerisimPlugin.icon("verisim"));
  }

  /** Does the work, and reports to the monitor whatever the user should know. */
  protected abstract void work(Monitor monitor) throws CoreException;

  /** Whether the console comes forward when the job starts. */
  protected boolean opensConsole() {
    return VerisimPreferences.showsConsole();
  }

  @Override
  public final boolean belongsTo(Object family) {
    return FAMILY.equals(family);
  }

  @Override
  protected final IStatus run(IProgressMonitor progress) {
    JobMonitor monitor = new JobMonitor(getName(), progress);
    if (opensConsole()) {
      VerisimConsole.get().show();
    }
    VerisimConsole.get().println(getName());
    try {
      String headline = getName() + " did not succeed.";
      List<Message> proof = List.of();
      try {
        work(monitor);
      } catch (VerisimException failure) {
        failure.messages().forEach(monitor::report);
        if (failure instanceof NoModelExistsException) {
          headline = "It is proved that no model exists.";
          proof = failure.messages();
        }
      }
      if (progress.isCanceled()) {
        return Status.CANCEL_STATUS;
      }
      JobMarkers.replace(subject, proof.isEmpty() ? unknownToEditors(monitor.messages()) : proof);
      showErrors(headline, monitor.messages());
      return Status.OK_STATUS;
    } catch (CoreException e) {
      return e.getStatus();
    } catch (OutOfMemoryError e) {
      FailureDialogs.error(
          "The memory ran out. Raise -Xmx in eclipse.ini, or use the command line.");
      return Status.OK_STATUS;
    } catch (RuntimeException | StackOverflowError bug) {
      return Status.error("This is a bug in Verisim; please report it with the error log.", bug);
    }
  }

  /** The editors mark their own files, and take the marker away as soon as it is mended. */
  private static List<Message> unknownToEditors(List<Message> messages) {
    return messages.stream()
        .filter(message -> !message.file().orElse("").matches(".*\\.(vql|vsconfig)"))
        .toList();
  }

  private static void showErrors(String headline, List<Message> messages) {
    List<Message> fromFirstError =
        messages.stream().dropWhile(each -> each.severity() != Message.Severity.ERROR).toList();
    if (!fromFirstError.isEmpty()) {
      FailureDialogs.error(
          headline
              + "\n\n"
              + fromFirstError.stream()
                  .limit(LINES_IN_DIALOG)
                  .map(WorkspaceMessages::line)
                  .collect(Collectors.joining("\n"))
              + (fromFirstError.size() > LINES_IN_DIALOG ? "\nThe console lists the rest." : ""));
    }
  }
}
