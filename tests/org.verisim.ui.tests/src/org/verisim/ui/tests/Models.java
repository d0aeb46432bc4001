package org.verisim.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.verisim.ui.jobs.JobMarkers;

/** Looks at what a job left in the workspace. */
final class Models {
  private Models() {}

  /** The number of objects in a model, which plain EMF must load and find valid. */
  static int validSize(IFile metamodel, IFile model) {
    ResourceSet resources = new ResourceSetImpl();
    EPackage ePackage = (EPackage) load(resources, metamodel);
    resources.getPackageRegistry().put(ePackage.getNsURI(), ePackage);
    EObject root = load(resources, model);
    assertEquals(Diagnostic.OK, Diagnostician.INSTANCE.validate(root).getSeverity());
    int size = 0;
    for (var all = root.eResource().getAllContents(); all.hasNext(); all.next()) {
      size++;
    }
    return size;
  }

  static List<String> names(IContainer folder) throws CoreException {
    return Arrays.stream(folder.members()).map(IResource::getName).toList();
  }

  /** Each of our markers as {@code file:line: message}. */
  static List<String> markers(IResource within) throws CoreException {
    return Arrays.stream(within.findMarkers(JobMarkers.TYPE, false, IResource.DEPTH_INFINITE))
        .map(
            marker ->
                "%s:%s: %s"
                    .formatted(
                        marker.getResource().getName(),
                        marker.getAttribute(IMarker.LINE_NUMBER, 0),
                        marker.getAttribute(IMarker.MESSAGE, "")))
        .sorted()
        .toList();
  }

  private static EObject load(ResourceSet resources, IFile file) {
    URI uri = URI.createPlatformResourceURI(file.getFullPath().toString(), true);
    return resources.getResource(uri, true).getContents().get(0);
  }
}
