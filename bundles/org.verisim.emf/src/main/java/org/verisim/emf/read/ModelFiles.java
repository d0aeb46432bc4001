package org.verisim.emf.read;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.TextFiles;
import org.verisim.base.files.UserPaths;

/** Picks the model files out of a folder. */
public final class ModelFiles {
  private static final Pattern NAMESPACE =
      Pattern.compile("xmlns(?::[^\\s=]+)?\\s*=\\s*[\"']([^\"']*)");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");
  private static final int HEAD = 8192;

  private ModelFiles() {}

  public static List<Path> find(Path typed, XmiNames vocabulary, Progress progress) {
    Path start = UserPaths.resolve(typed, progress);
    UserPaths.requireExisting(start);
    if (!Files.isDirectory(start)) {
      return List.of(start);
    }
    List<Path> models;
    try (Stream<Path> all = Files.walk(start, FileVisitOption.FOLLOW_LINKS)) {
      models =
          all.filter(Files::isRegularFile)
              .filter(file -> !isSetAside(start.relativize(file)) && isModel(file, vocabulary))
              .sorted(Comparator.comparing(ModelFiles::padded).thenComparing(Path::toString))
              .toList();
    } catch (IOException failure) {
      throw TextFiles.unreadable(start, failure);
    } catch (UncheckedIOException failure) {
      throw TextFiles.unreadable(start, new IOException(failure.getMessage(), failure));
    }
    if (models.isEmpty()) {
      throw new InputException(
          Location.of(start), "this folder holds no model of the metamodel; check the path");
    }
    return models;
  }

  /** Hidden, or kept beside a folder's models by a run that was cut short. */
  private static boolean isSetAside(Path relative) {
    for (Path name : relative) {
      if (name.toString().startsWith(".")) {
        return true;
      }
    }
    return relative.toString().endsWith(".new");
  }

  private static boolean isModel(Path file, XmiNames vocabulary) {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".xmi")) {
      return true;
    }
    CharBuffer head = CharBuffer.allocate(HEAD);
    try (Reader text = TextFiles.open(file, Long.MAX_VALUE)) {
      text.read(head);
    } catch (IOException | InputException unreadable) {
      return false;
    }
    String start = head.flip().toString().strip();
    Matcher namespaces = NAMESPACE.matcher(start);
    return start.startsWith("<")
        && namespaces.results().anyMatch(found -> vocabulary.isOwnNamespace(found.group(1)));
  }

  private static String padded(Path file) {
    return NUMBER
        .matcher(file.toString())
        .replaceAll(digits -> "0".repeat(18 - digits.group().length()) + digits.group());
  }
}
