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
import org.verisim.ide.results.CompletionProposal;
import org.verisim.ide.results.TextKind;
import org.verisim.ide.text.ElementDescriptions;
import org.verisim.ide.text.ProposalCollector;
import org.verisim.ide.text.VisibleTokens;
import org.verisim.syntax.ExpectedToken;
import org.verisim.syntax.LexerToken;
import org.verisim.syntax.ParsedDocument;
import org.verisim.tasks.read.ConfigKey;
import org.verisim.vsconfig.VsConfigSyntax;
import org.verisim.vsconfig.ast.ScriptNode;

/** Proposes what the grammar expects at the caret, with the names that the imports provide. */
final class ScriptCompleter {
  private final ProposalCollector proposals;
  private final VisibleTokens before;
  private final ParsedDocument<ScriptNode> document;
  private final ScriptImports imports;
  private final Supplier<Map<String, String>> namespaces;

  ScriptCompleter(
      ProposalCollector proposals,
      ParsedDocument<ScriptNode> document,
      ScriptImports imports,
      Supplier<Map<String, String>> namespaces) {
    this.proposals = proposals;
    this.before = proposals.before();
    this.document = document;
    this.imports = imports;
    this.namespaces = namespaces;
  }

  /** Within a digraph, ontology or dataset task. */
  List<CompletionProposal> complete(SyntaxSlot slot) {
    if (slot.role() == SyntaxSlot.Role.INPUT || slot.role() == SyntaxSlot.Role.OUTPUT) {
      ScriptNames.declarations(document, "file")
          .forEach(each -> proposals.word(each.getName(), TextKind.BLOCK, "file"));
      paths(any -> true);
    }
    new SlotWords(document).propose(slot, proposals);
    return proposals.ranked();
  }

  List<CompletionProposal> complete() {
    List<ExpectedToken> expected = VsConfigSyntax.LANGUAGE.expectedAfter(before.code());
    if (expected.isEmpty()) { // an earlier syntax error: go by the current task alone
      int task = Math.max(0, before.lastIndex(token -> token.is("generate")));
      expected = VsConfigSyntax.LANGUAGE.expectedAfter(before.code().subList(task, before.size()));
    }
    for (ExpectedToken each : expected) {
      if (each.kind() == LexerToken.Kind.KEYWORD && each.feature().equals("key")) {
        proposals.word(
            each.text(),
            TextKind.KEY,
            "",
            ConfigKey.ofTask(each.text()).map(ConfigKey::help).orElse(""));
      } else if (each.kind() == LexerToken.Kind.KEYWORD
          && each.feature().isEmpty()
          && !SlotWords.help(each.text()).isEmpty()) {
        proposals.word(each.text(), TextKind.KEYWORD, "", SlotWords.help(each.text()));
      }
    }
    Map<String, Runnable> proposers = new LinkedHashMap<>();
    proposers.put("ImportNode.target", this::imports);
    proposers.put("Use.name", this::declarations);
    proposers.put("PathText.text", () -> paths(any -> true));
    proposers.put(
        "Word.text", () -> ConfigKey.ofTask(before.back(1).text()).ifPresent(this::choices));
    proposers.put("ConfigEntry.key", this::options);
    proposers.put(
        "ConfigEntry.value", () -> ConfigKey.ofConfig(optionBefore()).ifPresent(this::choices));
    proposers.put(
        "MetamodelPackage.name",
        () ->
            imports
                .packageNames()
                .forEach(name -> proposals.dottedName(name, TextKind.PACKAGE, "", "")));
    proposers.put(
        "PatternPackage.name",
        () ->
            imports.queryPackages.forEach(
                name -> proposals.dottedName(name, TextKind.PACKAGE, "", "")));
    proposers.put("ElementNode.classifier", this::classes);
    proposers.put("ElementNode.member", this::members);
    proposers.put("PatternNode.name", this::patterns);
    proposals.fill(expected, proposers);
    proposals.keywords(expected);
    return proposals.ranked();
  }

  private void imports() {
    FileKind kind = before.back(0).is("epackage") ? FileKind.METAMODEL : FileKind.QUERIES;
    imports.files.inProject(kind).forEach(path -> proposals.string(path, TextKind.FILE, "", ""));
    paths(kind::includes);
    if (kind == FileKind.METAMODEL) {
      namespaces
          .get()
          .forEach((uri, origin) -> proposals.string(uri, TextKind.PACKAGE, origin, ""));
    }
  }

  private void paths(Predicate<Path> wanted) {
    Stream.concat(
            imports.files.continuations(proposals.typed(), wanted).stream(),
            imports.files.workspaceRoot().stream())
        .filter(path -> !path.equals(proposals.typed()) || !path.endsWith("/"))
        .forEach(
            path ->
                proposals.string(
                    path, path.endsWith("/") ? TextKind.FOLDER : TextKind.FILE, "", ""));
  }

  private void declarations() {
    String keyword =
        ScriptNames.declaringKeyword(before.back(0).is("=") ? before.back(1).text() : "");
    ScriptNames.declarations(document, keyword)
        .forEach(each -> proposals.word(each.getName(), TextKind.BLOCK, keyword));
  }

  private void options() {
    for (ConfigKey key : ConfigKey.options()) {
      if (key.place() == ConfigKey.Place.QUOTED_OPTION
          || (key.place() == ConfigKey.Place.OPTION && proposals.inString())) {
        proposals.string(key.spelling(), TextKind.KEY, "", key.help());
      } else if (key.place() == ConfigKey.Place.OPTION) {
        proposals.word(key.spelling(), TextKind.KEY, "", key.help());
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

  private void choices(ConfigKey key) {
    for (String choice : key.choices()) {
      if (key.place() == ConfigKey.Place.QUOTED_OPTION || proposals.inString()) {
        proposals.string(choice, TextKind.VALUE, "", key.help());
      } else {
        proposals.word(choice, TextKind.VALUE, "", key.help());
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
                    type.name(),
                    TextKind.CLASS,
                    type.packageName(),
                    ElementDescriptions.featuresOf(type)));
  }

  private void members() {
    String owner = before.back(1).text();
    imports.classesIn(qualifier(2)).stream()
        .filter(type -> type.name().equals(owner))
        .flatMap(type -> type.features().stream())
        .forEach(
            feature ->
                proposals.word(
                    feature.name(), TextKind.FEATURE, ElementDescriptions.typeOf(feature)));
    imports.enumerations().stream()
        .filter(type -> type.name().equals(owner))
        .flatMap(type -> type.choices().stream())
        .forEach(literal -> proposals.word(literal.toString(), TextKind.ENUM_LITERAL, owner));
  }

  private void patterns() {
    boolean violates = before.back(1).text().equals(ConfigKey.VIOLATE.spelling());
    if (violates) {
      choices(ConfigKey.VIOLATE);
    }
    imports.patternsIn(qualifier(0)).stream()
        .sorted(
            Comparator.comparing(
                each -> ElementDescriptions.kindOf(each.definition()) != TextKind.CONSTRAINT))
        .filter(
            each ->
                !violates || ElementDescriptions.kindOf(each.definition()) == TextKind.CONSTRAINT)
        .forEach(
            each ->
                proposals.word(
                    each.name(),
                    ElementDescriptions.kindOf(each.definition()),
                    each.source().packageName(),
                    ElementDescriptions.help(each)));
  }
}
