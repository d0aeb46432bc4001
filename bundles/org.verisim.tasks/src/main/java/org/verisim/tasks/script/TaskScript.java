package org.verisim.tasks.script;

import java.util.List;
import java.util.Map;
import org.verisim.base.Located;

/**
 * A whole file.
 *
 * @param metamodels the imported packages: a path, an nsURI or a qualified name each
 * @param queries the imported pattern files: a path or a qualified name each
 * @param files the declared paths, by name
 * @param tasks in running order
 */
public record TaskScript(
    List<Located<String>> metamodels,
    List<Located<String>> queries,
    Map<String, Located<String>> files,
    List<Task> tasks) {

  /** Those of one kind. */
  public <T extends Task> List<T> tasks(Class<T> kind) {
    return tasks.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  public List<Located<String>> partialModels() {
    return tasks(GenerateTask.class).stream()
        .flatMap(task -> task.domain().partialModels().stream())
        .map(ModelSource::path)
        .toList();
  }
}
