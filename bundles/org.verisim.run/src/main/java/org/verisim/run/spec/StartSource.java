package org.verisim.run.spec;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.verisim.base.Located;

/** A partial model, or a folder of them less some files and folders. */
public record StartSource(Located<Path> place, List<Located<Path>> excluding)
    implements Serializable {
  public StartSource {
    excluding = List.copyOf(excluding);
  }
}
