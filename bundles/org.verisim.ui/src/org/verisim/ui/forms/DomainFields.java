package org.verisim.ui.forms;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.verisim.ui.workspace.DomainFiles;
import org.verisim.ui.workspace.RelatedFiles;
import org.verisim.ui.workspace.WorkspacePaths;

/** The rows for a metamodel and its constraints. Choosing a metamodel proposes the constraints. */
public final class DomainFields {
  private final Text metamodel;
  private final CheckboxTableViewer constraints;

  public DomainFields(FieldForm form, Optional<IFile> initial) {
    metamodel =
        form.resource(
            "&Metamodel:",
            initial.map(WorkspacePaths::name).orElse(""),
            "An .ecore file",
            file -> WorkspacePaths.hasExtension(file, "ecore"));
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .indent(0, 6)
        .applyTo(form.label("&Constraints:"));
    constraints = CheckboxTableViewer.newCheckList(form.body(), SWT.BORDER);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(SWT.DEFAULT, 52)
        .applyTo(constraints.getTable());
    constraints.setContentProvider(ArrayContentProvider.getInstance());
    constraints.setLabelProvider(
        LabelProvider.createTextProvider(file -> WorkspacePaths.name((IResource) file)));
    constraints.addCheckStateListener(event -> form.fireChanged());
    form.button("Add…", () -> add(form));
    proposeConstraints();
    metamodel.addListener(
        SWT.Modify,
        event -> {
          proposeConstraints();
          form.fireChanged();
        });
  }

  public DomainFiles read() throws FieldException {
    if (!(FieldParser.existing(metamodel.getText(), "metamodel") instanceof IFile file)) {
      throw new FieldException("The metamodel must be a file.");
    }
    return new DomainFiles(
        file, Arrays.stream(constraints.getCheckedElements()).map(IFile.class::cast).toList());
  }

  private void proposeConstraints() {
    if (WorkspacePaths.named(metamodel.getText()).orElse(null) instanceof IFile file) {
      constraints.setInput(RelatedFiles.constraintsFor(file));
      constraints.setCheckedElements(RelatedFiles.likelyConstraintsFor(file).toArray());
    } else {
      constraints.setInput(List.of());
    }
  }

  private void add(FieldForm form) {
    form.pick("A .vql file", metamodel.getText(), file -> WorkspacePaths.hasExtension(file, "vql"))
        .ifPresent(
            file -> {
              if (constraints.testFindItem(file) == null) {
                constraints.add(file);
              }
              constraints.setChecked(file, true);
              form.fireChanged();
            });
  }
}
