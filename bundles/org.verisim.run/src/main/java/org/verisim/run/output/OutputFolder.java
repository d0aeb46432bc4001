package org.verisim.run.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.base.files.Overwriting;
import org.verisim.base.files.TextFiles;
import org.verisim.graph.Graph;
import org.verisim.run.series.ModelSink;

/** Writes numbered models into a folder. It replaces its own earlier files and no others. */
public final class OutputFolder implements ModelSink {
  private final Path folder;
  private final String prefix;
  private final ModelWriter format;
  private final List<Path> inputs;

  /**
   * Writes {@code folder/<prefix><number>.<extension>}.
   *
   * @param inputs files that this run reads, which stay even if we once wrote them
   */
  public OutputFolder(Path folder, String prefix, ModelWriter format, List<Path> inputs) {
    this.folder = folder;
    this.prefix = prefix;
    this.format = format;
    this.inputs = List.copyOf(inputs);
  }

  @Override
  public void open(int count) {
    AtomicFile.createFolder(folder);
    if (!Files.isWritable(folder)) {
      throw new InputException(
          Location.of(folder), "cannot write here; change the permissions or choose another place");
    }
    numbersInUse().stream().filter(number -> number <= count).forEach(this::requireReplaceable);
  }

  @Override
  public Draft draft(Graph model, Progress progress) {
    return draft(
        AtomicFile.draft(folder.resolve(name(1)), format.content(model, folder, progress)));
  }

  public Path folder() {
    return folder;
  }

  /** Takes over a model that another process has written for this folder. */
  public Draft adopt(Path written) {
    return draft(AtomicFile.adopt(written));
  }

  /** Takes over a best effort that another process has written, and the files that it links to. */
  public Optional<Path> adoptBestEffort(Path written, List<Path> companions) {
    Path file = bestEffortFile();
    if (!isFree(file) && !isOurs(file)) {
      return Optional.empty();
    }
    AtomicFile.createFolder(partialFolder());
    for (Path companion : companions) {
      Path place = partialFolder().resolve(String.valueOf(companion.getFileName()));
      if (isFree(place) || isOurs(place)) {
        AtomicFile.adopt(companion).commit(place);
      }
    }
    AtomicFile.adopt(written).commit(file);
    return Optional.of(file);
  }

  private Draft draft(AtomicFile.Draft hidden) {
    return new Draft() {
      @Override
      public Optional<Path> commit(int number) {
        try {
          // A file may have come or been edited while we were searching.
          Path file = requireReplaceable(number);
          hidden.commit(file);
          return Optional.of(file);
        } finally {
          hidden.discard();
        }
      }

      @Override
      public void discard() {
        hidden.discard();
      }
    };
  }

  @Override
  public Optional<Path> keepBestEffort(Graph model) {
    Path file = bestEffortFile();
    if (!isFree(file) && !isOurs(file)) {
      return Optional.empty();
    }
    AtomicFile.write(file, format.content(model, partialFolder(), Progress.NONE));
    return Optional.of(file);
  }

  @Override
  public void close(int count, Progress progress) {
    removeEarlierBestEffort();
    List<String> stale =
        numbersInUse().stream()
            .filter(number -> number > count)
            .map(this::name)
            .filter(name -> isOurs(folder.resolve(name)))
            .toList();
    if (!stale.isEmpty()) {
      String which =
          stale.size() == 1
              ? stale.get(0) + " is left from an earlier run; delete it if you no longer need it"
              : "%s models (%s to %s) are left from an earlier run; delete those you no longer need"
                  .formatted(stale.size(), stale.get(0), stale.get(stale.size() - 1));
      progress.report(Diagnostic.warning(Location.of(folder), which));
    }
  }

  /** Left in place, it would pass for a failure of this run. */
  private void removeEarlierBestEffort() {
    if (isOurs(bestEffortFile())) {
      try {
        Files.delete(bestEffortFile());
        if (!Files.isSymbolicLink(partialFolder())) {
          Files.delete(partialFolder());
        }
      } catch (IOException notEmpty) {
        // Whatever else lies there is the user's.
      }
    }
  }

  private Path requireReplaceable(int number) {
    Path file = folder.resolve(name(number));
    if (isFree(file) || isOurs(file)) {
      return file;
    }
    throw Overwriting.refusal(file, inputs);
  }

  private static boolean isFree(Path file) {
    return !Files.exists(file, LinkOption.NOFOLLOW_LINKS);
  }

  private boolean isOurs(Path file) {
    return format.isOurs(file) && !Overwriting.isInput(file, inputs);
  }

  private List<Integer> numbersInUse() {
    Pattern ours =
        Pattern.compile(
            Pattern.quote(prefix) + "([1-9]\\d{0,8})\\." + Pattern.quote(format.extension()));
    List<Integer> numbers = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      entries
          .map(entry -> ours.matcher(String.valueOf(entry.getFileName())))
          .filter(Matcher::matches)
          .forEach(name -> numbers.add(Integer.valueOf(name.group(1))));
    } catch (IOException failure) {
      throw TextFiles.unreadable(folder, failure);
    } catch (UncheckedIOException failure) {
      throw TextFiles.unreadable(folder, new IOException(failure.getMessage(), failure));
    }
    numbers.sort(Comparator.naturalOrder());
    return numbers;
  }

  private String name(int number) {
    return prefix + number + "." + format.extension();
  }

  private Path partialFolder() {
    return folder.resolve("partial");
  }

  private Path bestEffortFile() {
    return partialFolder().resolve(name(1));
  }
}
