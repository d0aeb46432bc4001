package org.verisim.ui.generate;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.verisim.api.Domain;
import org.verisim.api.Generator;
import org.verisim.api.Range;
import org.verisim.ui.workspace.DomainFiles;
import org.verisim.ui.workspace.WorkspacePaths;

/**
 * What the wizard's fields say.
 *
 * @param script the .vsconfig file to save it as
 * @param content what the page of that name sets
 * @param rest what the pages after it set
 * @param besides the files and folders that those name
 */
record GenerateFields(
    DomainFiles files,
    Optional<String> root,
    Optional<Range> nodes,
    Map<String, Range> scopes,
    Optional<IResource> like,
    Optional<String> violate,
    int count,
    long seed,
    IContainer output,
    Optional<IFile> script,
    Consumer<Generator> content,
    boolean hasPartialModels,
    Consumer<Generator> rest,
    List<Path> besides) {

  /** Quick enough for every keystroke, because it leaves samples and partial models unread. */
  void validate(Domain domain) {
    generator(domain).toScript(WorkspacePaths.path(output), WorkspacePaths.path(output));
    if (!hasPartialModels) {
      withoutSamples(domain).validate();
    }
  }

  Generator generator(Domain domain) {
    Generator generator = withoutSamples(domain);
    like.map(WorkspacePaths::path).ifPresent(generator::like);
    rest.accept(generator);
    return generator;
  }

  private Generator withoutSamples(Domain domain) {
    Generator generator = domain.generator().count(count).seed(seed);
    root.ifPresent(generator::root);
    nodes.ifPresent(generator::nodes);
    scopes.forEach(generator::scope);
    violate.ifPresent(generator::violate);
    content.accept(generator);
    return generator;
  }
}
