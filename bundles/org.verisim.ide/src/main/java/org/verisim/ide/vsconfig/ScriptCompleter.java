package org.verisim.ide.vsconfig;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.ide.files.FileKind;
import org.verisim.ide.results.Completion;
import org.verisim.ide.results.Kind;
import org.verisim.ide.text.Descriptions;
import org.verisim.ide.text.Proposals;
import org.verisim.ide.text.Tokens;
import org.verisim.syntax.Document;
import org.verisim.syntax.Expected;
import org.verisim.syntax.Token;
import org.verisim.vsconfig.Key;
import org.verisim.vsconfig.VsConfigSyntax;
import org.verisim.vsconfig.ast.ScriptNode;

/** Proposes what the grammar expects at the caret, with the names that the imports provide. */
final class ScriptCompleter {
  private final Proposals proposals;
  private final Tokens before;
  private final Document<ScriptNode> document;
  private final ScriptImports imports;
  private final Supplier<Map<String, String>> namespaces;

  ScriptCompleter(
      Proposals proposals,
      Document<ScriptNode> document,
      ScriptImports imports,
      Supplier<Map<String, String>> namespaces) {
    this.proposals = proposals;
    this.before = proposals.before();
    this.document = document;
    this.imports = imports;
    this.namespaces = namespaces;
  }

  /** Within a digraph, ontology or dataset task. */
  List<Completion> complete(Slot slot) {
    if (slot.role() == Slot.Role.INPUT || slot.role() == Slot.Role.OUTPUT) {
      ScriptNames.declarations(document, "file")
          .forEach(each -> proposals.word(each.getName(), Kind.BLOCK, "file"));
      paths(any -> true);
    }
    new SlotWords(document).propose(slot, proposals);
    return proposals.ranked();
  }

  List<Completion> complete() {
    List<Expected> expected = VsConfigSyntax.LANGUAGE.expectedAfter(before.code());
    if (expected.isEmpty()) { // an earlier syntax error: go by the current task alone
      int task = Math.max(0, before.lastIndex(token -> token.is("generate")));
      expected = VsConfigSyntax.LANGUAGE.expectedAfter(before.code().subList(task, before.size()));
    }
    for (Expected each : expected) {
      if (each.kind() == Token.Kind.KEYWORD && each.feature().equals("key")) {
        proposals.word(
            each.text(), Kind.KEY, "", Key.ofTask(each.text()).map(Key::help).orElse(""));
      } else if (each.kind() == Token.Kind.KEYWORD
          && each.feature().isEmpty()
          && !SlotWords.help(each.text()).isEmpty()) {
        proposals.word(each.text(), Kind.KEYWORD, "", SlotWords.help(each.text()));
      }
    }
    Map<String, Runnable> proposers = new LinkedHashMap<>();
    proposers.put("ImportNode.target", this::imports);
    proposers.put("Use.name", this::declarations);
    proposers.put("PathText.text", () -> paths(any -> true));
    proposers.put("Word.text", () -> Key.ofTask(before.back(1).text()).ifPresent(this::choices));
    proposers.put("ConfigEntry.key", this::options);
    proposers.put("ConfigEntry.value", () -> Key.ofConfig(optionBefore()).ifPresent(this::choices));
    proposers.put(
        "MetamodelPackage.name",
        () ->
            imports
                .packageNames()
                .forEach(name -> proposals.dottedName(name, Kind.PACKAGE, "", "")));
    proposers.put(
        "PatternPackage.name",
        () ->
            imports.queryPackages.forEach(
                name -> proposals.dottedName(name, Kind.PACKAGE, "", "")));
    proposers.put("ElementNode.classifier", this::classes);
    proposers.put("ElementNode.member", this::members);
    proposers.put("PatternNode.name", this::patterns);
    proposals.fill(expected, proposers);
    proposals.keywords(expected);
    return proposals.ranked();
  }

  private void imports() {
    FileKind kind = before.back(0).is("epackage") ? FileKind.METAMODEL : FileKind.QUERIES;
    imports.files.inProject(kind).forEach(path -> proposals.string(path, Kind.FILE, "", ""));
    paths(kind::includes);
    if (kind == FileKind.METAMODEL) {
      namespaces.get().forEach((uri, origin) -> proposals.string(uri, Kind.PACKAGE, origin, ""));
    }
  }

  private void paths(Predicate<Path> wanted) {
    Stream.concat(
            imports.files.continuations(proposals.typed(), wanted).stream(),
            imports.files.workspaceRoot().stream())
        .filter(path -> !path.equals(proposals.typed()) || !path.endsWith("/"))
        .forEach(
            path -> proposals.string(path, path.endsWith("/") ? Kind.FOLDER : Kind.FILE, "", ""));
  }

  private void declarations() {
    String keyword =
        ScriptNames.declaringKeyword(before.back(0).is("=") ? before.back(1).text() : "");
    ScriptNames.declarations(document, keyword)
        .forEach(each -> proposals.word(each.getName(), Kind.BLOCK, keyword));
  }

  private void options() {
    for (Key key : Key.options()) {
      if (key.place() == Key.Place.QUOTED_OPTION
          || (key.place() == Key.Place.OPTION && proposals.inString())) {
        proposals.string(key.spelling(), Kind.KEY, "", key.help());
      } else if (key.place() == Key.Place.OPTION) {
        proposals.word(key.spelling(), Kind.KEY, "", key.help());
      }
    }
  }

  /** The key before the '=', which may be quoted or made of several tokens. */
  private String optionBefore() {
    int first = before.lastIndex(token -> token.is(",") || token.is("{")) + 1;
    int equals = before.lastIndex(token -> token.is("="));
    return IntStream.range(first, equals)
        .mapToObj(i -> before.get(i).text())
        .collect(Collectors.joining())
        .replaceAll("[\"']", "");
  }

  private void choices(Key key) {
    for (String choice : key.choices()) {
      if (key.place() == Key.Place.QUOTED_OPTION || proposals.inString()) {
        proposals.string(choice, Kind.VALUE, "", key.help());
      } else {
        proposals.word(choice, Kind.VALUE, "", key.help());
      }
    }
  }

  /** The package before a '::' that stands so many tokens back; null if there is none. */
  private @Nullable String qualifier(int steps) {
    if (!before.back(steps).is("::")) {
      return null;
    }
    StringBuilder name = new StringBuilder(before.back(steps + 1).text());
    for (int i = steps + 2; before.back(i).is("."); i += 2) {
      name.insert(0, before.back(i + 1).text() + ".");
    }
    return name.toString();
  }

  private void classes() {
    imports
        .classesIn(qualifier(0))
        .forEach(
            type ->
                proposals.word(
                    type.name(), Kind.CLASS, type.packageName(), Descriptions.featuresOf(type)));
  }

  private void members() {
    String owner = before.back(1).text();
    imports.classesIn(qualifier(2)).stream()
        .filter(type -> type.name().equals(owner))
        .flatMap(type -> type.features().stream())
        .forEach(
            feature -> proposals.word(feature.name(), Kind.FEATURE, Descriptions.typeOf(feature)));
    imports.enumerations().stream()
        .filter(type -> type.name().equals(owner))
        .flatMap(type -> type.choices().stream())
        .forEach(literal -> proposals.word(literal.toString(), Kind.ENUM_LITERAL, owner));
  }

  private void patterns() {
    boolean violates = before.back(1).text().equals(Key.VIOLATE.spelling());
    if (violates) {
      choices(Key.VIOLATE);
    }
    imports.patternsIn(qualifier(0)).stream()
        .sorted(
            Comparator.comparing(each -> Descriptions.kindOf(each.definition()) != Kind.CONSTRAINT))
        .filter(each -> !violates || Descriptions.kindOf(each.definition()) == Kind.CONSTRAINT)
        .forEach(
            each ->
                proposals.word(
                    each.name(),
                    Descriptions.kindOf(each.definition()),
                    each.source().packageName(),
                    Descriptions.help(each)));
  }
}
