package org.verisim.base.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.verisim.base.Progress;

/** The CRC-32 by which a file is known to be unedited. */
public final class FileChecksums {
  /** What no file sums to. */
  public static final long UNREADABLE = -1;

  private static final int CHUNK_BYTES = 1 << 16;

  private FileChecksums() {}

  /** Of the whole of a regular file; a link has none. */
  public static long of(Path file, Progress progress) {
    return ofStart(file, Long.MAX_VALUE, progress);
  }

  /** Of so many bytes at its start. */
  public static long ofStart(Path file, long bytes, Progress progress) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return UNREADABLE;
    }
    CRC32 checksum = new CRC32();
    byte[] chunk = new byte[CHUNK_BYTES];
    try (InputStream in = Files.newInputStream(file)) {
      for (long left = bytes; left > 0; ) {
        progress.checkCancelled();
        int read = in.read(chunk, 0, (int) Math.min(left, chunk.length));
        if (read < 0) {
          break;
        }
        checksum.update(chunk, 0, read);
        left -= read;
      }
      return checksum.getValue();
    } catch (IOException unreadable) {
      return UNREADABLE;
    }
  }
}
