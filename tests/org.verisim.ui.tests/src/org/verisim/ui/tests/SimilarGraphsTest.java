package org.verisim.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.verisim.ui.charts.canvas.FollowingView;

class SimilarGraphsTest extends ReportCase {
  private static final String COMMAND = "Generate Similar Graphs…";

  @Test
  void graphsHaveTheRealDegreesAndAreCharted() throws Exception {
    IFile real = file("imports.csv", realGraph());

    User.choose(User.rightClick(real), COMMAND);
    Shell wizard = User.dialog("Generate Similar Graphs");
    User.type(wizard, "Nodes:", "0");
    assertFalse(User.button(wizard, "Finish").isEnabled());
    User.type(wizard, "Nodes:", "");
    User.type(wizard, "Number of graphs:", "3");
    Ui.screenshot("similar-wizard", wizard);
    User.click(wizard, "Finish");
    FollowingView view = awaitReport();

    assertEquals(outDegrees(real), outDegrees(project.getFile("imports-similar/3.txt")));
    showPart("degree");
    Ui.screenshot("report-degrees", window.getShell());
    assertTrue(export(view, ".csv").contains(",match,"));
    showPart("spectrum");
    Ui.screenshot("report-spectrum", window.getShell());
    assertTrue(export(view, ".svg").contains("<svg"));
    assertTrue(summary().contains("match"));
    Ui.screenshot("report-summary", window.getShell());
    assertTrue(export(view, ".html").contains("imports"));
  }

  @Test
  void commandIsOfferedOnEdgeListsOnly() throws Exception {
    IFile prose = file("notes.txt", "Ask about the release.\nThen write the manual.\n");

    assertFalse(User.labels(User.rightClick(prose)).contains(COMMAND));
    assertTrue(User.labels(User.rightClick(file("g.txt", "# c\n1 2\n2 3\n"))).contains(COMMAND));
  }

  @Test
  void malformedLineGetsAMarker() throws Exception {
    User.choose(User.rightClick(file("g.txt", "1 2\n2 3\noops\n3 1\n")), COMMAND);
    User.click(User.dialog("Generate Similar Graphs"), "Finish");

    assertTrue(User.text(User.dialog("Verisim")).contains("demo/g.txt:3"));
    assertTrue(Models.markers(project).get(0).startsWith("g.txt:3: "));
  }

  /** Each node links to a few earlier ones, and most often to the first. */
  private static String realGraph() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int node = 1; node < 300; node++) {
      int source = node;
      random
          .doubles((int) Math.pow(16, random.nextDouble()))
          .mapToInt(draw -> (int) (draw * draw * draw * source))
          .distinct()
          .forEach(target -> text.append(source).append(',').append(target).append('\n'));
    }
    return text.toString();
  }

  private static List<Long> outDegrees(IFile graph) throws CoreException {
    return graph
        .readString()
        .lines()
        .collect(Collectors.groupingBy(line -> line.split("[ ,]")[0], Collectors.counting()))
        .values()
        .stream()
        .sorted()
        .toList();
  }
}
