package org.verisim.run.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.base.files.TextFiles;
import org.verisim.base.output.NumberedOutput;
import org.verisim.base.output.OwnedFolder;
import org.verisim.base.output.StagedFile;
import org.verisim.base.output.WorkArea;
import org.verisim.graph.Graph;
import org.verisim.run.picture.GmlPicture;
import org.verisim.run.picture.ObjectDiagram;
import org.verisim.run.picture.SvgPicture;
import org.verisim.run.series.ModelSink;

/** Takes the models of one series for a {@link ModelOutput}, and names them by their numbers. */
public final class ModelFolder implements ModelSink {
  /** The VIATRA Solver's limit, beyond which a picture says little. */
  private static final int MOST_DRAWN = 150;

  private static final String BEST_EFFORTS = "partial/";

  /** Takes the files that go with models. */
  interface Attachments {
    /** False if a file of the user's has that name, which then stays. */
    boolean attach(String name, AtomicFile.Content content);
  }

  private final NumberedOutput files;
  private final OwnedFolder owned;
  private final String subfolder;
  private final String prefix;
  private final ModelWriter format;
  private final boolean pictures;
  private final Attachments attachments;
  private final List<Diagnostic> warnings = new ArrayList<>();
  private int committed;

  ModelFolder(
      NumberedOutput files,
      String stem,
      ModelWriter format,
      boolean pictures,
      Attachments attachments) {
    this.files = files;
    this.owned = files.folder();
    this.subfolder = stem.substring(0, stem.lastIndexOf('/') + 1);
    this.prefix = stem.substring(subfolder.length());
    this.format = format;
    this.pictures = pictures;
    this.attachments = attachments;
  }

  void expect(int count, Progress progress) {
    progress.checkCancelled();
    owned.requireReplaceable(name(1), progress);
    WorkArea.clearDead(folder(), true);
    numbersInUse("")
        .filter(number -> number <= count)
        .forEach(number -> files.expect(name(number), progress));
  }

  /** Where the models will lie. */
  public Path folder() {
    return owned.path().resolve(subfolder);
  }

  /** Where a best effort will lie. */
  public Path bestEffortFolder() {
    return owned.path().resolve(subfolder + BEST_EFFORTS);
  }

  /** Where other processes may write files to be adopted. */
  public Path workArea() {
    return owned.workArea();
  }

  @Override
  public Draft draft(Graph model, Progress progress) {
    ObjectDiagram diagram = pictures && model.size() <= MOST_DRAWN ? ObjectDiagram.of(model) : null;
    return draft(
        owned.stageSigned(name(1), format.content(model, folder(), progress), progress), diagram);
  }

  /** Takes over a model that another process has written into the work area. */
  public Draft adopt(StagedFile written) {
    return draft(written, null);
  }

  private Draft draft(StagedFile staged, @Nullable ObjectDiagram diagram) {
    return new Draft() {
      @Override
      public Optional<Path> commit(int number) {
        if (committed++ == 0) {
          attachCompanions(subfolder);
        }
        files.add(name(number), staged);
        draw(number, diagram);
        return Optional.of(owned.path().resolve(name(number)));
      }

      @Override
      public void discard() {
        staged.discard();
      }
    };
  }

  /** A copy that the user has edited stays, and the models then use theirs. */
  private void attachCompanions(String within) {
    format
        .companions(owned.path().resolve(within))
        .forEach((file, content) -> attach(within + file.getFileName(), content));
  }

  static boolean isPicture(String name) {
    return name.endsWith(".svg") || name.endsWith(".gml");
  }

  private void draw(int number, @Nullable ObjectDiagram diagram) {
    String svg = subfolder + prefix + number + ".svg";
    String gml = subfolder + prefix + number + ".gml";
    if (isPicture(name(number))) {
      return;
    }
    if (diagram == null) {
      // Pictures of the model that this one replaces would pass for its own.
      Stream.of(svg, gml).filter(name -> !owned.isFree(name)).forEach(files::remove);
    } else {
      attach(svg, FileSignature.XML.sign(AtomicFile.Content.of(SvgPicture.of(diagram))));
      attach(gml, FileSignature.TEXT.sign(AtomicFile.Content.of(GmlPicture.of(diagram))));
    }
  }

  private void attach(String name, AtomicFile.Content content) {
    if (!attachments.attach(name, content)) {
      warnings.add(leftAlone(owned.path().resolve(name)));
    }
  }

  /** The warning for a file of the user's that stands where one of lesser importance would go. */
  public static Diagnostic leftAlone(Path file) {
    return Diagnostic.warning(
        Location.of(file),
        "left as it is, since Verisim did not write it or it was edited; move it to get a new one");
  }

  @Override
  public Optional<Path> keepBestEffort(Graph model) {
    return adoptBestEffort(
        () ->
            owned.stageSigned(
                bestEffort(),
                format.content(model, bestEffortFolder(), Progress.NONE),
                Progress.NONE));
  }

  /** Keeps the furthest that a failed search got, unless a file of the user's is in its place. */
  public Optional<Path> adoptBestEffort(Supplier<StagedFile> staged) {
    if (Files.isRegularFile(bestEffortFolder())
        || !(owned.isFree(bestEffort()) || owned.isOurs(bestEffort(), Progress.NONE))) {
      return Optional.empty();
    }
    attachCompanions(subfolder + BEST_EFFORTS);
    owned.publish(bestEffort(), staged.get());
    files.keep(bestEffort());
    return Optional.of(owned.path().resolve(bestEffort()));
  }

  @Override
  public void close(int count, Progress progress) {
    // Left in place, an earlier best effort would pass for a failure of this run.
    files.remove(bestEffort());
    warnings.forEach(progress::report);
  }

  /** Has the commit remove what an earlier run that was cut short kept beside these models. */
  void removeModelsKeptBeside() {
    numbersInUse(ModelOutput.KEPT_BESIDE)
        .filter(number -> committed > 0)
        .forEach(number -> files.remove(name(number) + ModelOutput.KEPT_BESIDE));
  }

  void warnOfEarlierModels(Progress progress) {

    List<String> stale =
        numbersInUse("")
            .filter(number -> number > committed)
            .mapToObj(this::name)
            .filter(name -> FileSignature.isPresent(owned.path().resolve(name)))
            .map(name -> name.substring(subfolder.length()))
            .toList();
    if (!stale.isEmpty()) {
      String which =
          stale.size() == 1
              ? stale.get(0) + " is left from an earlier run; delete it if you no longer need it"
              : "%s models (%s to %s) are left from an earlier run; delete those you no longer need"
                  .formatted(stale.size(), stale.get(0), stale.get(stale.size() - 1));
      progress.report(Diagnostic.warning(Location.of(folder()), which));
    }
  }

  private IntStream numbersInUse(String suffix) {
    if (!Files.isDirectory(folder())) {
      return IntStream.empty();
    }
    Pattern ours =
        Pattern.compile(
            Pattern.quote(prefix)
                + "([1-9]\\d{0,8})\\."
                + Pattern.quote(format.extension() + suffix));
    try (Stream<Path> entries = Files.list(folder())) {
      return IntStream.of(
          entries
              .map(entry -> ours.matcher(String.valueOf(entry.getFileName())))
              .filter(Matcher::matches)
              .mapToInt(name -> Integer.parseInt(name.group(1)))
              .sorted()
              .toArray());
    } catch (IOException failure) {
      throw TextFiles.unreadable(folder(), failure);
    } catch (UncheckedIOException failure) {
      throw TextFiles.unreadable(folder(), new IOException(failure.getMessage(), failure));
    }
  }

  private String name(int number) {
    return subfolder + prefix + number + "." + format.extension();
  }

  private String bestEffort() {
    return subfolder + BEST_EFFORTS + name(1).substring(subfolder.length());
  }
}
