package org.verisim.ui.editors;

import java.nio.file.Path;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.jspecify.annotations.Nullable;
import org.verisim.ide.results.HighlightedRange;
import org.verisim.ide.results.TextKind;

/**
 * Colours the whole text after each change, from the palette that suits the editor's background.
 */
public final class SyntaxColouring extends PresentationReconciler
    implements IExecutableExtension, IPresentationDamager, IPresentationRepairer {
  /** Only its extension matters, and a compare editor's texts have no file. */
  private Path file = Path.of("");

  private @Nullable ITextViewer viewer;

  public SyntaxColouring() {
    setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void setInitializationData(
      IConfigurationElement element, String property, Object extension) {
    file = Path.of("text." + extension);
  }

  @Override
  public void install(ITextViewer textViewer) {
    viewer = textViewer;
    super.install(textViewer);
    // The editor sets its background after this, and again when the theme changes.
    boolean[] dark = {isDark(textViewer)};
    StyledText widget = textViewer.getTextWidget();
    widget.addPaintListener(
        event -> {
          if (dark[0] != isDark(textViewer)) {
            dark[0] = !dark[0];
            widget
                .getDisplay()
                .asyncExec(
                    () -> {
                      if (!widget.isDisposed()) {
                        textViewer.invalidateTextPresentation();
                      }
                    });
          }
        });
  }

  private static boolean isDark(ITextViewer viewer) {
    return viewer.getTextWidget().getBackground().getRGB().getHSB()[2] < 0.5f;
  }

  @Override
  public void setDocument(IDocument document) {
    // The viewer's own document is read each time.
  }

  @Override
  public IRegion getDamageRegion(
      ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
    return partition;
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    ITextViewer shown = viewer;
    if (shown == null) {
      return;
    }
    boolean dark = isDark(shown);
    int done = damage.getOffset();
    int end = done + damage.getLength();
    for (HighlightedRange highlight :
        DocumentAnalyses.SERVICES.analyse(file, shown.getDocument().get()).highlights()) {
      int from = Math.max(highlight.span().start(), done);
      int to = Math.min(highlight.span().end(), end);
      if (from < to) {
        plain(presentation, done, from);
        int weight = highlight.kind() == TextKind.KEYWORD ? SWT.BOLD : SWT.NORMAL;
        presentation.addStyleRange(
            new StyleRange(from, to - from, colour(highlight.kind(), dark), null, weight));
        done = to;
      }
    }
    plain(presentation, done, end);
  }

  private static void plain(TextPresentation presentation, int from, int to) {
    if (from < to) {
      presentation.addStyleRange(new StyleRange(from, to - from, null, null));
    }
  }

  private static Color colour(TextKind kind, boolean dark) {
    int rgb =
        switch (kind) {
          case KEYWORD -> dark ? 0xe08fc8 : 0x7f0055;
          case COMMENT -> dark ? 0x8fa68f : 0x4f7a5f;
          case STRING -> dark ? 0xe6b17e : 0xa3421a;
          case NUMBER, ENUM_LITERAL, VALUE -> dark ? 0xc3d98a : 0x8a5a00;
          case ANNOTATION, PACKAGE -> dark ? 0xb0b7c0 : 0x5f6670;
          case CLASS -> dark ? 0x5fd0b8 : 0x00705c;
          case FEATURE, KEY -> dark ? 0x8cc4f5 : 0x0b5cad;
          default -> dark ? 0xc4a7f5 : 0x6236b0;
        };
    return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
  }
}
