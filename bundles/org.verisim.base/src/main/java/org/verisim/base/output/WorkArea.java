package org.verisim.base.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * A hidden folder of temporary files, which one run holds by a lock of the operating system.
 *
 * <p>Invariant: an area whose lock is free belongs to a dead run, since the system frees the locks
 * of a process however it ends. So whoever gets the lock may clear the area.
 */
public final class WorkArea implements AutoCloseable {
  private static final String LOCK = "lock";
  private static final Pattern NAME = Pattern.compile("\\.verisim-\\p{XDigit}{1,16}\\.tmp");

  /**
   * Windows keeps others from reading what is locked, so the lock lies beyond the holder's name.
   */
  private static final long LOCKED_BYTE = 1L << 30;

  /** What is left in a lock file that was deleted, for whoever opened it just before. */
  private static final String RELEASED = "released";

  /** Races with a run that is just leaving are retried, and each retry needs another such run. */
  private static final int MOST_RACES = 16;

  /**
   * Closing any channel of a file frees this process's lock on it, so a held one is never opened.
   */
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final Path identity;
  private final FileChannel lock;

  private WorkArea(Path folder, Path identity, FileChannel lock) {
    this.folder = folder;
    this.identity = identity;
    this.lock = lock;
  }

  /** A new area in a folder that others may share, which only this user can read. */
  public static WorkArea createPrivate(Path parent) throws IOException {
    Path folder = in(Files.createDirectories(parent), ThreadLocalRandom.current().nextLong());
    if (parent.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createDirectory(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
    return tryAcquire(folder).orElseThrow(() -> new IOException("another run took " + folder));
  }

  /** Where the area of a number lies. */
  static Path in(Path parent, long number) {
    return parent.resolve(".verisim-" + Long.toHexString(number) + ".tmp");
  }

  /** Takes an area with all that a dead run left in it; empty if a living run holds it. */
  static Optional<WorkArea> tryAcquire(Path folder) throws IOException {
    Path identity =
        folder.toAbsolutePath().resolveSibling("").toRealPath().resolve(folder.getFileName());
    if (!HELD_HERE.add(identity)) {
      return Optional.empty();
    }
    Optional<FileChannel> lock = Optional.empty();
    try {
      lock = lock(folder);
      return lock.map(channel -> new WorkArea(folder, identity, channel));
    } finally {
      if (lock.isEmpty()) {
        HELD_HERE.remove(identity);
      }
    }
  }

  private static Optional<FileChannel> lock(Path folder) throws IOException {
    Path file = folder.resolve(LOCK);
    for (int race = 0; race < MOST_RACES; race++) {
      FileChannel channel;
      try {
        createFolder(folder);
        channel = FileChannel.open(file, CREATE, READ, WRITE, NOFOLLOW_LINKS);
      } catch (NoSuchFileException justRemoved) {
        continue;
      }
      boolean taken = false;
      try {
        if (!tryLock(channel)) {
          return Optional.empty();
        } else if (Files.exists(file) && !read(channel).equals(RELEASED)) {
          taken = true;
          nameHolder(channel, LockHolder.current().toString());
          return Optional.of(channel);
        }
      } finally {
        if (!taken) {
          channel.close();
        }
      }
    }
    return Optional.empty();
  }

  private static void createFolder(Path folder) throws IOException {
    try {
      Files.createDirectory(folder);
    } catch (FileAlreadyExistsException exists) {
      if (Files.exists(folder, NOFOLLOW_LINKS) && !Files.isDirectory(folder, NOFOLLOW_LINKS)) {
        throw exists;
      }
    }
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock(LOCKED_BYTE, 1, false) != null;
    } catch (OverlappingFileLockException anotherClassLoader) {
      return false;
    } catch (IOException noLocks) {
      // Some network file systems have none, which leaves the holder's name to go by.
      return LockHolder.parse(read(channel)).filter(LockHolder::mayBeAlive).isEmpty();
    }
  }

  private static String read(FileChannel channel) throws IOException {
    ByteBuffer text = ByteBuffer.allocate(LockHolder.MOST_BYTES);
    channel.read(text, 0);
    return UTF_8.decode(text.flip()).toString();
  }

  private static void nameHolder(FileChannel channel, String text) {
    try {
      channel.truncate(0).write(UTF_8.encode(text), 0);
    } catch (IOException full) {
      // The lock holds without a name, and clearing a dead run's files may yet make room.
    }
  }

  /** Who holds an area that could not be had, as the end of a sentence. */
  static String holderOf(Path folder) {
    try {
      if (HELD_HERE.contains(folder.toRealPath())) {
        return "this program, " + LockHolder.current();
      }
      return LockHolder.parse(Files.readString(folder.resolve(LOCK)))
          .map(LockHolder::toString)
          .orElse("another process");
    } catch (IOException justLeft) {
      return "another process";
    }
  }

  /**
   * Removes the areas of dead runs from a folder. One in the middle of a commit is left for the
   * next claim of the same output to finish.
   *
   * @param draftsToo whether to remove the single temporary files that earlier versions left
   */
  public static void clearDead(Path parent, boolean draftsToo) {
    for (Path entry : entries(parent)) {
      if (!NAME.matcher(String.valueOf(entry.getFileName())).matches()) {
        continue;
      }
      if (Files.isDirectory(entry, NOFOLLOW_LINKS)) {
        clearIfDead(entry);
      } else if (draftsToo) {
        deleteQuietly(entry);
      }
    }
  }

  private static void clearIfDead(Path folder) {
    try {
      tryAcquire(folder).ifPresent(WorkArea::close);
    } catch (IOException anotherUsers) {
      // It is for its owner to clear.
    }
  }

  public Path folder() {
    return folder;
  }

  /** Removes all but the lock. */
  void clear() {
    entries(folder).stream().filter(entry -> !entry.endsWith(LOCK)).forEach(WorkArea::deleteTree);
  }

  /** Frees the area, and removes it unless it holds the rest of a commit. */
  @Override
  public void close() {
    if (!CommitJournal.isPendingIn(folder)) {
      clear();
      if (deleteQuietly(folder.resolve(LOCK))) {
        nameHolder(lock, RELEASED);
      }
    }
    try {
      lock.close();
    } catch (IOException alreadyClosed) {
      // An interrupt closes a channel, and frees its lock as well.
    }
    deleteQuietly(folder);
    HELD_HERE.remove(identity);
  }

  private static void deleteTree(Path path) {
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      entries(path).forEach(WorkArea::deleteTree);
    }
    deleteQuietly(path);
  }

  /** Deletes a file or an empty folder, and tells whether it did. */
  static boolean deleteQuietly(Path path) {
    try {
      return Files.deleteIfExists(path);
    } catch (IOException inUse) {
      return false;
    }
  }

  private static List<Path> entries(Path folder) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> all = Files.newDirectoryStream(folder)) {
      all.forEach(entries::add);
    } catch (IOException | DirectoryIteratorException unlistable) {
      // What cannot be listed cannot be cleared.
    }
    return entries;
  }
}
