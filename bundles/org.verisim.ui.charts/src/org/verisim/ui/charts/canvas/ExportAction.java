package org.verisim.ui.charts.canvas;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** A tool that offers the ways to save a view. They are its context menu too. */
public final class ExportAction extends Action {
  private final Supplier<List<ExportFormat>> exports;
  private final Menu menu;

  public ExportAction(Control content, Supplier<List<ExportFormat>> exports) {
    super("Export", ChartIcons.named("export"));
    this.exports = exports;
    menu = new Menu(content);
    menu.addListener(SWT.Show, event -> fill());
    content.setMenu(menu);
  }

  /** What can be saved now. */
  public List<ExportFormat> exports() {
    return exports.get();
  }

  @Override
  public void run() {
    menu.setLocation(menu.getDisplay().getCursorLocation());
    menu.setVisible(true);
  }

  private void fill() {
    List.of(menu.getItems()).forEach(MenuItem::dispose);
    for (ExportFormat export : exports()) {
      MenuItem item = new MenuItem(menu, SWT.PUSH);
      item.setText("Export as " + export.label() + "…");
      item.addListener(SWT.Selection, event -> ask(export));
    }
    if (menu.getItemCount() == 0) {
      MenuItem item = new MenuItem(menu, SWT.PUSH);
      item.setText("Nothing to Export Yet");
      item.setEnabled(false);
    }
  }

  private void ask(ExportFormat export) {
    FileDialog dialog = new FileDialog(menu.getShell(), SWT.SAVE);
    dialog.setText("Export as " + export.label());
    dialog.setFileName(export.fileName());
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen != null) {
      export.start(Path.of(chosen));
    }
  }
}
