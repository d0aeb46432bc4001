package org.verisim.ui.charts.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.QualifiedName;
import org.verisim.base.Progress;
import org.verisim.realism.compare.SetComparison;
import org.verisim.run.compare.CompareOptions;
import org.verisim.run.compare.ComparisonTask;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.run.spec.DomainSpec;
import org.verisim.ui.workspace.DomainFiles;
import org.verisim.ui.workspace.WorkspacePaths;

/**
 * What to compare. Each generated folder remembers its last request across sessions, so that
 * selecting it brings the comparison back.
 */
record CompareRequest(DomainFiles domain, IResource real, List<IResource> generated) {
  /** The lines are the metamodel, the real models, the constraints and the generated folders. */
  private static final QualifiedName KEY = new QualifiedName("org.verisim.ui.charts", "compare.1");

  /** The request of the resource or of a folder above it, if all its files are still there. */
  static Optional<CompareRequest> recall(IResource resource) {
    try {
      for (IResource at = resource; at != null && at.isAccessible(); at = at.getParent()) {
        String text = at.getPersistentProperty(KEY);
        if (text != null) {
          return parse(text).filter(request -> request.covers(resource));
        }
      }
      return Optional.empty();
    } catch (CoreException deletedMeanwhile) {
      return Optional.empty();
    }
  }

  void remember() {
    String text =
        Stream.of(List.of(domain.metamodel()), List.of(real), domain.constraints(), generated)
            .map(line -> line.stream().map(WorkspacePaths::name).collect(Collectors.joining("\t")))
            .collect(Collectors.joining("\n"));
    try {
      for (IResource folder : generated) {
        folder.setPersistentProperty(KEY, text);
      }
    } catch (CoreException refused) {
      // The workspace refuses very long lists. The comparison itself needs none of this.
    }
  }

  SetComparison run(Progress progress) {
    LoadedDomain loaded =
        LoadedDomain.load(
            new DomainSpec(paths(List.of(domain.metamodel())), paths(domain.constraints())),
            progress);
    return new ComparisonTask(
            loaded, CompareOptions.of(WorkspacePaths.path(real), paths(generated)))
        .run(progress);
  }

  /** Whether the resource is, or lies in, something that the comparison reads. */
  boolean covers(IResource resource) {
    IPath path = resource.getFullPath();
    return inputs().anyMatch(input -> input.getFullPath().isPrefixOf(path));
  }

  Stream<IResource> inputs() {
    return Stream.concat(
        Stream.concat(Stream.of(domain.metamodel(), real), domain.constraints().stream()),
        generated.stream());
  }

  @Override
  public String toString() {
    return generated.stream().map(IResource::getName).collect(Collectors.joining(", "))
        + " with "
        + WorkspacePaths.name(real);
  }

  private static Optional<CompareRequest> parse(String text) {
    List<List<IResource>> lines = new ArrayList<>();
    for (String line : text.split("\n", -1)) {
      List<String> names = line.isEmpty() ? List.of() : List.of(line.split("\t"));
      lines.add(names.stream().flatMap(name -> WorkspacePaths.named(name).stream()).toList());
      if (lines.get(lines.size() - 1).size() < names.size()) {
        return Optional.empty();
      }
    }
    DomainFiles domain =
        new DomainFiles(
            file(lines.get(0).get(0)), lines.get(2).stream().map(CompareRequest::file).toList());
    return Optional.of(new CompareRequest(domain, lines.get(1).get(0), lines.get(3)));
  }

  private static IFile file(IResource resource) {
    return WorkspacePaths.root().getFile(resource.getFullPath());
  }

  private static List<Path> paths(List<? extends IResource> resources) {
    return resources.stream().map(WorkspacePaths::path).toList();
  }
}
