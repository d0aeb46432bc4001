package org.verisim.ui.workspace;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;

/** Translates between the workspace's resources and the paths that the API takes. */
public final class WorkspacePaths {
  private WorkspacePaths() {}

  public static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  /** Where a resource lies on disk. One that is not local gets a path that leads nowhere. */
  public static Path path(IResource resource) {
    IPath location = resource.getLocation();
    return (location == null ? resource.getFullPath() : location).toFile().toPath();
  }

  /** A resource as users read and type it: {@code project/folder/file}. */
  public static String name(IResource resource) {
    return resource.getFullPath().makeRelative().toString();
  }

  /** The existing resource of such a name. */
  public static Optional<IResource> named(String name) {
    return Optional.ofNullable(root().findMember(name.strip()))
        .filter(found -> found.isAccessible() && found.getType() != IResource.ROOT);
  }

  /** The file, which need not exist, if it lies in an open project. */
  public static Optional<IFile> fileAt(String pathOnDisk) {
    return Arrays.stream(root().findFilesForLocationURI(new File(pathOnDisk).toURI()))
        .filter(file -> file.getProject().isOpen())
        .findFirst();
  }

  public static boolean hasExtension(IResource resource, String extension) {
    return resource instanceof IFile && extension.equalsIgnoreCase(resource.getFileExtension());
  }

  public static String baseName(IResource file) {
    return file.getFullPath().removeFileExtension().lastSegment();
  }

  /** A folder, which need not exist, beside a file and named after it. */
  public static IFolder beside(IResource file, String suffix) {
    return file.getParent().getFolder(IPath.forPosix(baseName(file) + suffix));
  }

  /** The files at any depth, less the copies that builders make. */
  public static List<IFile> files(IResource top) {
    List<IFile> found = new ArrayList<>();
    try {
      top.accept(
          resource -> {
            if (resource instanceof IFile file) {
              found.add(file);
            }
            return resource.isAccessible() && (resource.equals(top) || !resource.isDerived());
          });
    } catch (CoreException deletedMeanwhile) {
      return found;
    }
    return found;
  }

  public static List<IResource> selected(ISelection selection) {
    List<IResource> resources = new ArrayList<>();
    if (selection instanceof IStructuredSelection items) {
      for (Object item : items) {
        Optional.ofNullable(Adapters.adapt(item, IResource.class)).ifPresent(resources::add);
      }
    }
    return resources;
  }

  /** Lets the workspace see what was written in a folder, which may be new. */
  public static void refresh(Path folder) throws CoreException {
    for (IContainer container : root().findContainersForLocationURI(folder.toUri())) {
      if (container.getProject() != null && container.getProject().isOpen()) {
        container.refreshLocal(IResource.DEPTH_INFINITE, null);
      }
    }
  }
}
