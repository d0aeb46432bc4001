package org.verisim.ide.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the host knows about where files are. The defaults need no host. Called from any thread. */
public interface HostWorkspace {
  /** The folder whose files a file can name by nsURI or package. */
  default Path projectOf(Path file) {
    Path folder = file.resolveSibling("");
    for (Path up = folder; up != null; up = up.getParent()) {
      if (Stream.of(".project", ".git", "pom.xml", "build.gradle")
          .map(up::resolve)
          .anyMatch(Files::exists)) {
        return up;
      }
    }
    return folder;
  }

  /** The folders of the projects that {@code platform:/resource/NAME/} stands for, by name. */
  default Map<String, Path> projects() {
    return Map.of();
  }

  /** The nsURIs of the packages that the host has registered. */
  default List<String> registeredPackages() {
    return List.of();
  }

  /** An .ecore file that holds a registered package. */
  default Optional<Path> registeredPackage(String nsUri) {
    return Optional.empty();
  }
}
