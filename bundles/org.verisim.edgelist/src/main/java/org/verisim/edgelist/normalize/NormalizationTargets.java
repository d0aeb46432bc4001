package org.verisim.edgelist.normalize;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.output.OutputClaims;
import org.verisim.base.output.OutputRules;
import org.verisim.base.output.OwnedFile;

/** Claims the files that a normalisation is about to write. */
final class NormalizationTargets {
  private static final int HEAD_BYTES = 4096;

  private NormalizationTargets() {}

  static OwnedFile claimGraph(
      Path file, OutputClaims claims, OutputRules rules, Progress progress) {
    return claims.file(
        file, "graph", rules, present -> SortedGraphFormat.couldStart(head(present)), progress);
  }

  static OwnedFile claimMapping(
      Path file, OwnedFile graph, OutputClaims claims, OutputRules rules, Progress progress) {
    if (isSame(file, graph.path())) {
      throw new InputException(Location.of(file), "this is also the output; name two files");
    }
    return claims.file(
        file,
        "mapping",
        rules,
        present -> head(present).startsWith(NameMappingWriter.HEADER),
        progress);
  }

  static boolean isGzip(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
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
