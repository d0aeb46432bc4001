package org.verisim.ui.jobs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.verisim.api.Message;
import org.verisim.ui.VerisimPlugin;
import org.verisim.ui.workspace.WorkspacePaths;

/** Shows messages in the Problems view, until the next job on the same subject replaces them. */
public final class JobMarkers {
  public static final String TYPE = VerisimPlugin.ID + ".problem";
  private static final String SUBJECT = "subject";

  private JobMarkers() {}

  /** A message about no file of the workspace is put on the subject. Notes are left out. */
  public static void replace(IResource subject, List<Message> messages) throws CoreException {
    String key = WorkspacePaths.name(subject);
    subject
        .getWorkspace()
        .run(
            unused -> {
              for (IMarker old :
                  WorkspacePaths.root().findMarkers(TYPE, false, IResource.DEPTH_INFINITE)) {
                if (key.equals(old.getAttribute(SUBJECT))) {
                  old.delete();
                }
              }
              for (Message message : messages) {
                if (message.severity() != Message.Severity.NOTE && subject.isAccessible()) {
                  create(subject, message);
                }
              }
            },
            null,
            0,
            null);
  }

  private static void create(IResource subject, Message message) throws CoreException {
    IResource file =
        message.file().flatMap(WorkspacePaths::fileAt).filter(IResource::exists).orElse(null);
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(SUBJECT, WorkspacePaths.name(subject));
    attributes.put(
        IMarker.SEVERITY,
        message.severity() == Message.Severity.ERROR
            ? IMarker.SEVERITY_ERROR
            : IMarker.SEVERITY_WARNING);
    attributes.put(
        IMarker.MESSAGE, file == null ? WorkspaceMessages.line(message) : message.text());
    if (file != null && message.line() > 0) {
      attributes.put(IMarker.LINE_NUMBER, message.line());
    }
    (file == null ? subject : file).createMarker(TYPE, attributes);
  }
}
