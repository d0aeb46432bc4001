package org.verisim.ui.charts.compare;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.verisim.base.Progress;
import org.verisim.charts.data.Chart;
import org.verisim.charts.realism.RealismCharts;
import org.verisim.ui.charts.canvas.CanvasScene;
import org.verisim.ui.charts.canvas.ExportFormat;
import org.verisim.ui.charts.canvas.LatestWork;
import org.verisim.ui.charts.canvas.NoticeArea;
import org.verisim.ui.charts.canvas.SceneCanvas;

/** A view with a chooser above its charts. The choice outlasts a change of comparison. */
abstract class ChartView extends ComparisonView {
  /**
   * One entry of the chooser.
   *
   * @param hint how to read the charts
   * @param charts is called off the UI thread
   */
  record Choice(String title, String hint, Function<Progress, List<Chart>> charts) {}

  private List<Choice> choices = List.of();
  private NoticeArea area;
  private Composite body;
  private Combo chooser;
  private Label hint;
  private LatestWork preparing;
  private SceneCanvas canvas;

  abstract String chooserLabel();

  abstract List<Choice> choices(RealismCharts charts);

  SceneCanvas canvas() {
    return canvas;
  }

  @Override
  Control createControls(NoticeArea parent) {
    area = parent;
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    Composite bar = new Composite(body, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(8, 4).spacing(8, 0).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    new Label(bar, SWT.NONE).setText(chooserLabel());
    chooser = new Combo(bar, SWT.READ_ONLY);
    chooser.addListener(SWT.Selection, event -> showChoice());
    hint = new Label(bar, SWT.WRAP);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(hint);
    NoticeArea plot = new NoticeArea(body);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(plot);
    canvas = new SceneCanvas(plot);
    preparing = new LatestWork("Charting", body, text -> canvas.say("This cannot be drawn", text));
    return canvas.getContent();
  }

  @Override
  final void show(ShownComparison.Result result) {
    choices = choices(new RealismCharts(result.comparison()));
    if (choices.isEmpty()) {
      clear();
      area.say("Nothing to draw", "All the models are alike by every metric.");
      return;
    }
    String chosen = chooser.getText();
    chooser.setItems(choices.stream().map(Choice::title).toArray(String[]::new));
    chooser.select(Math.max(0, chooser.indexOf(chosen)));
    area.reveal(body);
    showChoice();
  }

  @Override
  final void clear() {
    choices = List.of();
    preparing.cancel();
    canvas.say("", "");
  }

  @Override
  public List<ExportFormat> exports() {
    return canvas.exports();
  }

  private void showChoice() {
    Choice choice = choices.get(chooser.getSelectionIndex());
    hint.setText(choice.hint());
    body.layout(true, true);
    preparing.start(
        0,
        choice.charts(),
        charts -> {
          if (charts.isEmpty()) {
            canvas.say("Nothing to draw", "All the models are alike in this respect.");
          } else {
            canvas.show(new CanvasScene.OfCharts(choice.title(), charts));
          }
        });
  }
}
