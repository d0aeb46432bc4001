package org.verisim.ui.editors;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** A command that changes the active editor's text, as one step to undo. */
abstract class EditHandler extends AbstractHandler {
  abstract TextEdit edit(IDocument document, ITextSelection selection) throws BadLocationException;

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor
        && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection
        && DocumentAnalyses.pathOf(DocumentAnalyses.documentOf(editor)).isPresent()
        && editor instanceof org.eclipse.ui.texteditor.ITextEditorExtension2 state
        && state.validateEditorInputState()) {
      IDocument document = DocumentAnalyses.documentOf(editor);
      var undo = editor.getAdapter(org.eclipse.jface.text.IRewriteTarget.class);
      undo.beginCompoundChange();
      try {
        edit(document, selection).apply(document, TextEdit.NONE);
      } catch (BadLocationException e) {
        DocumentAnalyses.showFailure("Cannot change the text", e);
      } finally {
        undo.endCompoundChange();
      }
    }
    return null;
  }
}
