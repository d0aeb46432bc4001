package org.verisim.ui.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/**
 * Guesses which files belong together, from the namespaces in their text. It only proposes
 * defaults, so a glance is enough: loading them is the API's job.
 */
public final class RelatedFiles {
  private static final int GLANCE_BYTES = 1 << 16;
  private static final Pattern DECLARED = Pattern.compile("\\snsURI\\s*=\\s*[\"']([^\"']+)");
  private static final Pattern IMPORTED =
      Pattern.compile("\\bimport\\s+(?:epackage\\s+)?\"([^\"]+)");
  private static final Pattern USED =
      Pattern.compile("\\sxmlns(?::[^=\\s]+)?\\s*=\\s*[\"']([^\"']+)");

  private RelatedFiles() {}

  /** The project's .vql files that import the metamodel. */
  public static List<IFile> constraintsFor(IFile metamodel) {
    return sharing(namespaces(metamodel, DECLARED), metamodel.getProject(), "vql", IMPORTED);
  }

  /** Of those, the ones beside it, or else all. */
  public static List<IFile> likelyConstraintsFor(IFile metamodel) {
    List<IFile> all = constraintsFor(metamodel);
    List<IFile> beside =
        all.stream().filter(file -> file.getParent().equals(metamodel.getParent())).toList();
    return beside.isEmpty() ? all : beside;
  }

  /** The nearest metamodels of a model, or of the first model in a folder. */
  public static List<IFile> metamodelsOf(IResource models) {
    IFile first =
        WorkspacePaths.files(models).stream()
            .filter(RelatedFiles::looksLikeModel)
            .findFirst()
            .orElse(null);
    if (first == null) {
      return List.of();
    }
    List<String> used = namespaces(first, USED);
    for (IResource around = first.getParent(); around != null; around = around.getParent()) {
      List<IFile> found = sharing(used, around, "ecore", DECLARED);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /** The workspace's first metamodel of a namespace. */
  public static Optional<IFile> metamodelOf(String namespace) {
    return sharing(List.of(namespace), WorkspacePaths.root(), "ecore", DECLARED).stream()
        .findFirst();
  }

  /** An .xmi file, or XMI under a metamodel's own extension. */
  public static boolean looksLikeModel(IFile file) {
    return WorkspacePaths.hasExtension(file, "xmi")
        || (!WorkspacePaths.hasExtension(file, "ecore")
            && !WorkspacePaths.hasExtension(file, "genmodel")
            && namespaces(file, USED).contains("http://www.omg.org/XMI"));
  }

  /** The namespaces that a metamodel declares. */
  public static List<String> namespacesOf(IFile metamodel) {
    return namespaces(metamodel, DECLARED);
  }

  private static List<IFile> sharing(
      List<String> namespaces, IResource within, String extension, Pattern mention) {
    return WorkspacePaths.files(within).stream()
        .filter(file -> WorkspacePaths.hasExtension(file, extension))
        .filter(file -> !Collections.disjoint(namespaces, namespaces(file, mention)))
        .toList();
  }

  private static List<String> namespaces(IFile file, Pattern mention) {
    try (InputStream in = file.getContents(true)) {
      // Without its zero bytes, UTF-16 reads as ASCII.
      String head = new String(in.readNBytes(GLANCE_BYTES), UTF_8).replace("\0", "");
      return mention.matcher(head).results().map(match -> match.group(1)).toList();
    } catch (CoreException | IOException unreadable) {
      return List.of();
    }
  }
}
