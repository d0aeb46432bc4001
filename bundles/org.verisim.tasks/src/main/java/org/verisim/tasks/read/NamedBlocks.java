package org.verisim.tasks.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.verisim.base.Located;
import org.verisim.base.SpellingSuggestions;
import org.verisim.vsconfig.ast.AstPackage.Literals;
import org.verisim.vsconfig.ast.Declaration;
import org.verisim.vsconfig.ast.PathText;
import org.verisim.vsconfig.ast.Value;

/** The named parts of a file. Each kind of part has names of its own. */
final class NamedBlocks {
  private record Part(Located<String> name, Value value) {}

  private final TokenValues words;
  private final List<Part> parts = new ArrayList<>();

  NamedBlocks(List<Declaration> declarations, TokenValues words) {
    this.words = words;
    for (Declaration declaration : declarations) {
      Located<String> name = words.text(declaration, Literals.DECLARATION__NAME);
      find(name.value(), declaration.getValue().getClass())
          .ifPresent(
              earlier ->
                  words.error(
                      name.location(),
                      "'%s' is already declared on line %s; rename one of them"
                          .formatted(name.value(), earlier.name().location().line())));
      parts.add(new Part(name, declaration.getValue()));
    }
  }

  /**
   * The value itself, or the part that it names; empty after an error.
   *
   * @param keyword the word that declares such a part
   */
  <T extends Value> Optional<T> resolve(Value value, Class<T> kind, String keyword) {
    if (kind.isInstance(value)) {
      return Optional.of(kind.cast(value));
    }
    Located<String> name = words.text(value, Literals.USE__NAME);
    Optional<Part> part = find(name.value(), kind);
    if (part.isEmpty()) {
      List<String> names =
          parts.stream()
              .filter(other -> kind.isInstance(other.value()))
              .map(other -> other.name().value())
              .toList();
      String inline = kind == PathText.class ? "a path in quotes" : "a block in braces";
      words.error(
          name.location(),
          "there is no declaration '%s %s'".formatted(keyword, name.value())
              + (names.isEmpty()
                  ? "; add one, or write " + inline + " here"
                  : SpellingSuggestions.hint(name.value(), names)));
    }
    return part.map(found -> kind.cast(found.value()));
  }

  Optional<Located<String>> path(Value value) {
    Optional<Located<String>> path =
        resolve(value, PathText.class, "file")
            .map(text -> words.text(text, Literals.PATH_TEXT__TEXT));
    path.filter(text -> text.value().isBlank())
        .ifPresent(text -> words.error(text.location(), "the path is empty; write one"));
    return path;
  }

  /** The declared paths, by name. */
  Map<String, Located<String>> files() {
    Map<String, Located<String>> files = new LinkedHashMap<>();
    for (Part part : parts) {
      if (part.value() instanceof PathText path) {
        files.putIfAbsent(part.name().value(), words.text(path, Literals.PATH_TEXT__TEXT));
      }
    }
    return Collections.unmodifiableMap(files);
  }

  boolean declares(String name, Class<?> kind) {
    return find(name, kind).isPresent();
  }

  private Optional<Part> find(String name, Class<?> kind) {
    return parts.stream()
        .filter(part -> part.name().value().equals(name) && kind.isInstance(part.value()))
        .findFirst();
  }
}
