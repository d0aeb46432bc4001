package org.verisim.tasks.read;

import java.util.List;
import java.util.Map;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.syntax.LexerToken;
import org.verisim.syntax.ParsedDocument;
import org.verisim.syntax.TextSpan;
import org.verisim.tasks.script.TaskScript;
import org.verisim.vsconfig.VsConfigSyntax;
import org.verisim.vsconfig.ast.ScriptNode;

/** What came of reading a text, mistakes and all. */
public final class ReadResult {
  private final ParsedDocument<ScriptNode> document;
  private final TaskScript script;
  private final List<Diagnostic> diagnostics;
  private final Map<Location, TextSpan> spans;

  ReadResult(
      ParsedDocument<ScriptNode> document,
      TaskScript script,
      List<Diagnostic> diagnostics,
      Map<Location, TextSpan> spans) {
    this.document = document;
    this.script = script;
    this.diagnostics = diagnostics;
    this.spans = spans;
  }

  public ParsedDocument<ScriptNode> document() {
    return document;
  }

  /** The file with stand-ins for wrong values; after a syntax error, only its imports. */
  public TaskScript script() {
    return script;
  }

  /** Errors, warnings and notes, in the order of the text. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The range of text that begins at a location of a diagnostic or of the script. */
  public TextSpan span(Location location) {
    TextSpan known = spans.get(location);
    if (known != null) {
      return known;
    }
    int offset = document.lines().offset(location.line(), location.column());
    return VsConfigSyntax.LANGUAGE.tokens(document.text()).stream()
        .filter(token -> !token.isHidden() && token.start() <= offset)
        .reduce((earlier, later) -> later)
        .map(LexerToken::span)
        .orElse(new TextSpan(offset, offset));
  }

  /**
   * The script, with the warnings and notes passed on.
   *
   * @throws InputException with all errors, if there is one
   */
  public TaskScript requireValid(Progress progress) {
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
