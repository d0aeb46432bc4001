package org.verisim.ui.editors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.reconciler.IReconcilingStrategyExtension;
import org.eclipse.jface.text.reconciler.MonoReconciler;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.verisim.syntax.LineIndex;
import org.verisim.syntax.TextSpan;

/** Keeps the folding marks in step with the text; what is folded stays folded. */
public final class FoldingUpdater extends MonoReconciler {
  public FoldingUpdater() {
    this(new Strategy());
  }

  private FoldingUpdater(Strategy strategy) {
    super(strategy, false);
    strategy.viewer = this::getTextViewer;
  }

  private static final class Strategy
      implements IReconcilingStrategy, IReconcilingStrategyExtension {
    Supplier<@Nullable ITextViewer> viewer = () -> null;

    @Override
    public void initialReconcile() {
      if (viewer.get() instanceof ProjectionViewer shown && shown.getDocument() != null) {
        String text = shown.getDocument().get();
        DocumentAnalyses.pathOf(shown.getDocument())
            .ifPresent(
                path -> {
                  Set<Position> wanted =
                      wholeLines(DocumentAnalyses.SERVICES.analyse(path, text).folds(), text);
                  PlatformUI.getWorkbench().getDisplay().asyncExec(() -> show(shown, text, wanted));
                });
      }
    }

    /** The line of a closing brace stays in sight if it opens the next block. */
    private static Set<Position> wholeLines(List<TextSpan> folds, String text) {
      LineIndex lines = new LineIndex(text);
      Set<Integer> firstLines =
          folds.stream().map(fold -> lines.line(fold.start())).collect(Collectors.toSet());
      Set<Position> positions = new HashSet<>();
      for (TextSpan fold : folds) {
        int last = lines.line(fold.end());
        int start = lines.offset(lines.line(fold.start()), 1);
        positions.add(
            new Position(
                start, lines.offset(firstLines.contains(last) ? last : last + 1, 1) - start));
      }
      return positions;
    }

    private static void show(ProjectionViewer viewer, String text, Set<Position> wanted) {
      ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
      if (model == null
          || viewer.getDocument() == null
          || !viewer.getDocument().get().equals(text)) {
        return;
      }
      List<Annotation> stale = new ArrayList<>();
      model
          .getAnnotationIterator()
          .forEachRemaining(
              old -> {
                if (!wanted.remove(model.getPosition(old))) {
                  stale.add(old);
                }
              });
      Map<Annotation, Position> added = new HashMap<>();
      wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
      model.modifyAnnotations(stale.toArray(Annotation[]::new), added, null);
    }

    @Override
    public void reconcile(IRegion partition) {
      initialReconcile();
    }

    @Override
    public void reconcile(DirtyRegion dirty, IRegion part) {
      initialReconcile();
    }

    @Override
    public void setDocument(IDocument document) {
      // The viewer's own document is read each time.
    }

    @Override
    public void setProgressMonitor(IProgressMonitor monitor) {
      // Too quick to cancel.
    }
  }
}
