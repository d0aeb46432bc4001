package org.verisim.base.output;

import java.nio.file.Path;
import java.util.OptionalLong;

/**
 * A whole file that still lies in a work area.
 *
 * @param checksum its CRC-32 for the ledger; empty if the file is signed, and so its own record
 */
public record StagedFile(Path path, OptionalLong checksum) {
  public StagedFile(Path path, long checksum) {
    this(path, OptionalLong.of(checksum));
  }

  /** A file whose last line holds its checksum. */
  public static StagedFile signed(Path path) {
    return new StagedFile(path, OptionalLong.empty());
  }

  /** Frees its space at once. Whatever remains goes with the work area. */
  public void discard() {
    WorkArea.deleteQuietly(path);
  }
}
