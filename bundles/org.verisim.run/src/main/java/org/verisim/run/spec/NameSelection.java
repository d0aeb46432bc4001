package org.verisim.run.spec;

import java.io.Serializable;
import java.util.List;
import org.verisim.base.Located;

/** An entry of a {@code metamodel} or {@code constraints} block, which lists names of type N. */
public sealed interface NameSelection<N> extends Serializable {
  /** A package, less some of its members. */
  record WholePackage<N>(Located<String> name, List<N> excluding) implements NameSelection<N> {}

  /** One member. */
  record Single<N>(N name) implements NameSelection<N> {}
}
