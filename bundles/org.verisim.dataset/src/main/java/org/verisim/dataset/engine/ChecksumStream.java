package org.verisim.dataset.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;

/** Counts and sums the bytes that pass through, until it is cancelled. */
final class ChecksumStream extends CheckedOutputStream {
  private final Progress progress;
  private long bytes;

  ChecksumStream(OutputStream out, Progress progress) {
    super(out, new CRC32());
    this.progress = progress;
  }

  @Override
  public void write(int oneByte) throws IOException {
    super.write(oneByte);
    bytes++;
  }

  @Override
  public void write(byte[] some, int from, int length) throws IOException {
    progress.checkCancelled();
    super.write(some, from, length);
    bytes += length;
  }

  long bytes() {
    return bytes;
  }

  /** Writes a file whole or not at all. */
  static ChecksumStream write(Path file, AtomicFile.Content content, Progress progress) {
    List<ChecksumStream> tally = new ArrayList<>();
    AtomicFile.write(
        file,
        out -> {
          tally.add(new ChecksumStream(out, progress));
          content.writeTo(tally.get(0));
        });
    return tally.get(0);
  }
}
