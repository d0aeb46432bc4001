package org.verisim.ui.charts.diagram;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.part.IShowInTarget;
import org.eclipse.ui.part.ShowInContext;
import org.jspecify.annotations.Nullable;
import org.verisim.emf.LoadedModel;
import org.verisim.ui.charts.canvas.ChartIcons;
import org.verisim.ui.charts.canvas.ExportFormat;
import org.verisim.ui.charts.canvas.FollowingView;
import org.verisim.ui.charts.canvas.LatestWork;
import org.verisim.ui.charts.canvas.NoticeArea;
import org.verisim.ui.charts.canvas.SceneCanvas;
import org.verisim.ui.charts.canvas.WorkspaceChanges;
import org.verisim.ui.charts.canvas.ZoomRange;
import org.verisim.ui.workspace.WorkspacePaths;

/** Model Diagram: the selected model as a graph, or a neighbourhood of it if it is large. */
public final class DiagramView extends FollowingView implements IShowInTarget {
  public static final String ID = "org.verisim.ui.charts.diagram";

  private static final double ZOOM_STEP = 1.25;

  private record Drawn(LoadedModel model, ModelExcerpt excerpt, LaidOutDiagram diagram, int focus) {
    static Drawn around(LoadedModel model, int focus) {
      ModelExcerpt excerpt = ModelExcerpt.around(model.graph(), focus);
      return new Drawn(model, excerpt, DiagramLayout.of(model, excerpt), focus);
    }

    boolean isWhole() {
      return excerpt.parts().size() == model.graph().size();
    }
  }

  private final IResourceChangeListener watcher = this::workspaceChanged;
  private SceneCanvas canvas;
  private LatestWork finding;
  private LatestWork drawing;
  private volatile @Nullable ModelFile source;
  private Optional<Drawn> drawn = Optional.empty();

  @Override
  protected Control createContent(NoticeArea area) {
    canvas = new SceneCanvas(area);
    finding = new LatestWork("Finding the metamodel", area, this::fail);
    drawing = new LatestWork("Laying out the model", area, this::fail);
    canvas.onTarget(SWT.MouseDoubleClick, node -> centreOn(Integer.parseInt(node)));
    canvas.getContent().addListener(SWT.MouseVerticalWheel, this::zoomByWheel);
    addTool("Zoom In", "zoom-in", () -> zoomBy(ZOOM_STEP));
    addTool("Zoom Out", "zoom-out", () -> zoomBy(1 / ZOOM_STEP));
    addTool("Fit to View", "zoom-fit", () -> canvas.zoom(ZoomRange.FIT));
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(watcher, IResourceChangeEvent.POST_CHANGE);
    showNothing();
    return canvas.getContent();
  }

  @Override
  protected void follow(IResource selected) {
    finding.start(
        0,
        progress -> ModelFile.of(selected),
        found -> found.filter(model -> !model.equals(source)).ifPresent(this::draw));
  }

  @Override
  public boolean show(ShowInContext context) {
    List<IResource> selected = WorkspacePaths.selected(context.getSelection());
    selected.stream().findFirst().ifPresent(this::follow);
    return !selected.isEmpty();
  }

  @Override
  public List<ExportFormat> exports() {
    return canvas.exports();
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(watcher);
    super.dispose();
  }

  private void draw(ModelFile model) {
    source = model;
    setContentDescription("Reading " + model.file().getName() + "…");
    drawing.start(0, progress -> Drawn.around(model.load(progress), 0), this::present);
  }

  private void centreOn(int node) {
    drawn
        .filter(shown -> !shown.isWhole() && !drawing.isBusy())
        .ifPresent(
            shown ->
                drawing.start(0, progress -> Drawn.around(shown.model(), node), this::present));
  }

  private void present(Drawn next) {
    drawn = Optional.of(next);
    setContentDescription(describe(next));
    canvas.highlight(next.isWhole() ? "" : Integer.toString(next.focus()));
    canvas.revealNext(Integer.toString(next.focus()));
    canvas.zoom(ZoomRange.LEGIBLE);
    canvas.show(next.diagram());
  }

  private static String describe(Drawn drawn) {
    int size = drawn.model().graph().size();
    String text = drawn.diagram().title() + ": ";
    text += drawn.isWhole() ? "" : drawn.excerpt().parts().size() + " of ";
    text += String.format(Locale.ROOT, "%,d %s.", size, size == 1 ? "object" : "objects");
    text +=
        drawn.excerpt().links().size() < ModelExcerpt.MOST_LINKS ? "" : " Not all links are drawn.";
    text += drawn.model().faults().isEmpty() ? "" : " Part of the file cannot be read.";
    return text + (drawn.isWhole() ? "" : " Double-click one to see its neighbourhood.");
  }

  private void showNothing() {
    source = null;
    drawing.cancel();
    say(
        "No model selected",
        "Select a model in the Project Explorer, or a point of the Realism Map.");
  }

  private void fail(String reason) {
    ModelFile model = source;
    String name = model == null ? "The model" : model.file().getName();
    say(name + " cannot be drawn", reason);
  }

  private void say(String headline, String advice) {
    drawn = Optional.empty();
    setContentDescription("");
    canvas.say(headline, advice);
  }

  private void workspaceChanged(IResourceChangeEvent event) {
    ModelFile model = source;
    if (model != null
        && (WorkspaceChanges.touch(event, model.file())
            || model.metamodels().stream().anyMatch(file -> WorkspaceChanges.touch(event, file)))) {
      getSite().getWorkbenchWindow().getWorkbench().getDisplay().asyncExec(() -> redraw(model));
    }
  }

  private void redraw(ModelFile model) {
    if (canvas.isDisposed() || !model.equals(source)) {
      return;
    }
    if (model.file().isAccessible()) {
      draw(model);
    } else {
      showNothing();
    }
  }

  private void zoomByWheel(Event event) {
    if ((event.stateMask & SWT.MOD1) != 0 && event.count != 0) {
      event.doit = false;
      zoomBy(event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP);
    }
  }

  private void zoomBy(double factor) {
    canvas.zoom(ZoomRange.exactly(canvas.scale() * factor));
  }

  private void addTool(String label, String icon, Runnable effect) {
    Action tool =
        new Action(label, ChartIcons.named(icon)) {
          @Override
          public void run() {
            effect.run();
          }
        };
    getViewSite().getActionBars().getToolBarManager().add(tool);
  }
}
