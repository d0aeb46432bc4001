package org.verisim.ui.charts.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.emf.LoadedModel;
import org.verisim.emf.Metamodel;
import org.verisim.emf.ModelReader;
import org.verisim.ui.workspace.RelatedFiles;
import org.verisim.ui.workspace.WorkspacePaths;

/** A model in the workspace, and the metamodels that declare its namespaces. */
record ModelFile(IFile file, List<IFile> metamodels) {

  /** The selected file if it is a model, or the first model of a selected folder. */
  static Optional<ModelFile> of(IResource selected) {
    Optional<IFile> candidate = Optional.empty();
    if (selected instanceof IFile file && RelatedFiles.looksLikeModel(file)) {
      candidate = Optional.of(file);
    } else if (selected instanceof IFolder) {
      candidate =
          WorkspacePaths.files(selected).stream()
              .filter(file -> WorkspacePaths.hasExtension(file, "xmi"))
              .min(Comparator.comparing(file -> file.getFullPath().toString().length()));
    }
    return candidate
        .map(file -> new ModelFile(file, RelatedFiles.metamodelsOf(file)))
        .filter(
            model -> !model.metamodels.isEmpty() || WorkspacePaths.hasExtension(model.file, "xmi"));
  }

  /** Reads as much as can be read. */
  LoadedModel load(Progress progress) {
    if (metamodels.isEmpty()) {
      throw new InputException(
          Location.NOWHERE,
          "No .ecore file in the workspace declares its namespace. Add its metamodel to a project.");
    }
    // Copies of one metamodel would clash, while the parts of a split one are all needed.
    List<IFile> distinct =
        metamodels.stream()
            .filter(
                each ->
                    metamodels.stream()
                        .takeWhile(other -> other != each)
                        .noneMatch(other -> overlap(each, other)))
            .toList();
    Metamodel metamodel =
        Metamodel.load(distinct.stream().map(WorkspacePaths::path).toList(), progress);
    LoadedModel model = new ModelReader(metamodel).read(WorkspacePaths.path(file), progress);
    if (model.graph().size() == 0) {
      throw model.faults().isEmpty()
          ? new InputException(Location.NOWHERE, "It holds no object.")
          : new InputException(model.faults());
    }
    return model;
  }

  private static boolean overlap(IFile first, IFile second) {
    return RelatedFiles.namespacesOf(first).stream()
        .anyMatch(RelatedFiles.namespacesOf(second)::contains);
  }
}
