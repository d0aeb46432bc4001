package org.verisim.api;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Tells a {@link TaskFile} what an IDE knows. Override what you need: where a method has no answer,
 * the folders around the file are searched.
 */
public class Workspace {
  /** Creates a workspace that knows nothing. */
  public Workspace() {}

  /** Returns the folder that {@code platform:/resource/NAME} stands for. */
  public Optional<Path> project(String name) {
    return Optional.empty();
  }

  /** Returns the {@code .ecore} file of the package with this nsURI. */
  public Optional<Path> metamodel(String nsUri) {
    return Optional.empty();
  }
}
