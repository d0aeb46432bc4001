package org.verisim.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFolder;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.ResourceUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.verisim.api.Range;
import org.verisim.charts.draw.Drawable.Hotspot;
import org.verisim.ui.charts.canvas.FollowingView;
import org.verisim.ui.charts.compare.DistributionsView;
import org.verisim.ui.charts.compare.MapView;
import org.verisim.ui.charts.compare.SummaryView;

class RealismViewsTest extends ViewCase {
  private static final String TITLE = "Compare with Real Models";

  private IFolder models;

  @BeforeEach
  void makeTwoSetsThatDifferInMembers() throws Exception {
    copyExample("library");
    generate(
        "samples",
        g -> g.count(12).nodes(Range.parse("30..40")).scope("Member", Range.parse("8..12")));
    models =
        generate(
            "models",
            g -> g.count(12).nodes(Range.parse("30..40")).scope("Member", Range.parse("1..2")));
  }

  @Test
  void theSummaryGivesTheVerdictAndKeepsUpWithTheFolder() throws Exception {
    file("models/broken.xmi", "<broken");

    compare(models);

    awaitVerdict("models: easy to tell from the real models");
    assertTrue(verdict().contains("broken.xmi:1"), verdict());
    assertEquals(List.of("Models", "12", "12"), firstRowOfTheSets());
    Ui.screenshot("realism-summary", window.getShell());
    assertTrue(export(show(SummaryView.ID), ".html").contains("<svg"));

    project.getFile("models/1.xmi").delete(true, null);
    Ui.await("a new comparison", () -> firstRowOfTheSets().equals(List.of("Models", "12", "11")));
  }

  @Test
  void everyChoiceOfDistributionsIsDrawnAndExported() throws Exception {
    compare(models);
    FollowingView view = show(DistributionsView.ID);
    awaitHotspot(spot -> spot.text().startsWith("real: "));
    Ui.screenshot("metric-distributions", window.getShell());

    assertTrue(export(view, ".csv").contains("Out-degree,models,"));
    assertTrue(export(view, ".svg").contains("Node activity"));
    assertEquals("PNG", export(view, ".png").substring(1, 4));
    choose("Class shares");
    awaitHotspot(spot -> spot.text().startsWith("Member, models: "));
    choose("Distances to real models");
    awaitHotspot(spot -> spot.text().startsWith("models: median"));
    choose("Dimensional degrees");
    awaitHotspot(spot -> spot.text().startsWith("models: 100.0% at"));
    choose("Diversity");
    awaitHotspot(spot -> spot.text().startsWith("real: median"));
  }

  @Test
  void theMapNamesAModelUnderThePointerAndOpensIt() throws Exception {
    compare(models);
    show(MapView.ID);
    awaitHotspot(spot -> spot.text().endsWith("(representative)"));
    Hotspot dot = awaitHotspot(spot -> spot.text().equals("3.xmi (models)"));

    mouse(SWT.MouseMove, dot);
    assertEquals(dot, canvas().hovered().orElseThrow());
    Ui.screenshot("realism-map", window.getShell());
    mouse(SWT.MouseDoubleClick, awaitHotspot(spot -> spot.text().equals(dot.text())));

    assertEquals(
        models.getFile("3.xmi"), ResourceUtil.getFile(page.getActiveEditor().getEditorInput()));
  }

  @Test
  void selectingAComparedFolderBringsItsComparisonBack() throws Exception {
    compare(models);
    awaitVerdict("models: ");
    closeViews();
    select(project);
    show(SummaryView.ID);
    awaitNotice("No comparison yet");

    select(models.getFile("2.xmi"));

    awaitVerdict("models: ");
  }

  @Test
  void theViewsSayWhyAComparisonFailed() throws Exception {
    file("library.vql", "import \"urn:verisim:examples:library\"\npattern p(b : Bok) { Book(b); }");

    compare(models);

    awaitNotice("library.vql:2:");
    assertEquals(List.of(), show(MapView.ID).exports());
  }

  @Test
  void aFolderIsNotComparedWithItself() throws Exception {
    User.choose(User.rightClick(models), TITLE + "…");
    Shell dialog = User.dialog(TITLE);
    Ui.screenshot("compare-wizard", dialog);

    User.type(dialog, "Real models:", "demo/models");

    assertFalse(User.button(dialog, "Finish").isEnabled());
    User.click(dialog, "Cancel");
  }

  private void compare(IFolder folder) throws Exception {
    User.choose(User.rightClick(folder), TITLE + "…");
    Shell dialog = User.dialog(TITLE);
    assertEquals("demo/samples", User.field(dialog, "Real models:", Text.class).getText());
    User.click(dialog, "Finish");
    Ui.await("the views", () -> page.findViewReference(MapView.ID) != null);
  }

  private void choose(String entry) {
    Combo chooser = Ui.all(area(), Combo.class).get(0);
    chooser.select(chooser.indexOf(entry));
    chooser.notifyListeners(SWT.Selection, new Event());
  }

  private void awaitVerdict(String start) {
    Ui.await("the verdict " + start, () -> verdict().startsWith(start));
  }

  private String verdict() {
    return Ui.all(area(), StyledText.class).stream()
        .map(StyledText::getText)
        .collect(Collectors.joining("\n"));
  }

  private List<String> firstRowOfTheSets() {
    var row = Ui.all(area(), Table.class).get(1).getItem(0);
    return Arrays.asList(row.getText(0), row.getText(1), row.getText(2));
  }
}
