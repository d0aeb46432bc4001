package org.verisim.ui.editors;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** Gives the Generic Editor an outline, for our files only. */
public final class OutlineFactory implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object adaptable, Class<T> type) {
    Object outline =
        adaptable instanceof ITextEditor editor
                && DocumentAnalyses.pathOf(DocumentAnalyses.documentOf(editor)).isPresent()
            ? new OutlinePage(editor)
            : null;
    return type.cast(outline);
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IContentOutlinePage.class};
  }
}
