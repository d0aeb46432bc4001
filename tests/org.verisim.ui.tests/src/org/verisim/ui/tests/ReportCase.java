package org.verisim.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.AfterEach;
import org.verisim.ui.charts.canvas.FollowingView;
import org.verisim.ui.jobs.ResultView;
import org.verisim.ui.jobs.VerisimConsole;

/** What the tests share whose results appear in Graph Report. */
abstract class ReportCase extends ViewCase {
  @AfterEach
  final void deleteConfigurations() throws CoreException {
    // The platform's own jobs may still be reading them.
    Ui.await("all jobs to end", Job.getJobManager()::isIdle);
    for (ILaunchConfiguration each :
        DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations()) {
      each.delete();
    }
  }

  final void runAs(IFile file) throws CoreException {
    User.choose(User.rightClick(file), "Run As", "Verisim Generation");
  }

  /** Waits until the view has opened by itself and has drawn a chart. */
  final FollowingView awaitReport() {
    Ui.await(
        "Graph Report",
        () -> page.findView(ResultView.ID) != null || User.shell("Verisim").isPresent());
    User.awaitJobs();
    assertEquals(Optional.empty(), User.shell("Verisim").map(User::text));
    awaitHotspot(any -> true);
    return (FollowingView) page.findView(ResultView.ID);
  }

  /** The console has its text a moment after it was printed. */
  final void awaitConsole(String words) {
    Ui.await(words, () -> VerisimConsole.get().text().contains(words));
  }

  final Combo folders() {
    return Ui.all(area(), Combo.class).get(0);
  }

  final List<String> parts() {
    return List.of(Ui.all(area(), Combo.class).get(1).getItems());
  }

  /** Shows the first part whose title holds the words. */
  final void showPart(String words) {
    Combo chooser = Ui.all(area(), Combo.class).get(1);
    chooser.setText(
        parts().stream()
            .filter(title -> title.toLowerCase(Locale.ROOT).contains(words))
            .findFirst()
            .orElseThrow(() -> new AssertionError(words + " is not in " + parts())));
    chooser.notifyListeners(SWT.Selection, new Event());
    if (!words.equals("summary")) {
      awaitHotspot(any -> true);
    }
  }

  final String summary() {
    showPart("summary");
    return Ui.all(area(), StyledText.class).stream()
        .map(StyledText::getText)
        .collect(Collectors.joining("\n"));
  }
}
