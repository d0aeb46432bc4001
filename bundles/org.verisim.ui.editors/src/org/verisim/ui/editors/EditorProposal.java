package org.verisim.ui.editors;

import java.util.Locale;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.verisim.ide.results.CompletionProposal;

/**
 * One line of the completion pop-up, which stays valid while the user types on.
 *
 * @param beyondCaret how many characters after the caret it replaces
 */
record EditorProposal(CompletionProposal completion, int beyondCaret)
    implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
  @Override
  public void apply(IDocument document) {
    replaceUpTo(document, completion.replaced().end());
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
    replaceUpTo(viewer.getDocument(), caret + beyondCaret);
  }

  private void replaceUpTo(IDocument document, int end) {
    int start = completion.replaced().start();
    try {
      document.replace(start, end - start, completion.insertion());
    } catch (BadLocationException e) {
      DocumentAnalyses.showFailure("Cannot insert the proposal", e);
    }
  }

  @Override
  public boolean validate(IDocument document, int caret, DocumentEvent event) {
    int start = completion.replaced().start();
    return caret >= start
        && caret <= document.getLength()
        && completion
            .insertion()
            .toLowerCase(Locale.ROOT)
            .contains(document.get().substring(start, caret).toLowerCase(Locale.ROOT));
  }

  @Override
  public Point getSelection(IDocument document) {
    return new Point(completion.replaced().start() + completion.insertion().length(), 0);
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public StyledString getStyledDisplayString() {
    return labelled(completion.label(), completion.detail());
  }

  /** A name, and its detail in a quieter colour. */
  static StyledString labelled(String name, String detail) {
    String gap = detail.isEmpty() || detail.startsWith("(") ? "" : "  ";
    return new StyledString(name).append(gap + detail, StyledString.QUALIFIER_STYLER);
  }

  @Override
  public Image getImage() {
    return KindIcons.of(completion.kind());
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return completion.help().isEmpty() ? null : DocumentAnalyses.html(completion.help());
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {
    // Nothing is previewed.
  }

  @Override
  public void unselected(ITextViewer viewer) {
    // Nothing is previewed.
  }
}
