package org.verisim.ui.forms;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ElementTreeSelectionDialog;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.eclipse.ui.views.navigator.ResourceComparator;
import org.verisim.ui.workspace.WorkspacePaths;

/** Rows of a label, a field and perhaps a button, which all report to one listener. */
public final class FieldForm {
  private static final int FIELD_WIDTH = 340;

  private final Composite body;
  private final Runnable changed;

  public FieldForm(Composite parent, Runnable changed) {
    this.changed = changed;
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 8).spacing(10, 5).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
  }

  public Composite body() {
    return body;
  }

  public void separator() {
    Label line = new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().span(3, 1).hint(SWT.DEFAULT, 12).applyTo(line);
  }

  /**
   * Adds a text field.
   *
   * @param hint is shown while it is empty, and as its tooltip
   */
  public Text text(String label, String value, String hint) {
    Text text = field(label, value, hint);
    new Label(body, SWT.NONE);
    return text;
  }

  /** Adds a field for the name of a workspace resource, with a button to pick one. */
  public Text resource(String label, String value, String hint, Predicate<IResource> allowed) {
    Text text = field(label, value, hint);
    button(
        "Browse…",
        () ->
            pick(hint, text.getText(), allowed).map(WorkspacePaths::name).ifPresent(text::setText));
    return text;
  }

  public Combo choice(String label, String... items) {
    label(label);
    Combo combo = fill(new Combo(body, SWT.READ_ONLY));
    combo.setItems(items);
    combo.select(0);
    combo.addListener(SWT.Selection, event -> changed.run());
    new Label(body, SWT.NONE);
    return combo;
  }

  /** Adds a check box in the place of a label; {@link #unlabelledText} completes its row. */
  public Button checkBox(String label) {
    Button box = new Button(body, SWT.CHECK);
    box.setText(" " + label);
    box.addListener(SWT.Selection, event -> changed.run());
    return box;
  }

  /** Adds a check box that has a row to itself. */
  public Button option(String label) {
    new Label(body, SWT.NONE);
    Button box = checkBox(label);
    new Label(body, SWT.NONE);
    return box;
  }

  /** Adds the check box that lets a job replace files that Verisim did not write. */
  public Button overwriteOption() {
    return option("Over&write files that Verisim did not write");
  }

  public Text unlabelledText(String value) {
    Text text = input(value);
    new Label(body, SWT.NONE);
    return text;
  }

  Label label(String text) {
    Label label = new Label(body, SWT.NONE);
    label.setText(text);
    return label;
  }

  void button(String text, Runnable action) {
    Button button = new Button(body, SWT.PUSH);
    button.setText(text);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.BEGINNING).applyTo(button);
    button.addListener(SWT.Selection, event -> action.run());
  }

  void fireChanged() {
    changed.run();
  }

  Optional<IResource> pick(String message, String initial, Predicate<IResource> allowed) {
    ElementTreeSelectionDialog dialog =
        new ElementTreeSelectionDialog(
            body.getShell(), new WorkbenchLabelProvider(), new WorkbenchContentProvider());
    dialog.setTitle("Choose from the Workspace");
    dialog.setMessage(message);
    dialog.setAllowMultiple(false);
    dialog.setInput(WorkspacePaths.root());
    dialog.setComparator(new ResourceComparator(ResourceComparator.NAME));
    dialog.addFilter(
        new ViewerFilter() {
          @Override
          public boolean select(Viewer viewer, Object parent, Object element) {
            return element instanceof IContainer || allowed.test((IResource) element);
          }
        });
    dialog.setValidator(
        picked ->
            picked.length == 1 && allowed.test((IResource) picked[0])
                ? Status.info("")
                : Status.error(""));
    WorkspacePaths.named(initial).ifPresent(dialog::setInitialSelection);
    return dialog.open() == Window.OK
        ? Optional.of((IResource) dialog.getFirstResult())
        : Optional.empty();
  }

  private Text field(String label, String value, String hint) {
    label(label);
    Text text = input(value);
    text.setMessage(hint);
    text.setToolTipText(hint);
    return text;
  }

  private Text input(String value) {
    Text text = fill(new Text(body, SWT.BORDER));
    text.setText(value);
    text.addListener(SWT.Modify, event -> changed.run());
    return text;
  }

  private static <C extends Control> C fill(C control) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }
}
