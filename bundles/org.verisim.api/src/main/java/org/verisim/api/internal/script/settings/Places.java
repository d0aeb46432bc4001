package org.verisim.api.internal.script.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.verisim.api.internal.script.paths.ScriptPaths;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.base.Spelling;
import org.verisim.vsconfig.task.Located;
import org.verisim.vsconfig.task.Phrase;

/**
 * Where the paths in a task lead.
 *
 * @param declared the paths that the file has named with {@code file}
 */
public record Places(ScriptPaths paths, Map<String, Located<String>> declared, Progress progress) {
  /** An existing file. */
  public Path file(Phrase phrase, String what) {
    Located<String> path = written(phrase, what);
    Path file = paths.input(path, progress);
    if (Files.isDirectory(file)) {
      throw new InputException(path.location(), "'" + path.value() + "' is a folder; name a file");
    }
    return file;
  }

  /** A path in quotes, or the one that a word names. */
  public Located<String> written(Phrase phrase, String what) {
    Located<String> path = null;
    if (phrase instanceof Phrase.Text text) {
      path = new Located<>(text.text(), text.location());
    } else if (phrase instanceof Phrase.Call word && word.isWord()) {
      path = declared.get(word.name());
      if (path == null && Spelling.nearest(word.name(), declared.keySet()).isPresent()) {
        throw new InputException(
            word.location(),
            "there is no declaration 'file "
                + word.name()
                + "'"
                + Spelling.hint(word.name(), declared.keySet()));
      }
    }
    if (path == null) {
      throw Constants.refusal(phrase, what, "write a path in quotes");
    }
    if (path.value().isBlank()) {
      throw new InputException(path.location(), "the path is empty; write one");
    }
    return path;
  }
}
