package org.verisim.run.problem;

import java.nio.file.Path;
import org.verisim.base.InputException;
import org.verisim.base.files.TextFiles;
import org.verisim.vql.VqlSyntax;

/** The package that a {@code .vql} file declares, read without compiling it. */
public final class DeclaredPackages {
  private DeclaredPackages() {}

  /** Empty if it declares none, or cannot be read. */
  public static String of(Path vql) {
    try {
      String name = VqlSyntax.LANGUAGE.parse("", TextFiles.read(vql)).root().getName();
      return name == null ? "" : name;
    } catch (InputException unreadable) {
      return "";
    }
  }
}
