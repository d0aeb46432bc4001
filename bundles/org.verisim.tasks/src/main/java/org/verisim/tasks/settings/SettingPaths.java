package org.verisim.tasks.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.verisim.base.InputException;
import org.verisim.base.Located;
import org.verisim.base.Progress;
import org.verisim.base.SpellingSuggestions;
import org.verisim.tasks.paths.ScriptPaths;
import org.verisim.tasks.script.SettingPhrase;

/**
 * Where the paths in a task lead.
 *
 * @param declared the paths that the file has named with {@code file}
 */
public record SettingPaths(
    ScriptPaths paths, Map<String, Located<String>> declared, Progress progress) {
  /** An existing file. */
  public Path file(SettingPhrase phrase, String what) {
    Located<String> path = written(phrase, what);
    Path file = paths.input(path, progress);
    if (Files.isDirectory(file)) {
      throw new InputException(path.location(), "'" + path.value() + "' is a folder; name a file");
    }
    return file;
  }

  /** A path in quotes, or the one that a word names. */
  public Located<String> written(SettingPhrase phrase, String what) {
    Located<String> path = null;
    if (phrase instanceof SettingPhrase.Text text) {
      path = new Located<>(text.text(), text.location());
    } else if (phrase instanceof SettingPhrase.Call word && word.isWord()) {
      path = declared.get(word.name());
      if (path == null && SpellingSuggestions.nearest(word.name(), declared.keySet()).isPresent()) {
        throw new InputException(
            word.location(),
            "there is no declaration 'file "
                + word.name()
                + "'"
                + SpellingSuggestions.hint(word.name(), declared.keySet()));
      }
    }
    if (path == null) {
      throw SettingValues.refusal(phrase, what, "write a path in quotes");
    }
    if (path.value().isBlank()) {
      throw new InputException(path.location(), "the path is empty; write one");
    }
    return path;
  }
}
