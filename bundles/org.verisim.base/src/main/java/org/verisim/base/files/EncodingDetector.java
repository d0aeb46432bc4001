package org.verisim.base.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.verisim.base.Progress;

/** Tells a text's encoding from its bytes. */
public final class EncodingDetector {
  public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final Pattern XML_DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

  /** Bytes that can be read more than once. */
  interface Source {
    InputStream open() throws IOException;
  }

  private EncodingDetector() {}

  /** In order of trust: a byte-order mark, zero bytes, an XML declaration, valid UTF-8. */
  static Charset detect(Source source, Progress progress) throws IOException {
    String head;
    try (InputStream in = source.open()) {
      head = new String(in.readNBytes(512), ISO_8859_1);
    }
    Optional<Charset> marked = marked(head).or(() -> unmarked(head)).or(() -> declared(head));
    if (marked.isPresent()) {
      return marked.get();
    }
    return isUtf8(source, progress) ? UTF_8 : WINDOWS_1252;
  }

  /** UTF-16 or UTF-32, if the first bytes of a stream show it. */
  public static Optional<Charset> wide(byte[] start) {
    String head = new String(start, ISO_8859_1);
    return marked(head).or(() -> unmarked(head)).filter(charset -> !charset.equals(UTF_8));
  }

  private static Optional<Charset> marked(String head) {
    if (head.startsWith("\u00ff\u00fe\0\0")) {
      return Optional.of(Charset.forName("UTF-32LE"));
    } else if (head.startsWith("\0\0\u00fe\u00ff")) {
      return Optional.of(Charset.forName("UTF-32BE"));
    } else if (head.startsWith("\u00ff\u00fe")) {
      return Optional.of(UTF_16LE);
    } else if (head.startsWith("\u00fe\u00ff")) {
      return Optional.of(UTF_16BE);
    }
    return head.startsWith("\u00ef\u00bb\u00bf") ? Optional.of(UTF_8) : Optional.empty();
  }

  /** Without a mark, UTF-16 shows by the zero that goes with each ASCII character. */
  private static Optional<Charset> unmarked(String head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 4 <= head.length()) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
  }

  /**
   * Editors re-save a file without touching its claim to be Unicode or ASCII, so those are moot.
   */
  private static Optional<Charset> declared(String head) {
    Matcher declaration = XML_DECLARATION.matcher(head);
    if (!declaration.lookingAt() || !Charset.isSupported(declaration.group(1))) {
      return Optional.empty();
    }
    return Optional.of(Charset.forName(declaration.group(1)))
        .filter(charset -> !charset.equals(US_ASCII) && !charset.name().startsWith("UTF"));
  }

  private static boolean isUtf8(Source source, Progress progress) throws IOException {
    try (Reader strict = new InputStreamReader(source.open(), UTF_8.newDecoder())) {
      char[] ignored = new char[1 << 13];
      while (strict.read(ignored) >= 0) {
        progress.checkCancelled();
      }
      return true;
    } catch (CharacterCodingException malformed) {
      return false;
    }
  }
}
