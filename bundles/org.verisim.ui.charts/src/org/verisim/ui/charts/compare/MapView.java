package org.verisim.ui.charts.compare;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.util.Policy;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.verisim.charts.realism.RealismCharts;
import org.verisim.ui.charts.canvas.NoticeArea;
import org.verisim.ui.workspace.WorkspacePaths;

/** Realism Map: each model as a point. A click selects it, and a double-click opens it. */
public final class MapView extends ChartView {
  public static final String ID = "org.verisim.ui.charts.map";

  private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

  @Override
  String chooserLabel() {
    return "Metric:";
  }

  @Override
  List<Choice> choices(RealismCharts charts) {
    return charts.mappable().stream()
        .map(
            metric ->
                new Choice(
                    metric.metric().title(),
                    "Near points are alike. Double-click one to open it.",
                    progress -> List.of(charts.map(metric, progress))))
        .toList();
  }

  @Override
  Control createControls(NoticeArea area) {
    Control content = super.createControls(area);
    ViewSelection selection = new ViewSelection();
    getSite().setSelectionProvider(selection);
    canvas()
        .onTarget(
            SWT.MouseDown,
            path -> {
              canvas().highlight(path);
              WorkspacePaths.fileAt(path)
                  .map(StructuredSelection::new)
                  .ifPresent(selection::setSelection);
            });
    canvas()
        .onTarget(SWT.MouseDoubleClick, path -> WorkspacePaths.fileAt(path).ifPresent(this::open));
    return content;
  }

  @Override
  protected void follow(IResource selected) {
    super.follow(selected);
    canvas().highlight(WorkspacePaths.path(selected).toString());
  }

  /** Stays in the workbench, where the platform would hand an .xmi file to some other program. */
  private void open(IFile model) {
    IEditorDescriptor editor = IDE.getDefaultEditor(model);
    String id = editor != null && editor.isInternal() ? editor.getId() : TEXT_EDITOR;
    try {
      IDE.openEditor(getSite().getPage(), model, id);
    } catch (PartInitException failure) {
      Policy.getStatusHandler().show(failure.getStatus(), "Verisim");
    }
  }
}
