package org.verisim.edgelist.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.EncodingDetector;

/** Opens a file as bytes in which ASCII is itself: unzipped, and UTF-16 and UTF-32 made UTF-8. */
final class InputDecoder {
  private static final int BUFFER = 1 << 16;
  private static final Pattern OTHER_ARCHIVE =
      Pattern.compile("PK\3\4|BZh[1-9]1AY|\u00fd7zXZ|\\(\u00b5/\u00fd|7z\u00bc\u00af");

  private InputDecoder() {}

  static InputStream open(Path file, Progress progress) throws IOException {
    InputStream raw = new Metered(Files.newInputStream(file), progress);
    try {
      InputStream in = new BufferedInputStream(raw);
      if (Arrays.equals(peek(in, 2), new byte[] {0x1f, (byte) 0x8b})) {
        in = new BufferedInputStream(new GZIPInputStream(in, BUFFER));
      }
      byte[] head = peek(in, 512);
      if (OTHER_ARCHIVE.matcher(new String(head, ISO_8859_1)).lookingAt()) {
        throw new InputException(
            Location.of(file),
            "this is an archive or a workbook; unpack it or save it as CSV (only gzip is read)");
      }
      Optional<Charset> wide = EncodingDetector.wide(head);
      if (wide.isPresent()) {
        in = new BufferedInputStream(new Utf8(new InputStreamReader(in, wide.get())));
      }
      if (Arrays.equals(peek(in, 3), "\ufeff".getBytes(UTF_8))) {
        in.skipNBytes(3);
      }
      return in;
    } catch (IOException | RuntimeException failure) {
      raw.close();
      throw failure;
    }
  }

  private static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] head = in.readNBytes(count);
    in.reset();
    return head;
  }

  /** Reports what is read, and stops when cancelled. */
  private static final class Metered extends FilterInputStream {
    private final Progress progress;

    Metered(InputStream in, Progress progress) {
      super(in);
      this.progress = progress;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      progress.checkCancelled();
      int count = in.read(into, from, length);
      progress.worked(Math.max(0, count));
      return count;
    }

    /** A pipe cannot tell, and gzip looks for a further member only if something is available. */
    @Override
    public int available() {
      return 1;
    }
  }

  private static final class Utf8 extends InputStream {
    private final Reader text;
    private final char[] chars = new char[BUFFER + 1];
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    Utf8(Reader text) {
      this.text = text;
    }

    @Override
    public int read() throws IOException {
      return fill() ? bytes.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      if (!fill()) {
        return -1;
      }
      int count = Math.min(length, bytes.remaining());
      bytes.get(into, from, count);
      return count;
    }

    private boolean fill() throws IOException {
      int count = bytes.hasRemaining() ? 0 : text.read(chars, 0, BUFFER);
      if (count > 0) {
        if (Character.isHighSurrogate(chars[count - 1])) {
          count += Math.max(0, text.read(chars, count, 1));
        }
        bytes = ByteBuffer.wrap(new String(chars, 0, count).getBytes(UTF_8));
      }
      return bytes.hasRemaining();
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
