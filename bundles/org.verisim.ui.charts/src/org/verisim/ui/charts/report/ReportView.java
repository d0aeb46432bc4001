package org.verisim.ui.charts.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.verisim.base.Progress;
import org.verisim.charts.page.ReportPage;
import org.verisim.run.report.ResultPages;
import org.verisim.ui.charts.canvas.ExportFormat;
import org.verisim.ui.charts.canvas.FollowingView;
import org.verisim.ui.charts.canvas.LatestWork;
import org.verisim.ui.charts.canvas.NoticeArea;
import org.verisim.ui.jobs.ResultView;
import org.verisim.ui.workspace.WorkspacePaths;

/** Graph Report: keeps the latest results, and shows the one that is chosen or selected. */
public final class ReportView extends FollowingView implements ResultView {
  private static final int MOST_KEPT = 10;

  /** The result gives way to its page, which is smaller and may take long to make. */
  private record Kept(Path folder, Function<Progress, ReportPage> page) {}

  private final List<Kept> kept = new ArrayList<>();
  private NoticeArea area;
  private Composite body;
  private Combo chooser;
  private PagePane pane;
  private LatestWork preparing;

  @Override
  protected Control createContent(NoticeArea parent) {
    area = parent;
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    Composite bar = new Composite(body, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).margins(8, 4).spacing(8, 4).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    new Label(bar, SWT.NONE).setText("Folder:");
    chooser = new Combo(bar, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(chooser);
    chooser.addListener(SWT.Selection, event -> choose(chooser.getSelectionIndex()));
    pane = new PagePane(bar, body);
    preparing =
        new LatestWork("Charting", body, reason -> pane.say("This cannot be drawn", reason));
    area.say(
        "No result yet",
        "Right-click an edge list and choose Generate Similar Graphs…, or run a configuration"
            + " of digraphs, a knowledge graph or a dataset.");
    return pane.menuOwner();
  }

  @Override
  public void show(Path folder, Object result) {
    Path place = folder.toAbsolutePath().normalize();
    kept.removeIf(earlier -> earlier.folder().equals(place));
    kept.add(0, new Kept(place, progress -> ResultPages.of(result, progress)));
    kept.subList(Math.min(MOST_KEPT, kept.size()), kept.size()).clear();
    chooser.setItems(kept.stream().map(each -> name(each.folder())).toArray(String[]::new));
    area.reveal(body);
    choose(0);
  }

  @Override
  protected void follow(IResource selected) {
    Path path = WorkspacePaths.path(selected);
    IntStream.range(0, kept.size())
        .filter(index -> path.startsWith(kept.get(index).folder()))
        .boxed()
        .max(Comparator.comparing(index -> kept.get(index).folder().getNameCount()))
        .filter(index -> index != chooser.getSelectionIndex())
        .ifPresent(this::choose);
  }

  @Override
  public List<ExportFormat> exports() {
    return pane.exports();
  }

  private void choose(int index) {
    chooser.select(index);
    Kept chosen = kept.get(index);
    pane.say("Charting…", "");
    preparing.start(
        0,
        chosen.page(),
        page -> {
          kept.set(index, new Kept(chosen.folder(), unused -> page));
          pane.show(page);
        });
  }

  private static String name(Path folder) {
    return WorkspacePaths.fileAt(folder.toString())
        .map(WorkspacePaths::name)
        .orElse(folder.toString());
  }
}
