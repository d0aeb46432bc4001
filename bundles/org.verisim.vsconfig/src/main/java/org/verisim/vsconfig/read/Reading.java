package org.verisim.vsconfig.read;

import java.util.List;
import java.util.Map;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.syntax.Document;
import org.verisim.syntax.Span;
import org.verisim.syntax.Token;
import org.verisim.vsconfig.VsConfigSyntax;
import org.verisim.vsconfig.ast.ScriptNode;
import org.verisim.vsconfig.task.Script;

/** What came of reading a text, mistakes and all. */
public final class Reading {
  private final Document<ScriptNode> document;
  private final Script script;
  private final List<Diagnostic> diagnostics;
  private final Map<Location, Span> spans;

  Reading(
      Document<ScriptNode> document,
      Script script,
      List<Diagnostic> diagnostics,
      Map<Location, Span> spans) {
    this.document = document;
    this.script = script;
    this.diagnostics = diagnostics;
    this.spans = spans;
  }

  public Document<ScriptNode> document() {
    return document;
  }

  /** The file with stand-ins for wrong values; after a syntax error, only its imports. */
  public Script script() {
    return script;
  }

  /** Errors, warnings and notes, in the order of the text. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The range of text that begins at a location of a diagnostic or of the script. */
  public Span span(Location location) {
    Span known = spans.get(location);
    if (known != null) {
      return known;
    }
    int offset = document.lines().offset(location.line(), location.column());
    return VsConfigSyntax.LANGUAGE.tokens(document.text()).stream()
        .filter(token -> !token.isHidden() && token.start() <= offset)
        .reduce((earlier, later) -> later)
        .map(Token::span)
        .orElse(new Span(offset, offset));
  }

  /**
   * The script, with the warnings and notes passed on.
   *
   * @throws InputException with all errors, if there is one
   */
  public Script requireValid(Progress progress) {
    List<Diagnostic> errors =
        diagnostics.stream().filter(each -> each.severity() == Diagnostic.Severity.ERROR).toList();
    diagnostics.stream()
        .filter(each -> each.severity() != Diagnostic.Severity.ERROR)
        .forEach(progress::report);
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
    return script;
  }
}
