package org.verisim.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;

/**
 * A parsed text, and where the parts of its syntax tree stand.
 *
 * @param file what messages call it
 * @param root after a syntax error, the parts that could be read; any of their features may be null
 * @param syntaxErrors the first one, if there is any: later ones are mostly its echoes
 */
public record ParsedDocument<R extends EObject>(
    String file, String text, LineIndex lines, R root, List<Diagnostic> syntaxErrors) {

  /** This document, or an {@link InputException} if it has a syntax error. */
  public ParsedDocument<R> requireValid() {
    if (!syntaxErrors.isEmpty()) {
      throw new InputException(syntaxErrors);
    }
    return this;
  }

  public TextSpan span(EObject element) {
    INode node = NodeModelUtils.findActualNodeFor(element);
    return node == null ? new TextSpan(0, 0) : new TextSpan(node.getOffset(), node.getEndOffset());
  }

  /** Where a feature's value stands, or else the whole element. */
  public TextSpan span(EObject element, EStructuralFeature feature) {
    return span(element, feature, 0);
  }

  /** Where one of a list's values stands, or else the whole element. */
  public TextSpan span(EObject element, EStructuralFeature feature, int index) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
    return index < nodes.size()
        ? new TextSpan(nodes.get(index).getOffset(), nodes.get(index).getEndOffset())
        : span(element);
  }

  public Location location(int offset) {
    return new Location(file, lines.line(offset), lines.column(offset));
  }

  public Location location(EObject element) {
    return location(span(element).start());
  }

  public Location location(EObject element, EStructuralFeature feature) {
    return location(span(element, feature).start());
  }

  public String text(TextSpan span) {
    return text.substring(span.start(), span.end());
  }
}
