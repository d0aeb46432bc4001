package org.verisim.ui.workspace;

import java.nio.file.Path;
import java.util.Optional;
import org.verisim.api.Workspace;

/** Answers a .vsconfig file's questions about projects and packages. */
public final class KnownFiles extends Workspace {
  @Override
  public Optional<Path> project(String name) {
    return WorkspacePaths.named(name).map(WorkspacePaths::path);
  }

  @Override
  public Optional<Path> metamodel(String nsUri) {
    return RelatedFiles.metamodelOf(nsUri)
        .map(WorkspacePaths::path)
        .or(() -> RegisteredPackages.fileOf(nsUri));
  }
}
