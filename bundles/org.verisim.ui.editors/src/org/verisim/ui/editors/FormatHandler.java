package org.verisim.ui.editors;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;

/** Formats the text. Only the gaps that differ are replaced, so the caret and markers stay put. */
public final class FormatHandler extends EditHandler {
  @Override
  TextEdit edit(IDocument document, ITextSelection selection) {
    String before = document.get();
    String after =
        DocumentAnalyses.analyse(document)
            .map(analysis -> analysis.formatted(DocumentAnalyses.indent()))
            .orElse(before);
    MultiTextEdit edits = new MultiTextEdit();
    int from = 0;
    int to = 0;
    while (from <= before.length() && to <= after.length()) {
      int gapEnd = skipSpace(before, from);
      String wanted = after.substring(to, skipSpace(after, to));
      if (!wanted.equals(before.substring(from, gapEnd))) {
        edits.addChild(new ReplaceEdit(from, gapEnd - from, wanted));
      }
      from = gapEnd + 1;
      to += wanted.length() + 1;
    }
    return edits;
  }

  private static int skipSpace(String text, int from) {
    int end = from;
    while (end < text.length()
        && (Character.isWhitespace(text.charAt(end)) || Character.isSpaceChar(text.charAt(end)))) {
      end++;
    }
    return end;
  }
}
