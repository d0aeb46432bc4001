package org.verisim.ui.jobs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.verisim.api.Message;
import org.verisim.ui.Plugin;
import org.verisim.ui.workspace.Resources;

/** Shows messages in the Problems view, until the next job on the same subject replaces them. */
public final class Markers {
  public static final String TYPE = Plugin.ID + ".problem";
  private static final String SUBJECT = "subject";

  private Markers() {}

  /** A message about no file of the workspace is put on the subject. Notes are left out. */
  public static void replace(IResource subject, List<Message> messages) throws CoreException {
    String key = Resources.name(subject);
    subject
        .getWorkspace()
        .run(
            unused -> {
              for (IMarker old :
                  Resources.root().findMarkers(TYPE, false, IResource.DEPTH_INFINITE)) {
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
        message.file().flatMap(Resources::fileAt).filter(IResource::exists).orElse(null);
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(SUBJECT, Resources.name(subject));
    attributes.put(
        IMarker.SEVERITY,
        message.severity() == Message.Severity.ERROR
            ? IMarker.SEVERITY_ERROR
            : IMarker.SEVERITY_WARNING);
    attributes.put(IMarker.MESSAGE, file == null ? Messages.line(message) : message.text());
    if (file != null && message.line() > 0) {
      attributes.put(IMarker.LINE_NUMBER, message.line());
    }
    (file == null ? subject : file).createMarker(TYPE, attributes);
  }
}
