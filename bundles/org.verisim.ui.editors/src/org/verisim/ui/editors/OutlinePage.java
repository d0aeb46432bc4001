package org.verisim.ui.editors;

import java.util.List;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.verisim.ide.results.LanguageAnalysis;
import org.verisim.ide.results.OutlineItem;

/** The parts of the edited file as a tree. Selecting one shows it in the editor. */
final class OutlinePage extends ContentOutlinePage implements IDocumentListener {
  private static final int PAUSE_MILLIS = 400;

  private final ITextEditor editor;
  private final IDocument document;
  private final Runnable refresh = this::refresh;

  OutlinePage(ITextEditor editor) {
    this.editor = editor;
    this.document = DocumentAnalyses.documentOf(editor);
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    getTreeViewer().setContentProvider(new Items());
    getTreeViewer().setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    getTreeViewer().setAutoExpandLevel(2);
    document.addDocumentListener(this);
    refresh();
  }

  private void refresh() {
    if (!getControl().isDisposed()) {
      getTreeViewer()
          .setInput(
              DocumentAnalyses.analyse(document).map(LanguageAnalysis::outline).orElse(List.of()));
    }
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (event.getStructuredSelection().getFirstElement() instanceof OutlineItem item) {
      editor.selectAndReveal(item.focus().start(), item.focus().length());
    }
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(() -> Display.getCurrent().timerExec(PAUSE_MILLIS, refresh));
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    // Only the result matters.
  }

  @Override
  public void dispose() {
    document.removeDocumentListener(this);
    super.dispose();
  }

  private static final class Items implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return ((List<?>) input).toArray();
    }

    @Override
    public Object[] getChildren(Object item) {
      return ((OutlineItem) item).children().toArray();
    }

    @Override
    public @Nullable Object getParent(Object item) {
      return null;
    }

    @Override
    public boolean hasChildren(Object item) {
      return !((OutlineItem) item).children().isEmpty();
    }
  }

  private static final class Labels extends LabelProvider
      implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      OutlineItem item = (OutlineItem) element;
      return EditorProposal.labelled(item.name(), item.detail());
    }

    @Override
    public Image getImage(Object element) {
      return KindIcons.of(((OutlineItem) element).kind());
    }
  }
}
