package org.verisim.base.files;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;

/**
 * The one place where text input is decoded: UTF-8, UTF-16 and UTF-32 with or without a byte-order
 * mark, the encoding that an XML declaration names, and Windows-1252 for what is none of these.
 */
public final class TextFiles {
  /** The most bytes of a file that is read whole. */
  public static final long MAX_BYTES = 64L << 20;

  private TextFiles() {}

  /**
   * The file's text, with no byte-order mark and every line ending as {@code \n}.
   *
   * @throws InputException if the file is missing, unreadable, binary or above {@link #MAX_BYTES}
   */
  public static String read(Path file) {
    StringWriter text = new StringWriter();
    try (Reader reader = open(file, MAX_BYTES)) {
      reader.transferTo(text);
    } catch (IOException failure) {
      throw unreadable(file, failure);
    }
    String whole = text.toString();
    if (whole.indexOf(0) >= 0) {
      throw new InputException(Location.of(file), "this is not a text file; check its name");
    }
    return whole.replace("\r\n", "\n").replace('\r', '\n');
  }

  /**
   * Streams a file that may be too large to hold. Line endings are left as they are.
   *
   * @throws InputException if the file is missing, unreadable or above the limit
   */
  public static BufferedReader open(Path file, long maxBytes) {
    return open(file, maxBytes, Progress.NONE);
  }

  /** Like {@link #open(Path, long)}; telling the encoding can take a pass over the whole file. */
  public static BufferedReader open(Path file, long maxBytes, Progress progress) {
    UserPaths.requireFile(file);
    try {
      EncodingDetector.Source source = source(file, maxBytes);
      Charset charset = EncodingDetector.detect(source, progress);
      BufferedReader reader = new BufferedReader(new InputStreamReader(source.open(), charset));
      reader.mark(1);
      if (reader.read() != '\ufeff') {
        reader.reset();
      }
      return reader;
    } catch (IOException failure) {
      throw unreadable(file, failure);
    }
  }

  /** The message for a failure while reading. */
  public static InputException unreadable(Path file, IOException failure) {
    return new InputException(
        Location.of(file), "cannot read this file: " + FileFailures.explain(failure));
  }

  private static EncodingDetector.Source source(Path file, long maxBytes) throws IOException {
    if (Files.isRegularFile(file)) {
      requireAtMost(file, Files.size(file), maxBytes);
      return () -> Files.newInputStream(file);
    }
    // A pipe can be read only once, and has no size.
    long limit = Math.min(maxBytes, MAX_BYTES);
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes((int) limit + 1);
      requireAtMost(file, bytes.length, limit);
      return () -> new ByteArrayInputStream(bytes);
    }
  }

  private static void requireAtMost(Path file, long size, long limit) {
    if (size > limit) {
      throw new InputException(
          Location.of(file),
          "this file is larger than the limit of "
              + (limit >> 20)
              + " MB for its kind; check that it is the file you meant");
    }
  }
}
