package org.verisim.ui.editors;

import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.jspecify.annotations.Nullable;

/**
 * For as long as an editor is open: validation as one types, and our keys while it has the focus.
 */
public final class EditorSession implements IReconciler, ITextInputListener, IDocumentListener {
  private @Nullable ITextViewer viewer;
  private @Nullable IContextActivation keys;

  @Override
  public void install(ITextViewer textViewer) {
    viewer = textViewer;
    textViewer.addTextInputListener(this);
    inputDocumentChanged(null, textViewer.getDocument());
    textViewer.getTextWidget().addListener(SWT.FocusIn, event -> setKeys(true));
    textViewer.getTextWidget().addListener(SWT.FocusOut, event -> setKeys(false));
  }

  @Override
  public void uninstall() {
    ITextViewer shown = viewer;
    if (shown != null) {
      shown.removeTextInputListener(this);
      inputDocumentAboutToBeChanged(shown.getDocument(), null);
    }
    viewer = null;
    setKeys(false);
  }

  private void setKeys(boolean active) {
    IContextService contexts = PlatformUI.getWorkbench().getService(IContextService.class);
    if (keys != null) {
      contexts.deactivateContext(keys);
    }
    keys = active ? contexts.activateContext(DocumentAnalyses.PLUGIN + ".context") : null;
  }

  @Override
  public void inputDocumentAboutToBeChanged(@Nullable IDocument before, @Nullable IDocument after) {
    if (before != null) {
      before.removeDocumentListener(this);
      BackgroundValidation.INSTANCE.request(before); // its unsaved changes may be about to vanish
    }
  }

  @Override
  public void inputDocumentChanged(@Nullable IDocument before, @Nullable IDocument after) {
    if (after != null) {
      after.addDocumentListener(this);
      BackgroundValidation.INSTANCE.request(after);
    }
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    BackgroundValidation.INSTANCE.request(event.getDocument());
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    // Only the result matters.
  }

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
