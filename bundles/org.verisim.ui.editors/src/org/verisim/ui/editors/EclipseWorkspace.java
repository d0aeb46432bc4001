package org.verisim.ui.editors;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.verisim.ide.files.Workspace;

/** The workspace's open projects, and the packages of the installed plug-ins. */
final class EclipseWorkspace implements Workspace {
  private final Map<String, Path> exported = new HashMap<>();

  @Override
  public Path projectOf(Path file) {
    return projects().values().stream()
        .filter(file::startsWith)
        .max(Comparator.comparingInt(Path::getNameCount))
        .orElseGet(() -> Workspace.super.projectOf(file));
  }

  @Override
  public Map<String, Path> projects() {
    Map<String, Path> projects = new TreeMap<>();
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      IPath location = project.getLocation();
      if (project.isOpen() && location != null) {
        projects.put(project.getName(), location.toFile().toPath());
      }
    }
    return projects;
  }

  @Override
  public List<String> registeredPackages() {
    return Stream.of(EPackage.Registry.INSTANCE.keySet().toArray(String[]::new))
        .filter(Objects::nonNull)
        .sorted()
        .toList();
  }

  /** Saves a copy of the package, and beside it of those that it refers to, once a session. */
  @Override
  public synchronized Optional<Path> registeredPackage(String nsUri) {
    EPackage registered = EPackage.Registry.INSTANCE.getEPackage(nsUri);
    if (registered == null) {
      return Optional.empty();
    }
    EPackage root = (EPackage) EcoreUtil.getRootContainer(registered);
    String name =
        root.getName()
            + "-"
            + Integer.toHexString(String.valueOf(root.getNsURI()).hashCode())
            + ".ecore";
    if (!exported.containsKey(name)) {
      Path file =
          Platform.getStateLocation(Platform.getBundle(Texts.PLUGIN))
              .append(name)
              .toFile()
              .toPath();
      exported.put(name, file);
      try {
        export(root, file);
      } catch (IOException e) {
        exported.remove(name);
        ILog.of(getClass()).warn("Cannot save the registered package " + nsUri, e);
      }
    }
    return Optional.ofNullable(exported.get(name));
  }

  private void export(EPackage root, Path file) throws IOException {
    Resource copy =
        new EcoreResourceFactoryImpl().createResource(URI.createFileURI(file.toString()));
    copy.getContents().add(EcoreUtil.copy(root));
    copy.save(Map.of());
    for (EObject used : EcoreUtil.ExternalCrossReferencer.find(copy).keySet()) {
      if (EcoreUtil.getRootContainer(used) instanceof EPackage other && other.getNsURI() != null) {
        registeredPackage(other.getNsURI());
      }
    }
  }
}
