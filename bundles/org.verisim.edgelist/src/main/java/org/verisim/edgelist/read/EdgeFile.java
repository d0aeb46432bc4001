package org.verisim.edgelist.read;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.TextFiles;
import org.verisim.base.files.UserPaths;

/**
 * A file of edges, and what the user says about its layout; null leaves a thing to be recognised.
 *
 * @param adjacency whether a line holds a source and all its targets
 */
public record EdgeFile(
    Path path, @Nullable Character separator, @Nullable Boolean header, boolean adjacency) {
  public static EdgeFile of(Path path) {
    return new EdgeFile(path, null, null, isNamedAsAdjacency(path));
  }

  public static boolean isNamedAsAdjacency(Path path) {
    return unpackedName(path).matches("(?s).*\\.adj(list|acency)?");
  }

  /** The path in lower case and without {@code .gz}, so that its end names the format. */
  public static String unpackedName(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
  }

  /** Reads the file once, so it may be a pipe. Its bytes are reported as work. */
  public void read(NameSink sink, Progress progress) {
    UserPaths.requireFile(path);
    try (InputStream in = InputDecoder.open(path, progress)) {
      LineCursor lines = new LineCursor(in, path);
      String first = String.join("", lines.peek(1)).strip().toLowerCase(Locale.ROOT);
      if (first.startsWith("<?xml") || first.startsWith("<graphml")) {
        GraphMlScanner.scan(lines.rest(), path, sink, progress);
      } else if (first.matches("(?s)%+ ?matrixmarket.*")) {
        MatrixScanner.scan(lines, sink, progress);
      } else if (unpackedName(path).endsWith(".mtx")) {
        // Read as an edge list, its line of sizes would become an edge.
        throw new InputException(
            new Location(path.toString(), 1, 0),
            "this is no Matrix Market banner; start with '%%MatrixMarket matrix coordinate pattern general', or name an edge list .txt");
      } else {
        new EdgeScanner(this, lines, sink, progress).scan();
      }
    } catch (ZipException | EOFException damaged) {
      throw new InputException(
          Location.of(path), "this gzip file is damaged or cut short; fetch or pack it again");
    } catch (IOException failure) {
      throw TextFiles.unreadable(path, failure);
    }
  }
}
