package org.verisim.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.verisim.api.Domain;
import org.verisim.api.Generator;
import org.verisim.charts.draw.Drawable.Hotspot;
import org.verisim.ui.charts.canvas.ExportFormat;
import org.verisim.ui.charts.canvas.FollowingView;
import org.verisim.ui.charts.canvas.NoticeArea;
import org.verisim.ui.charts.canvas.SceneCanvas;
import org.verisim.ui.workspace.WorkspacePaths;

/** What the tests of the chart and diagram views share. Models are of the library example. */
abstract class ViewCase extends WorkbenchCase {
  @AfterEach
  final void closeViews() {
    for (IViewReference view : page.getViewReferences()) {
      if (view.getId().startsWith("org.verisim.ui.charts.")) {
        page.hideView(view);
      }
    }
  }

  final IFolder generate(String name, UnaryOperator<Generator> options) throws CoreException {
    IFolder folder = project.getFolder(name);
    Domain domain =
        Domain.load(
            WorkspacePaths.path(project.getFile("library.ecore")),
            WorkspacePaths.path(project.getFile("library.vql")));
    options.apply(domain.generator()).writeTo(WorkspacePaths.path(folder));
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    return folder;
  }

  final FollowingView show(String id) throws PartInitException {
    FollowingView view = (FollowingView) page.showView(id);
    Ui.settle();
    return view;
  }

  final void select(IResource resource) throws PartInitException {
    User.rightClick(resource).notifyListeners(SWT.Hide, new Event());
  }

  /** The area of the one such view that is in front. */
  final NoticeArea area() {
    return Ui.all(window.getShell(), NoticeArea.class).stream()
        .filter(NoticeArea::isVisible)
        .findFirst()
        .orElseThrow();
  }

  final SceneCanvas canvas() {
    return Ui.all(area(), SceneCanvas.class).get(0);
  }

  final void awaitNotice(String words) {
    Ui.await(
        "the notice " + words,
        () ->
            Ui.all(area(), Label.class).stream()
                .anyMatch(label -> label.isVisible() && label.getText().contains(words)));
  }

  final Hotspot awaitHotspot(Predicate<Hotspot> wanted) {
    Ui.await("a picture", () -> canvas().hotspots().stream().anyMatch(wanted));
    return canvas().hotspots().stream().filter(wanted).findFirst().orElseThrow();
  }

  final void mouse(int eventType, Hotspot hotspot) {
    Rectangle box = canvas().boundsOf(hotspot);
    Event event = new Event();
    event.x = box.x + box.width / 2;
    event.y = box.y + box.height / 2;
    event.button = eventType == SWT.MouseMove ? 0 : 1;
    canvas().getContent().notifyListeners(eventType, event);
  }

  /** Saves the view in the format of that extension, and returns the file's bytes as text. */
  final String export(FollowingView view, String extension) throws IOException {
    List<ExportFormat> exports = view.exports();
    ExportFormat export =
        exports.stream()
            .filter(each -> each.fileName().endsWith(extension))
            .findFirst()
            .orElseThrow();
    Path file = WorkspacePaths.path(project).resolve(export.fileName());
    Job job = export.start(file);
    Ui.await("the export", () -> job.getResult() != null);
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
