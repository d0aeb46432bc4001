package org.verisim.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.verisim.charts.draw.Drawable.Hotspot;
import org.verisim.ui.charts.canvas.FollowingView;
import org.verisim.ui.charts.diagram.DiagramView;

class ModelDiagramTest extends ViewCase {
  @BeforeEach
  void copyLibrary() throws Exception {
    copyExample("library");
  }

  @Test
  void aSmallModelIsDrawnWholeWithoutOverlaps() throws Exception {
    IFile model = generate("small", generator -> generator.nodes(16)).getFile("1.xmi");

    User.choose(User.rightClick(model), "Show Model Diagram");

    awaitHotspot(spot -> spot.text().startsWith("Library at line"));
    List<Hotspot> boxes = boxes();
    assertEquals(16, boxes.size());
    for (Hotspot box : boxes) {
      assertEquals(1, boxes.stream().filter(other -> other.area().intersects(box.area())).count());
    }
    Ui.screenshot("model-diagram", window.getShell());
    FollowingView view = show(DiagramView.ID);
    assertTrue(export(view, ".svg").contains(">Shelf<"));
    assertTrue(export(view, ".csv").contains("Library 1,shelves,Shelf 2"));

    double before = canvas().scale();
    ((ActionContributionItem) view.getViewSite().getActionBars().getToolBarManager().getItems()[0])
        .getAction()
        .run();
    Ui.await("a larger picture", () -> canvas().scale() > before);
  }

  @Test
  void aLargeModelIsWalkedNeighbourhoodByNeighbourhood() throws Exception {
    FollowingView view = show(DiagramView.ID);
    select(generate("large", generator -> generator.nodes(2000)).getFile("1.xmi"));
    Hotspot shelf = awaitHotspot(spot -> spot.text().startsWith("Shelf at line"));
    List<String> before = boxes().stream().map(Hotspot::target).toList();
    assertTrue(view.getContentDescription().contains("30 of 2,000"), view.getContentDescription());

    mouse(SWT.MouseDoubleClick, shelf);

    awaitHotspot(spot -> !spot.target().isEmpty() && !before.contains(spot.target()));
    assertTrue(boxes().stream().anyMatch(box -> box.target().equals(shelf.target())));
    Ui.screenshot("model-neighbourhood", window.getShell());
  }

  @Test
  void theViewSaysWhyItIsEmptyAndFollowsTheFile() throws Exception {
    select(project);
    show(DiagramView.ID);
    awaitNotice("No model selected");

    select(file("stray.xmi", "<x:Thing xmlns:x=\"urn:nowhere\"/>"));
    awaitNotice("No .ecore file in the workspace");

    IFile model = file("cut.xmi", "<l:Library xmlns:l=\"urn:verisim:examples:library\">");
    select(model);
    awaitNotice("cut.xmi:1:");

    file("cut.xmi", "<l:Library xmlns:l=\"urn:verisim:examples:library\"/>");
    awaitHotspot(spot -> spot.text().startsWith("Library"));
    assertFalse(show(DiagramView.ID).exports().isEmpty());

    model.delete(true, null);
    awaitNotice("No model selected");
  }

  private List<Hotspot> boxes() {
    return canvas().hotspots().stream().filter(spot -> !spot.target().isEmpty()).toList();
  }
}
