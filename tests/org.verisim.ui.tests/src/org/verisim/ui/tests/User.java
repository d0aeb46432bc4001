package org.verisim.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.navigator.CommonNavigator;
import org.verisim.ui.jobs.VerisimJob;

/** Does what a user does, and finds widgets by the words on the screen. */
final class User {
  private User() {}

  /** The Project Explorer's context menu on a resource. */
  static Menu rightClick(IResource resource) throws PartInitException {
    assertTrue(resource.exists(), () -> resource + " does not exist");
    CommonNavigator explorer =
        (CommonNavigator)
            PlatformUI.getWorkbench()
                .getWorkbenchWindows()[0]
                .getActivePage()
                .showView(IPageLayout.ID_PROJECT_EXPLORER);
    StructuredSelection selection = new StructuredSelection(resource);
    Ui.await(
        resource + " in the explorer",
        () -> {
          explorer.getCommonViewer().setSelection(selection, true);
          return selection
              .toList()
              .equals(explorer.getCommonViewer().getStructuredSelection().toList());
        });
    Ui.settle();
    Menu menu = explorer.getCommonViewer().getTree().getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    return menu;
  }

  static List<String> labels(Menu menu) {
    return Arrays.stream(menu.getItems()).map(item -> plain(item.getText())).toList();
  }

  /** Follows submenus, and picks the last entry. Each is known by how its label ends. */
  static void choose(Menu menu, String... path) {
    MenuItem item =
        Arrays.stream(menu.getItems())
            .filter(each -> plain(each.getText()).endsWith(path[0]))
            .findFirst()
            .orElseThrow(() -> new AssertionError(path[0] + " is not in " + labels(menu)));
    if (path.length == 1) {
      item.notifyListeners(SWT.Selection, new Event());
    } else {
      item.getMenu().notifyListeners(SWT.Show, new Event());
      choose(item.getMenu(), Arrays.copyOfRange(path, 1, path.length));
    }
    menu.notifyListeners(SWT.Hide, new Event());
    Ui.settle();
  }

  /** Waits for a dialog. */
  static Shell dialog(String title) {
    Ui.await("the dialog " + title, () -> shell(title).isPresent());
    return shell(title).orElseThrow();
  }

  static Optional<Shell> shell(String title) {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
        .findFirst();
  }

  /** The control that follows a label or a check box. */
  static <C extends Control> C field(Shell dialog, String label, Class<C> type) {
    return Ui.all(dialog, Control.class).stream()
        .dropWhile(control -> !words(control).equals(label))
        .skip(1)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow(() -> new AssertionError("no field " + label + " in " + text(dialog)));
  }

  static void type(Shell dialog, String label, String text) {
    field(dialog, label, Text.class).setText(text);
    Ui.settle();
  }

  static Button button(Shell dialog, String label) {
    return Ui.all(dialog, Button.class).stream()
        .filter(button -> words(button).equals(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no button " + label + " in " + text(dialog)));
  }

  static void click(Shell dialog, String label) {
    Button button = button(dialog, label);
    assertTrue(button.isEnabled(), () -> label + " is disabled: " + text(dialog));
    button.setSelection(!button.getSelection());
    button.notifyListeners(SWT.Selection, new Event());
    Ui.settle();
  }

  /** Presses a tool bar button, once it is enabled. */
  static void press(Shell window, String tooltip) {
    Supplier<Optional<ToolItem>> button =
        () ->
            Ui.all(window, ToolBar.class).stream()
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> tooltip.equals(item.getToolTipText()) && item.isEnabled())
                .findFirst();
    Ui.await(tooltip, () -> button.get().isPresent());
    button.get().orElseThrow().notifyListeners(SWT.Selection, new Event());
  }

  /** All that can be read in a dialog. */
  static String text(Shell dialog) {
    return Ui.all(dialog, Control.class).stream()
        .map(User::words)
        .filter(words -> !words.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  static void awaitJobs() {
    Ui.await("the jobs to end", () -> Job.getJobManager().find(VerisimJob.FAMILY).length == 0);
    Ui.settle();
  }

  private static String words(Control control) {
    if (control instanceof Label label) {
      return plain(label.getText());
    }
    if (control instanceof Button button) {
      return plain(button.getText());
    }
    return control instanceof Text text ? text.getText() : "";
  }

  private static String plain(String label) {
    return label.replace("&", "").replaceFirst("\t.*", "").strip();
  }
}
