package org.verisim.base.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.base.files.FileFailures;

/**
 * One run's claim on a folder. Files are named by their path in it, with forward slashes. Many
 * threads may use it at once.
 *
 * <p>Invariant: until {@link #commit}, the folder's files are as they were found, and closing
 * leaves them so. A commit replaces or removes only files that our record lists with their present
 * checksum, unless the rules allow more, and is finished by the next claim if the process dies in
 * it. Cost: what is replaced is read once, and both outputs are on disk until the commit.
 */
public final class OwnedFolder implements AutoCloseable {
  /** The hidden folder of the ledgers. */
  static final String RECORDS = ".verisim";

  /** The work area of a claim on a whole folder; claims on single files have other numbers. */
  private static final long WHOLE_FOLDER = 0;

  /** A run that clears a dead area holds it for a moment, which is no reason to refuse. */
  private static final int LOCK_TRIES = 3;

  private static final Duration LOCK_PAUSE = Duration.ofMillis(40);
  private static final int BUFFER_BYTES = 1 << 16;

  private record Change(String name, @Nullable StagedFile file) {}

  private final Path folder;
  private final WorkArea area;
  private final CommitJournal journal;
  private final FileLedger ledger;
  private volatile OutputRules rules;
  private final List<Path> createdFolders;
  private final List<Change> changes = new ArrayList<>();
  private final Set<String> written = new HashSet<>();

  /** The stamps of the files that were found to be ours, which spare a second reading. */
  private final Map<String, String> known = new HashMap<>();

  private final Set<Path> namedElsewhere = ConcurrentHashMap.newKeySet();
  private final AtomicInteger stagedFiles = new AtomicInteger();
  private BiPredicate<String, Progress> recordInOutput = (name, progress) -> false;
  private volatile boolean replacing;

  private OwnedFolder(
      Path folder, WorkArea area, String ledgerName, OutputRules rules, List<Path> createdFolders)
      throws IOException {
    this.folder = folder;
    this.area = area;
    this.rules = rules;
    this.createdFolders = createdFolders;
    journal = new CommitJournal(folder, area.folder());
    journal.recover();
    area.clear();
    ledger = new FileLedger(folder.resolve(RECORDS).resolve(ledgerName));
  }

  /**
   * Locks a folder, which is created if need be, and clears what dead runs left in it.
   *
   * @param kind the name of the ledger, as each generator replaces only its own files
   * @throws InputException if another run holds it, or it cannot be written to
   */
  public static OwnedFolder claim(Path folder, String kind, OutputRules rules) {
    OwnedFolder owned = claim(folder, WHOLE_FOLDER, kind, rules, folder);
    WorkArea.clearDead(folder, true);
    return owned;
  }

  /** Claims with one of the folder's locks; the subject is what messages name. */
  static OwnedFolder claim(
      Path folder, long lock, String ledgerName, OutputRules rules, Path subject) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(
          Location.of(folder), "this is a file, not a folder; choose another place");
    }
    List<Path> missing = new ArrayList<>();
    for (Path each = folder;
        each != null && !Files.exists(each, NOFOLLOW_LINKS);
        each = each.getParent()) {
      missing.add(each);
    }
    WorkArea area = null;
    OwnedFolder owned = null;
    try {
      area = lock(folder, lock, subject);
      owned = new OwnedFolder(folder, area, ledgerName, rules, missing);
      return owned;
    } catch (IOException failure) {
      throw new InputException(
          Location.of(subject), "cannot write here: " + FileFailures.explain(failure));
    } finally {
      if (area != null && owned == null) {
        area.close();
      }
    }
  }

  private static WorkArea lock(Path folder, long number, Path subject) throws IOException {
    Path place = WorkArea.in(folder, number);
    for (int tries = 1; ; tries++) {
      createFolders(folder);
      Optional<WorkArea> area = WorkArea.tryAcquire(place);
      if (area.isPresent()) {
        return area.get();
      } else if (tries == LOCK_TRIES) {
        throw new InputException(
            Location.of(subject),
            "this is in use: another run is writing here ("
                + WorkArea.holderOf(place)
                + "); wait for it to end, or choose another place");
      }
      LockSupport.parkNanos(LOCK_PAUSE.toNanos());
    }
  }

  /** Unlike the JDK's method, it accepts a link to a folder. */
  static void createFolders(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  public Path path() {
    return folder;
  }

  /** A hidden folder directly in this one, for files that others write and then {@link #put}. */
  public Path workArea() {
    return area.folder();
  }

  /** Adds a record that is part of the output itself: a signature, or a manifest. */
  public synchronized void recognise(BiPredicate<String, Progress> listsUnedited) {
    recordInOutput = recordInOutput.or(listsUnedited);
  }

  /** Adds inputs that were not known at the claim. */
  synchronized void protect(List<Path> inputs) {
    rules =
        new OutputRules(
            Stream.concat(rules.inputs().stream(), inputs.stream()).distinct().toList(),
            rules.overwrite());
  }

  /** Keeps this claim from writing a file that another option of the same run names. */
  void leaveToOthers(Path file) {
    namedElsewhere.add(file.toAbsolutePath().normalize());
  }

  /** Whether a ledger knows any file here. */
  public synchronized boolean hasLedger() {
    return !ledger.names().isEmpty();
  }

  public boolean isFree(String name) {
    return !Files.exists(folder.resolve(name), NOFOLLOW_LINKS);
  }

  public boolean isInput(String name) {
    return rules.isInput(folder.resolve(name));
  }

  /** Whether our record says that we wrote this very file, and the run does not read it. */
  public synchronized boolean isOurs(String name, Progress progress) {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      return false;
    }
    String stamp = CommitJournal.stamp(file);
    boolean ours =
        stamp.equals(known.get(name))
            || (!rules.isInput(file)
                && (recordInOutput.test(name, progress)
                    || (ledger.names().contains(name)
                        && ledger.lists(name, FileChecksums.of(file, progress)))));
    if (ours) {
      known.put(name, stamp);
    }
    return ours;
  }

  /** Whether writing a file of this name would lose nothing that the user wants kept. */
  public boolean isReplaceable(String name, Progress progress) {
    if (isFree(name)) {
      return true;
    }
    replacing = true;
    Path file = folder.resolve(name);
    return rules.overwrite()
        ? (Files.isRegularFile(file) || !Files.exists(file)) && !rules.isInput(file)
        : isOurs(name, progress);
  }

  /** Refuses, best before any work, if a file of the user's is in the way of this name. */
  public void requireReplaceable(String name, Progress progress) {
    requirePlace(name);
    if (!isReplaceable(name, progress)) {
      throw rules.refusal(folder.resolve(name));
    }
  }

  /** Refuses a name at which a commit would fail half-way, or that another option has. */
  private void requirePlace(String name) {
    if (namedElsewhere.contains(folder.resolve(name).toAbsolutePath().normalize())) {
      throw OutputRules.namedTwice(folder.resolve(name));
    }
    Path inner = Path.of(name).getParent();
    while (inner != null && isFree(inner.toString())) {
      inner = inner.getParent();
    }
    Path parent = inner == null ? folder : folder.resolve(inner);
    if (!Files.isDirectory(parent)) {
      throw new InputException(
          Location.of(parent),
          "this is a file, where a folder must go; move it, or choose another place");
    } else if (!Files.isWritable(parent)) {
      throw new InputException(
          Location.of(parent), "cannot write here; change the permissions or choose another place");
    }
  }

  /** Refuses before any work if so many bytes will not fit beside what is there. */
  public void requireRoom(long bytes) {
    try {
      long free = Files.getFileStore(area.folder()).getUsableSpace();
      if (free > 0 && free < bytes) {
        throw new InputException(
            Location.of(folder),
            String.format(
                    Locale.ROOT,
                    "the disk has room for %,d MB, not %,d MB; free some space or choose another place",
                    free / 1_000_000,
                    bytes / 1_000_000)
                + earlierOutputNote());
      }
    } catch (IOException unknown) {
      // Writing will tell.
    }
  }

  /** The files of earlier runs that the ledger lists and that this run has not replaced. */
  public synchronized List<String> earlierFiles() {
    return ledger.names().stream()
        .filter(name -> !written.contains(name) && !isFree(name) && !isInput(name))
        .toList();
  }

  /** Tells of files that could be mistaken for results of this run. */
  public void warnOfEarlierFiles(Progress progress) {
    earlierFiles().stream()
        .findFirst()
        .map(
            name ->
                "files of an earlier run are left, such as "
                    + name
                    + "; delete those you no longer need")
        .ifPresent(text -> progress.report(Diagnostic.warning(Location.of(folder), text)));
  }

  /**
   * Writes a file into the work area, and stops as soon as the progress is cancelled.
   *
   * @param name what messages call it
   */
  public StagedFile stage(String name, AtomicFile.Content content, Progress progress) {
    Path file = area.folder().resolve(stagedFiles.incrementAndGet() + ".staged");
    CRC32 checksum = new CRC32();
    boolean whole = false;
    try {
      try (OutputStream out =
          new BufferedOutputStream(open(file, checksum, progress), BUFFER_BYTES)) {
        content.writeTo(out);
      }
      whole = true;
      return new StagedFile(file, checksum.getValue());
    } catch (IOException failure) {
      throw unwritable(name, failure);
    } catch (UncheckedIOException failure) {
      throw unwritable(name, new IOException(failure.getMessage(), failure));
    } finally {
      if (!whole) {
        WorkArea.deleteQuietly(file);
      }
    }
  }

  /**
   * Like {@link #stage}, for content that ends in its own checksum and needs no line in the ledger.
   */
  public StagedFile stageSigned(String name, AtomicFile.Content content, Progress progress) {
    return StagedFile.signed(stage(name, content, progress).path());
  }

  private static OutputStream open(Path file, CRC32 checksum, Progress progress)
      throws IOException {
    return new CheckedOutputStream(Files.newOutputStream(file), checksum) {
      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        progress.checkCancelled();
        super.write(bytes, from, length);
      }
    };
  }

  /** Whether putting the file would leave the folder without some bytes that it has now. */
  public boolean wouldReplace(String name, StagedFile file) {
    try {
      Path present = folder.resolve(name);
      return !isFree(name)
          && !(Files.isRegularFile(present, NOFOLLOW_LINKS)
              && Files.size(present) == Files.size(file.path())
              && Files.mismatch(present, file.path()) < 0);
    } catch (IOException unreadable) {
      return true;
    }
  }

  /** Has the next commit give a staged file its name. */
  public synchronized void put(String name, StagedFile file) {
    changes.add(new Change(name, file));
  }

  /** Has the next commit remove a file if it is ours, and the folders that this leaves empty. */
  public synchronized void remove(String name) {
    changes.add(new Change(name, null));
  }

  /** Refuses now what the commit would refuse, so that several commits happen all or none. */
  public synchronized void verify() {
    steps(changes);
  }

  /** Makes the changes so far, in their order. */
  public synchronized void commit() {
    List<Change> all = List.copyOf(changes);
    changes.clear();
    apply(all);
  }

  /** Gives one staged file its name at once, whatever waits for the commit. */
  public synchronized void publish(String name, StagedFile file) {
    apply(List.of(new Change(name, file)));
  }

  private void apply(List<Change> all) {
    List<CommitJournal.Step> steps = steps(all);
    Map<String, Long> checksums = new LinkedHashMap<>();
    for (Change change : all) {
      if (change.file() != null) {
        change.file().checksum().ifPresent(checksum -> checksums.put(change.name(), checksum));
      }
    }
    try {
      ledger.enter(checksums);
      journal.run(steps);
    } catch (IOException failure) {
      throw new InputException(
          Location.of(folder),
          "cannot move the new files into place: "
              + FileFailures.explain(failure)
              + (CommitJournal.isPendingIn(area.folder())
                  ? ". Some have been moved, and the next run into this folder first moves the rest"
                  : earlierOutputNote()));
    }
    checksums.forEach(ledger::confirm);
    written.addAll(checksums.keySet());
    createdFolders.clear();
  }

  /** A file may have come or been edited since the run began, so each is judged again. */
  private List<CommitJournal.Step> steps(List<Change> all) {
    List<CommitJournal.Step> steps = new ArrayList<>();
    Map<String, String> newStamps = new HashMap<>();
    for (Change change : all) {
      String name = change.name();
      StagedFile file = change.file();
      String stamp = newStamps.getOrDefault(name, CommitJournal.stamp(folder.resolve(name)));
      if (file != null) {
        requirePlace(name);
        if (!isReplaceable(name, Progress.NONE) && wouldReplace(name, file)) {
          throw rules.refusal(folder.resolve(name));
        }
        Path staged = area.folder().toAbsolutePath().relativize(file.path().toAbsolutePath());
        steps.add(new CommitJournal.Step(stamp, staged.toString(), name));
        newStamps.put(name, CommitJournal.stamp(file.path()));
      } else if (newStamps.containsKey(name) || isOurs(name, Progress.NONE)) {
        requirePlace(name);
        steps.add(new CommitJournal.Step(stamp, "", name));
      }
    }
    return steps;
  }

  private InputException unwritable(String name, IOException failure) {
    return new InputException(
        Location.of(folder.resolve(name)),
        "cannot write this file: " + FileFailures.explain(failure) + earlierOutputNote());
  }

  /** What to add to a failure to write; empty where nothing was to be replaced. */
  public String earlierOutputNote() {
    return replacing
        ? ". The earlier output is untouched: it stays until the new one is whole, so both must fit"
        : "";
  }

  /** Drops what was not committed and frees the folder. One that we made for nothing goes too. */
  @Override
  public synchronized void close() {
    ledger.tidy(folder, area.folder().resolve("ledger"));
    area.close();
    createdFolders.forEach(WorkArea::deleteQuietly);
  }
}
