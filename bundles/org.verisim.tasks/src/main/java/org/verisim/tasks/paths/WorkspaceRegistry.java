package org.verisim.tasks.paths;

import java.nio.file.Path;
import java.util.Optional;

/** What the caller knows beyond the file system, as an IDE knows its workspace. */
public interface WorkspaceRegistry {
  WorkspaceRegistry NONE = new WorkspaceRegistry() {};

  /** The folder that {@code platform:/resource/NAME} stands for. */
  default Optional<Path> project(String name) {
    return Optional.empty();
  }

  /** The {@code .ecore} file of a package. */
  default Optional<Path> metamodel(String nsUri) {
    return Optional.empty();
  }
}
