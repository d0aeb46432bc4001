package org.verisim.base.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** Words for what the operating system refused. */
public final class FileFailures {
  private FileFailures() {}

  /** The cause and, where one is known, the remedy. */
  public static String explain(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied; change the permissions or choose another place";
    } else if (failure instanceof FileAlreadyExistsException clash) {
      return "'" + clash.getFile() + "' is a file, not a folder; choose another place";
    } else if (failure instanceof NoSuchFileException) {
      return "no such file or folder; check the path";
    }
    String reason =
        failure instanceof FileSystemException refusal ? refusal.getReason() : failure.getMessage();
    String cause = reason == null ? "input/output error" : reason.toLowerCase(Locale.ROOT);
    if (cause.contains("space") || cause.contains("quota")) {
      return "the disk is full; free some space or choose another place";
    }
    return cause + "; check the path and the disk";
  }
}
