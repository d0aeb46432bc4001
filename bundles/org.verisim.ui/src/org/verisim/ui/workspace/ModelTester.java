package org.verisim.ui.workspace;

import java.util.Arrays;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/** Keeps our commands out of the menus of other files and folders. */
public final class ModelTester extends PropertyTester {
  private static final int FILES_GLANCED_AT = 5;

  @Override
  public boolean test(Object receiver, String property, Object[] args, Object expected) {
    if (receiver instanceof IFile file) {
      return RelatedFiles.looksLikeModel(file);
    }
    try {
      IResource[] members = ((IContainer) receiver).members();
      return Arrays.stream(members).anyMatch(member -> WorkspacePaths.hasExtension(member, "xmi"))
          || Arrays.stream(members)
              .filter(IFile.class::isInstance)
              .limit(FILES_GLANCED_AT)
              .anyMatch(member -> RelatedFiles.looksLikeModel((IFile) member));
    } catch (CoreException closed) {
      return false;
    }
  }
}
