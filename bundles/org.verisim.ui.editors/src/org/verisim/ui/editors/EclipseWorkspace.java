package org.verisim.ui.editors;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.ecore.EPackage;
import org.verisim.ide.files.HostWorkspace;
import org.verisim.ui.workspace.RegisteredPackages;

/** The workspace's open projects, and the packages of the installed plug-ins. */
final class EclipseWorkspace implements HostWorkspace {
  @Override
  public Path projectOf(Path file) {
    return projects().values().stream()
        .filter(file::startsWith)
        .max(Comparator.comparingInt(Path::getNameCount))
        .orElseGet(() -> HostWorkspace.super.projectOf(file));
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

  @Override
  public Optional<Path> registeredPackage(String nsUri) {
    return RegisteredPackages.fileOf(nsUri);
  }
}
