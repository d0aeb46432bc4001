package org.verisim.ui.charts.canvas;

import java.util.Arrays;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.verisim.ui.workspace.WorkspacePaths;

/** Tells which changes of the workspace outdate what a view shows. */
public final class WorkspaceChanges {
  private WorkspaceChanges() {}

  /** Whether anything in the resource came, went or changed. Markers and exports do not count. */
  public static boolean touch(IResourceChangeEvent event, IResource resource) {
    IResourceDelta delta = event.getDelta().findMember(resource.getFullPath());
    return delta != null && matters(delta);
  }

  private static boolean matters(IResourceDelta delta) {
    for (String exported : new String[] {"png", "svg", "csv", "html"}) {
      if (WorkspacePaths.hasExtension(delta.getResource(), exported)) {
        return false;
      }
    }
    return delta.getKind() != IResourceDelta.CHANGED
        || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.OPEN)) != 0
        || Arrays.stream(delta.getAffectedChildren()).anyMatch(WorkspaceChanges::matters);
  }
}
