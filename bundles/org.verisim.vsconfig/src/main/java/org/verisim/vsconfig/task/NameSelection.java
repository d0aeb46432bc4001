package org.verisim.vsconfig.task;

import java.util.List;

/** An entry of a {@code metamodel} or {@code constraints} block, which lists names of type N. */
public sealed interface NameSelection<N> {
  /** A package, less some of its members. */
  record WholePackage<N>(Located<String> name, List<N> excluding) implements NameSelection<N> {}

  /** One member. */
  record Single<N>(N name) implements NameSelection<N> {}
}
