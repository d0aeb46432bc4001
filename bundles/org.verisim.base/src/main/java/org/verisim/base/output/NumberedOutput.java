package org.verisim.base.output;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.verisim.base.Progress;

/**
 * Output that consists of many files which are each of use alone, such as the models of a series.
 * Many threads may add to it at once.
 *
 * <p>Where no earlier output is in the way, each file appears as soon as it is finished, and stays
 * however the run ends. Otherwise all wait for the commit.
 */
public final class NumberedOutput {
  private final OwnedFolder folder;
  private final Map<String, StagedFile> waiting = new LinkedHashMap<>();
  private final Set<String> outdated = new LinkedHashSet<>();
  private boolean replacing;

  public NumberedOutput(OwnedFolder folder) {
    this.folder = folder;
  }

  public OwnedFolder folder() {
    return folder;
  }

  /** Announces a file before any work, and refuses if one of the user's is in its way. */
  public synchronized void expect(String name, Progress progress) {
    progress.checkCancelled();
    folder.requireReplaceable(name, progress);
    replacing |= !folder.isFree(name);
  }

  public synchronized void add(String name, StagedFile file) {
    if (replacing) {
      waiting.put(name, file);
    } else {
      folder.publish(name, file);
    }
  }

  /** Where a file that was added can be read now, which before the commit may be the work area. */
  public synchronized Path locate(Path file) {
    StagedFile staged =
        waiting.get(folder.path().relativize(file).toString().replace(File.separatorChar, '/'));
    return staged == null ? file : staged.path();
  }

  /** Has the commit remove an earlier file, if it is ours. */
  public synchronized void remove(String name) {
    outdated.add(name);
  }

  /** Takes {@link #remove} back. */
  public synchronized void keep(String name) {
    outdated.remove(name);
  }

  /** The files that have not appeared yet, in the order in which they were added. */
  public synchronized Map<String, StagedFile> waiting() {
    return new LinkedHashMap<>(waiting);
  }

  /** Puts the new output in the place of the earlier one. */
  public synchronized void commit() {
    waiting.forEach(folder::put);
    outdated.forEach(folder::remove);
    waiting.clear();
    outdated.clear();
    folder.commit();
  }
}
