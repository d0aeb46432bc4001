package org.verisim.ui.editors;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** Offers the name that a problem's message suggests, in the editor and in the Problems view. */
public final class QuickFixes implements IMarkerResolutionGenerator2 {
  private record Replace(String replacement) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return "Change to '" + replacement + "'";
    }

    @Override
    public void run(IMarker marker) {
      try {
        IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        // Opening at a marker selects its text, wherever typing has moved that.
        if (IDE.openEditor(page, marker) instanceof ITextEditor editor
            && editor.getSelectionProvider().getSelection() instanceof ITextSelection blamed
            && marker.getAttribute(ProblemMarkers.ORIGINAL, "").equals(blamed.getText())) {
          DocumentAnalyses.documentOf(editor)
              .replace(blamed.getOffset(), blamed.getLength(), replacement);
        }
      } catch (PartInitException | BadLocationException e) {
        DocumentAnalyses.showFailure("Cannot apply the quick fix", e);
      }
    }
  }

  @Override
  public boolean hasResolutions(IMarker marker) {
    return !marker.getAttribute(ProblemMarkers.REPLACEMENT, "").isEmpty();
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return hasResolutions(marker)
        ? new IMarkerResolution[] {new Replace(marker.getAttribute(ProblemMarkers.REPLACEMENT, ""))}
        : new IMarkerResolution[0];
  }
}
