package org.verisim.ui.editors;

import java.nio.file.Path;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;
import org.verisim.ide.LanguageServices;
import org.verisim.syntax.LineIndex;

/** Leads from a name to its definition, on Ctrl-click and F3. */
public final class DefinitionLinks extends AbstractHyperlinkDetector {
  private record Link(IRegion region, Location target) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return region;
    }

    @Override
    public String getTypeLabel() {
      return "Verisim";
    }

    @Override
    public String getHyperlinkText() {
      return "Open Definition";
    }

    @Override
    public void open() {
      Path file = Path.of(target.file());
      IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
      try {
        // A tree editor for .ecore files could not show the line.
        IEditorPart part =
            LanguageServices.supports(file)
                ? IDE.openEditorOnFileStore(page, EFS.getLocalFileSystem().getStore(file.toUri()))
                : IDE.openEditor(
                    page, file.toUri(), "org.eclipse.ui.genericeditor.GenericEditor", true);
        if (part instanceof ITextEditor editor && target.line() > 0) {
          select(editor);
        }
      } catch (PartInitException e) {
        DocumentAnalyses.showFailure("Cannot open " + file, e);
      }
    }

    private void select(ITextEditor editor) {
      String text = DocumentAnalyses.documentOf(editor).get();
      int start = new LineIndex(text).offset(target.line(), target.column());
      int end = start;
      while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
        end++;
      }
      editor.selectAndReveal(start, end - start);
    }
  }

  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    return DocumentAnalyses.analyse(viewer.getDocument())
        .flatMap(analysis -> analysis.explain(region.getOffset()))
        .flatMap(
            found ->
                found
                    .definition()
                    .map(
                        target ->
                            new IHyperlink[] {
                              new Link(DocumentAnalyses.region(found.span()), target)
                            }))
        .orElse(null);
  }
}
