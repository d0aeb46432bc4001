package org.verisim.run.spec;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The {@code .ecore} and {@code .vql} files. */
public record DomainSpec(List<Path> metamodels, List<Path> queries) implements Serializable {
  public DomainSpec {
    metamodels = metamodels.stream().distinct().toList();
    queries = queries.stream().distinct().toList();
  }

  public List<Path> all() {
    return Stream.concat(metamodels.stream(), queries.stream()).toList();
  }
}
