package org.verisim.ide.files;

import java.nio.file.Path;
import java.util.Locale;

/** The files that the services read. */
public enum FileKind {
  METAMODEL(".ecore"),
  QUERIES(".vql"),
  SCRIPT(".vsconfig");

  private final String extension;

  FileKind(String extension) {
    this.extension = extension;
  }

  public boolean includes(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
