package org.verisim.ui.forms;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.verisim.ui.workspace.WorkspacePaths;

/** Reads what users typed. Each method takes the words by which a complaint names the field. */
public final class FieldParser {
  private FieldParser() {}

  public static long number(String typed, String what, long least, long most)
      throws FieldException {
    long number;
    try {
      number = Long.parseLong(typed.strip());
    } catch (NumberFormatException e) {
      throw new FieldException("The " + what + " must be a whole number.");
    }
    if (number < least || number > most) {
      String limit = number < least ? "least " + least : "most " + most;
      throw new FieldException("The " + what + " must be at " + limit + ".");
    }
    return number;
  }

  public static IResource existing(String typed, String what) throws FieldException {
    String name = filled(typed, what);
    return WorkspacePaths.named(name)
        .orElseThrow(() -> new FieldException("The workspace has no '" + name + "'."));
  }

  /** A folder that exists or can be made. */
  public static IContainer folder(String typed, String what) throws FieldException {
    IPath path = place(typed, what, IResource.FOLDER | IResource.PROJECT);
    if (WorkspacePaths.root().findMember(path) instanceof IFile) {
      throw new FieldException("The " + what + " is a file. Choose a folder.");
    }
    return path.segmentCount() == 1
        ? WorkspacePaths.root().getProject(path.segment(0))
        : WorkspacePaths.root().getFolder(path);
  }

  /** A file that need not exist. */
  public static IFile file(String typed, String what, String extension) throws FieldException {
    IPath path = place(typed, what, IResource.FILE);
    if (!extension.equals(path.getFileExtension())) {
      throw new FieldException("The name of the " + what + " must end in ." + extension + ".");
    }
    return WorkspacePaths.root().getFile(path);
  }

  /** A file of any name, which need not exist. */
  public static IFile anyFile(String typed, String what) throws FieldException {
    return WorkspacePaths.root().getFile(place(typed, what, IResource.FILE));
  }

  /** The names in a list that commas separate. */
  public static List<String> items(String typed) {
    return Stream.of(typed.split(",")).map(String::strip).filter(item -> !item.isEmpty()).toList();
  }

  private static IPath place(String typed, String what, int types) throws FieldException {
    IPath path = IPath.fromOSString(filled(typed, what)).makeAbsolute();
    IStatus legal = ResourcesPlugin.getWorkspace().validatePath(path.toString(), types);
    if (!legal.isOK()) {
      throw new FieldException(legal.getMessage());
    }
    if (!WorkspacePaths.root().getProject(path.segment(0)).isOpen()) {
      throw new FieldException("The " + what + " must start with the name of an open project.");
    }
    return path;
  }

  private static String filled(String typed, String what) throws FieldException {
    if (typed.isBlank()) {
      throw new FieldException("Choose the " + what + ".");
    }
    return typed.strip();
  }
}
