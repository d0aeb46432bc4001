package org.verisim.ide.vsconfig;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.verisim.base.Location;
import org.verisim.graph.schema.NodeType;
import org.verisim.ide.results.NameExplanation;
import org.verisim.ide.text.ElementDescriptions;
import org.verisim.ide.text.VisibleTokens;
import org.verisim.syntax.LexerToken;
import org.verisim.syntax.ParsedDocument;
import org.verisim.syntax.TextSpan;
import org.verisim.tasks.read.ConfigKey;
import org.verisim.vsconfig.ast.ConfigEntry;
import org.verisim.vsconfig.ast.Declaration;
import org.verisim.vsconfig.ast.ElementNode;
import org.verisim.vsconfig.ast.Entry;
import org.verisim.vsconfig.ast.ModelsEntry;
import org.verisim.vsconfig.ast.PathText;
import org.verisim.vsconfig.ast.PatternNode;
import org.verisim.vsconfig.ast.ScriptNode;
import org.verisim.vsconfig.ast.Use;

/** Explains the names, keys and paths in a script. */
final class ScriptNames {
  final List<NameExplanation> explanations = new ArrayList<>();
  final Set<Path> inputs = new LinkedHashSet<>();

  private final ParsedDocument<ScriptNode> document;
  private final ScriptImports imports;

  ScriptNames(ParsedDocument<ScriptNode> document, ScriptImports imports) {
    this.document = document;
    this.imports = imports;
    imports.found.forEach((line, file) -> explainFile(span(line, "target"), file));
    if (document.syntaxErrors().isEmpty()) {
      document.root().eAllContents().forEachRemaining(this::visit);
    }
  }

  /** Adds the words and paths of the digraph, ontology and dataset tasks. */
  void addSlots(VisibleTokens tokens, SlotFinder slots) {
    SlotWords words = new SlotWords(document);
    for (int i = 0; i < tokens.size(); i++) {
      LexerToken token = tokens.get(i);
      SyntaxSlot slot = slots.of(i).orElse(null);
      if (slot != null
          && slots.wordStart(i) == i
          && (token.isWord() || token.kind() == LexerToken.Kind.STRING)) {
        String word = slots.word(i);
        TextSpan span = new TextSpan(token.start(), tokens.get(slots.wordEnd(i) - 1).end());
        if (slot.role() != SyntaxSlot.Role.INPUT) {
          words.explain(slot, word, span).ifPresent(explanations::add);
        } else if (token.isWord()) {
          declarations(document, "file").stream()
              .filter(each -> each.getName().equals(word))
              .forEach(each -> input(each.getValue()));
        } else {
          input(word, span);
        }
      }
    }
  }

  private void visit(EObject node) {
    if (node instanceof ElementNode element) {
      element(element);
    } else if (node instanceof PatternNode pattern) {
      imports.patternsIn(pattern.getPackageName()).stream()
          .filter(each -> each.name().equals(pattern.getName()))
          .forEach(found -> explanations.add(ElementDescriptions.of(span(node, "name"), found)));
    } else if (node instanceof Use use) {
      declarationOf(use)
          .ifPresent(
              found ->
                  explanations.add(
                      new NameExplanation(
                          span(use, "name"),
                          document.text(document.span(found)).lines().findFirst().orElse(""),
                          "",
                          Optional.of(document.location(span(found, "name").start())))));
    } else if (node instanceof ModelsEntry entry) {
      input(entry.getPath());
    } else if (node instanceof Entry entry) {
      ConfigKey.ofTask(entry.getKey()).ifPresent(key -> explainKey(entry, key));
      if (entry.getKey().equals(ConfigKey.LIKE.spelling())) {
        input(entry.getValue());
      }
    } else if (node instanceof ConfigEntry entry) {
      ConfigKey.ofConfig(entry.getKey()).ifPresent(key -> explainKey(entry, key));
    }
  }

  private void explainKey(EObject entry, ConfigKey key) {
    String choices = key.choices().isEmpty() ? "" : "\nOne of: " + String.join(", ", key.choices());
    explanations.add(
        new NameExplanation(
            span(entry, "key"), key.spelling(), key.help() + choices, Optional.empty()));
  }

  private void explainFile(TextSpan span, Path file) {
    if (Files.isRegularFile(file)) {
      explanations.add(
          new NameExplanation(
              span,
              String.valueOf(file.getFileName()),
              file.toString(),
              Optional.of(Location.of(file))));
    }
  }

  /** The keyword that declares what a task's key, or else a list of models, can name. */
  static String declaringKeyword(String key) {
    if (key.equals(ConfigKey.PARTIAL_MODEL.spelling())) {
      return "models";
    }
    return List.of("metamodel", "constraints", "scope", "objectives", "config").contains(key)
        ? key
        : "file";
  }

  static List<Declaration> declarations(ParsedDocument<ScriptNode> document, String keyword) {
    return document.root().getDeclarations().stream()
        .filter(
            each ->
                each.getName() != null
                    && document.text().startsWith(keyword, document.span(each).start()))
        .toList();
  }

  private Optional<Declaration> declarationOf(Use use) {
    String keyword =
        declaringKeyword(use.eContainer() instanceof Entry entry ? entry.getKey() : "");
    return declarations(document, keyword).stream()
        .filter(each -> each.getName().equals(use.getName()))
        .findFirst();
  }

  private void input(EObject value) {
    EObject written =
        value instanceof Use use
            ? declarationOf(use).<EObject>map(Declaration::getValue).orElse(use)
            : value;
    if (written instanceof PathText path && path.getText() != null) {
      input(path.getText(), span(path, "text"));
    }
  }

  private void input(String path, TextSpan span) {
    if (!path.isBlank()) {
      imports
          .files
          .find(path)
          .ifPresent(
              file -> {
                inputs.add(file);
                explainFile(span, file);
              });
    }
  }

  private void element(ElementNode node) {
    for (NodeType type : imports.classesIn(node.getPackageName())) {
      if (type.name().equals(node.getClassifier())) {
        explanations.add(ElementDescriptions.of(span(node, "classifier"), type));
        type.feature(node.getMember())
            .ifPresent(
                feature -> explanations.add(ElementDescriptions.of(span(node, "member"), feature)));
      }
    }
    imports.enumerations().stream()
        .filter(type -> type.name().equals(node.getClassifier()))
        .forEach(type -> explanations.add(ElementDescriptions.of(span(node, "classifier"), type)));
  }

  private TextSpan span(EObject node, String feature) {
    return document.span(node, node.eClass().getEStructuralFeature(feature));
  }
}
