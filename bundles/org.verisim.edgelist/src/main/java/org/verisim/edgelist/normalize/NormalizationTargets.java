package org.verisim.edgelist.normalize;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.files.UserPaths;

/** Guards the files that a normalisation is about to write. */
final class NormalizationTargets {
  private static final int HEAD_BYTES = 4096;

  private NormalizationTargets() {}

  static void check(Path input, Path output, @Nullable Path mapping, boolean overwrite) {
    UserPaths.requireFile(input);
    check(output, input, head -> overwrite || SortedGraphFormat.couldStart(head));
    if (mapping != null) {
      check(
          mapping,
          input,
          head ->
              overwrite
                  || head.isEmpty()
                  || head.startsWith(NameMappingWriter.HEADER + "0,")
                  || head.equals(NameMappingWriter.HEADER));
      if (isSame(mapping, output)) {
        throw new InputException(Location.of(mapping), "this is also the output; name two files");
      }
    }
  }

  static boolean isGzip(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
  }

  private static void check(Path file, Path input, Predicate<String> replaceable) {
    if (!Files.exists(file)) {
      return;
    }
    if (!Files.isRegularFile(file)) {
      throw new InputException(Location.of(file), "this is a folder or a device; name a file");
    } else if (isSame(file, input)) {
      throw new InputException(Location.of(file), "this is the input; name another file to write");
    } else if (!replaceable.test(head(file))) {
      throw new InputException(
          Location.of(file),
          "this file is in the way, and is no result of normalising; name another, or allow"
              + " overwriting it");
    }
  }

  private static String head(Path file) {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = isGzip(file) && Files.size(file) > 0 ? new GZIPInputStream(raw) : raw) {
      return new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
    } catch (IOException unreadable) {
      return "?";
    }
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException missing) {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
  }
}
