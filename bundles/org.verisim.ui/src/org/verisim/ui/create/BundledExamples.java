package org.verisim.ui.create;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.osgi.framework.FrameworkUtil;

/** The examples that this plug-in carries, a folder each. */
final class BundledExamples {
  static final String PROJECT_NAME = "verisim-examples";

  private BundledExamples() {}

  /** Creates the project. If its folder holds files already, they stay as they are. */
  static void create(IProject project) throws CoreException {
    project.create(null);
    project.open(null);
    project.setDefaultCharset("UTF-8", null);
    for (URL entry :
        Collections.list(
            FrameworkUtil.getBundle(BundledExamples.class).findEntries("examples", "*.*", true))) {
      IFile file = project.getFile(IPath.forPosix(entry.getPath()).removeFirstSegments(1));
      if (file.getParent() instanceof IFolder folder && !folder.exists()) {
        folder.create(true, true, null);
      }
      if (!file.exists()) {
        try (InputStream content = entry.openStream()) {
          file.create(content, false, null);
        } catch (IOException e) {
          throw new CoreException(Status.error("Cannot copy the example " + file.getName(), e));
        }
      }
    }
  }
}
