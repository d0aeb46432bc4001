package org.verisim.run.problem;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Bounds;

/**
 * What a user asked for, by name, before the names are looked up.
 *
 * @param exclusions each {@code Class} or {@code Class.feature}
 */
public record ProblemOptions(
    @Nullable String root,
    @Nullable Bounds nodes,
    List<ClassScope> scopes,
    List<String> exclusions,
    @Nullable Path start) {

  /** A bound on the objects of a class and its subclasses. */
  public record ClassScope(String className, Bounds bounds) implements Serializable {}
}
