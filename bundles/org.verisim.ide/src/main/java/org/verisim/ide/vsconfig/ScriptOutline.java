package org.verisim.ide.vsconfig;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.verisim.ide.results.OutlineItem;
import org.verisim.ide.results.TextKind;
import org.verisim.syntax.ParsedDocument;
import org.verisim.syntax.TextSpan;
import org.verisim.vsconfig.ast.Declaration;
import org.verisim.vsconfig.ast.DefinitionNode;
import org.verisim.vsconfig.ast.EdgeTypeNode;
import org.verisim.vsconfig.ast.Entry;
import org.verisim.vsconfig.ast.ImportNode;
import org.verisim.vsconfig.ast.MatchNode;
import org.verisim.vsconfig.ast.NodeTypeNode;
import org.verisim.vsconfig.ast.PropertyNode;
import org.verisim.vsconfig.ast.RequireNode;
import org.verisim.vsconfig.ast.SettingNode;
import org.verisim.vsconfig.ast.TaskNode;
import org.verisim.vsconfig.ast.TypeNode;

/** The parts of a script that could be read, in the order of the text. */
record ScriptOutline(ParsedDocument<?> document) {
  private static final int LONGEST_DETAIL = 60;

  List<OutlineItem> of(EObject whole) {
    return whole.eContents().stream()
        .flatMap(part -> item(part).stream())
        .sorted(Comparator.comparingInt(item -> item.span().start()))
        .toList();
  }

  private Optional<OutlineItem> item(EObject part) {
    TextSpan span = document.span(part);
    String keyword = document.text(span).split("\\W", 2)[0];
    TextSpan start = new TextSpan(span.start(), span.start() + keyword.length());
    if (part instanceof ImportNode line) {
      return Optional.ofNullable(line.getTarget())
          .map(target -> new OutlineItem(target, "", TextKind.FILE, span, span, List.of()));
    } else if (part instanceof Declaration named) {
      return Optional.ofNullable(named.getName())
          .map(name -> new OutlineItem(name, keyword, TextKind.BLOCK, span, start, List.of()));
    } else if (part instanceof TaskNode) {
      EStructuralFeature name = part.eClass().getEStructuralFeature("name");
      String detail = name == null ? "" : Objects.toString(part.eGet(name), "");
      return Optional.of(new OutlineItem(keyword, detail, TextKind.BLOCK, span, start, of(part)));
    } else if (part instanceof Entry || part instanceof SettingNode) {
      return named(part, "key", TextKind.KEY, List.of());
    } else if (part instanceof NodeTypeNode || part instanceof EdgeTypeNode) {
      return named(
          part, "name", part instanceof NodeTypeNode ? TextKind.CLASS : TextKind.PATTERN, of(part));
    } else if (part instanceof TypeNode type) {
      return named(part, "name", TextKind.ENUM_LITERAL, fields(type.getDefinition()));
    } else if (part instanceof PropertyNode property) {
      return named(part, "name", TextKind.FEATURE, fields(property.getDefinition()));
    } else if (part instanceof MatchNode || part instanceof RequireNode) {
      return Optional.of(
          new OutlineItem(
              keyword, detail(start, span, false), TextKind.CONSTRAINT, span, start, List.of()));
    }
    return Optional.empty();
  }

  private List<OutlineItem> fields(DefinitionNode definition) {
    return Optional.ofNullable(definition).map(this::of).orElse(List.of());
  }

  private Optional<OutlineItem> named(
      EObject part, String feature, TextKind kind, List<OutlineItem> children) {
    EStructuralFeature name = part.eClass().getEStructuralFeature(feature);
    TextSpan span = document.span(part);
    TextSpan focus = document.span(part, name);
    return Optional.ofNullable((String) part.eGet(name))
        .filter(text -> !text.isBlank())
        .map(
            text ->
                new OutlineItem(
                    text, detail(focus, span, !children.isEmpty()), kind, span, focus, children));
  }

  /** What follows the name, on one short line. */
  private String detail(TextSpan name, TextSpan whole, boolean withoutBody) {
    String text =
        document
            .text(new TextSpan(name.end(), Math.max(name.end(), whole.end())))
            .replaceFirst("^\\s*[=:]", "")
            .replaceAll("\\s+", " ");
    text = (withoutBody ? text.replaceFirst("\\{.*", "") : text).strip();
    return text.length() > LONGEST_DETAIL ? text.substring(0, LONGEST_DETAIL) + "..." : text;
  }
}
