package org.verisim.ui.editors;

import java.util.Objects;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;

/** Keeps the indentation on a new line, one level deeper after '{' and one less before '}'. */
public final class AutoIndent extends DefaultIndentLineAutoEditStrategy {
  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    String typed = Objects.requireNonNullElse(command.text, "");
    super.customizeDocumentCommand(document, command);
    String text = document.get();
    String line = text.substring(text.lastIndexOf('\n', command.offset - 1) + 1, command.offset);
    String indent = DocumentAnalyses.indent();
    if ((typed.equals("\n") || typed.equals("\r\n")) && line.stripTrailing().endsWith("{")) {
      command.text += indent;
    } else if (typed.equals("}") && line.isBlank() && line.endsWith(indent)) {
      command.offset -= indent.length();
      command.length += indent.length();
    }
  }
}
