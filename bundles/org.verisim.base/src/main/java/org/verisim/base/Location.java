package org.verisim.base;

import java.io.Serializable;
import java.nio.file.Path;

/**
 * A place in a user's file.
 *
 * @param file as the user wrote it; empty where no file is at fault
 * @param line from 1; 0 if unknown
 * @param column from 1; 0 if unknown
 */
public record Location(String file, int line, int column) implements Serializable {
  public static final Location NOWHERE = new Location("", 0, 0);

  /** A file as a whole. */
  public static Location of(Path file) {
    return new Location(file.toString(), 0, 0);
  }

  public boolean isKnown() {
    return !file.isEmpty();
  }

  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
  }
}
