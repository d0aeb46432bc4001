package org.verisim.ui.editors;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.text.edits.DeleteEdit;
import org.eclipse.text.edits.InsertEdit;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.TextEdit;

/** Comments the selected lines out, or back in if they all are. */
public final class ToggleCommentHandler extends EditHandler {
  private static final String MARK = "//";

  @Override
  TextEdit edit(IDocument document, ITextSelection selection) throws BadLocationException {
    Map<Integer, String> lines = new LinkedHashMap<>();
    for (int number = selection.getStartLine(); number <= selection.getEndLine(); number++) {
      IRegion line = document.getLineInformation(number);
      String text = document.get(line.getOffset(), line.getLength());
      if (!text.isBlank()) {
        lines.put(line.getOffset(), text);
      }
    }
    boolean commented =
        lines.values().stream().allMatch(line -> line.stripLeading().startsWith(MARK));
    MultiTextEdit edits = new MultiTextEdit();
    lines.forEach(
        (offset, line) ->
            edits.addChild(
                commented
                    ? new DeleteEdit(offset + line.indexOf(MARK), MARK.length())
                    : new InsertEdit(offset, MARK)));
    return edits;
  }
}
