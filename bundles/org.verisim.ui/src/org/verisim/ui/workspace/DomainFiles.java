package org.verisim.ui.workspace;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.verisim.api.Domain;
import org.verisim.api.Monitor;

/** A metamodel and its constraints in the workspace. */
public record DomainFiles(IFile metamodel, List<IFile> furtherMetamodels, List<IFile> constraints) {
  public DomainFiles(IFile metamodel, List<IFile> constraints) {
    this(metamodel, List.of(), constraints);
  }

  /** With the constraints that probably belong to it. */
  public static DomainFiles around(IFile metamodel) {
    return new DomainFiles(metamodel, RelatedFiles.likelyConstraintsFor(metamodel));
  }

  public Domain load(Monitor monitor) {
    Domain.Builder builder =
        Domain.builder().monitor(monitor).metamodel(WorkspacePaths.path(metamodel));
    furtherMetamodels.forEach(file -> builder.metamodel(WorkspacePaths.path(file)));
    constraints.forEach(file -> builder.constraints(WorkspacePaths.path(file)));
    return builder.load();
  }

  @Override
  public String toString() {
    List<String> names = constraints.stream().map(IFile::getName).toList();
    return metamodel.getName() + (names.isEmpty() ? "" : " and " + String.join(", ", names));
  }
}
