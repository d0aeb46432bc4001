package org.verisim.ui.editors;

import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.ui.editors.text.EditorsUI;
import org.jspecify.annotations.Nullable;

/** Says what the name under the mouse means. */
public final class NameHover implements ITextHover, ITextHoverExtension {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    // Called on the UI thread, so the word is found without reading other files.
    String text = viewer.getDocument().get();
    int start = offset;
    int end = offset;
    while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return new Region(start, end - start);
  }

  @Override
  @SuppressWarnings("deprecation") // The Generic Editor falls back on it for plain text.
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return DocumentAnalyses.analyse(viewer.getDocument())
        .flatMap(analysis -> analysis.explain(region.getOffset() + region.getLength() / 2))
        .map(
            found ->
                "<b>"
                    + DocumentAnalyses.html(found.title())
                    + "</b>"
                    + (found.text().isEmpty() ? "" : "<br>" + DocumentAnalyses.html(found.text())))
        .orElse(null);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent -> new DefaultInformationControl(parent, EditorsUI.getTooltipAffordanceString());
  }
}
