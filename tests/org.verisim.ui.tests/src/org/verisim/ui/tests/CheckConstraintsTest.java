package org.verisim.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

class CheckConstraintsTest extends WorkbenchCase {
  private static final String MISPLACED =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <library:Library xmlns:library="urn:verisim:examples:library" name="Town library">
        <shelves genre="History">
          <books title="The Quiet Harbour" pages="320" genre="Crime" authors="//@authors.0"/>
        </shelves>
        <authors name="A. Writer" books="//@shelves.0/@books.0"/>
      </library:Library>
      """;

  @Test
  void violationIsMarkedAtItsLineUntilItIsMended() throws Exception {
    copyExample("library");
    IFile model = file("real/town.xmi", MISPLACED);

    User.choose(User.rightClick(model), "Check Constraints");
    User.awaitJobs();
    assertEquals(
        List.of(
            "town.xmi:4: A book stands on a shelf of its genre (misplacedBook): Book at line 4"),
        Models.markers(project));
    IDE.openEditor(page, model, "org.eclipse.ui.DefaultTextEditor");
    Ui.await("the Problems view", this::showsTheViolation);
    Ui.screenshot("check", window.getShell());

    file("real/town.xmi", MISPLACED.replace("History", "Crime"));
    User.choose(User.rightClick(model.getParent()), "Check Constraints");
    User.awaitJobs();
    assertEquals(List.of(), Models.markers(project));
  }

  @Test
  void unknownMetamodelIsAskedFor() throws Exception {
    copyExample("statecharts");
    User.choose(User.rightClick(file("town.xmi", MISPLACED)), "Check Constraints");

    Shell dialog = User.dialog("Check Constraints");
    assertTrue(User.text(dialog).contains("Choose the metamodel."));
    User.type(dialog, "Metamodel:", "demo/statecharts.ecore");
    User.click(dialog, "Finish");
    User.awaitJobs();

    assertTrue(Models.markers(project).toString().contains("urn:verisim:examples:library"));
  }

  /** Opens the view's groups, and makes room for the text. */
  private boolean showsTheViolation() {
    for (Tree tree : Ui.all(window.getShell(), Tree.class)) {
      if (tree.getColumnCount() > 1 && tree.getItemCount() > 0) {
        TreeItem group = tree.getItem(0);
        Event expansion = new Event();
        expansion.item = group;
        tree.notifyListeners(SWT.Expand, expansion);
        group.setExpanded(true);
        tree.getColumn(0).setWidth(560);
        if (group.getItemCount() > 0 && group.getItem(0).getText().contains("misplacedBook")) {
          return true;
        }
      }
    }
    return false;
  }
}
