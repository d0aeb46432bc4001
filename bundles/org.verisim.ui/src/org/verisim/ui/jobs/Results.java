package org.verisim.ui.jobs;

import static org.eclipse.ui.IWorkbenchPage.VIEW_VISIBLE;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.verisim.api.GeneratedModel;
import org.verisim.api.GenerationResult;
import org.verisim.api.Monitor;
import org.verisim.ui.workspace.Resources;

/** Brings what a job wrote before the user's eyes. */
public final class Results {
  private static final int MODELS_LISTED = 5;

  private Results() {}

  /** Lists the models in the console, selects the first, and reports why any are missing. */
  public static void show(GenerationResult result, Monitor monitor) throws CoreException {
    List<GeneratedModel> models = result.models();
    for (Path folder : models.stream().map(each -> each.file().getParent()).distinct().toList()) {
      Resources.refresh(folder);
    }
    VerisimConsole console = VerisimConsole.get();
    for (GeneratedModel model : models.subList(0, Math.min(models.size(), MODELS_LISTED))) {
      String file = model.file().toString();
      String name = Resources.fileAt(file).map(Resources::name).orElse(file);
      console.println(String.format(Locale.ROOT, "  %s: %,d objects", name, model.nodes()));
    }
    if (models.size() > MODELS_LISTED) {
      console.println("  and " + (models.size() - MODELS_LISTED) + " more");
    }
    result.coverageGaps().forEach(gap -> console.println("  never occurring: " + gap));
    result.messages().forEach(monitor::report);
    console.println(
        String.format(
            Locale.ROOT,
            "Wrote %,d %s %s in %.1f s.",
            models.size(),
            result.violated().isEmpty() ? "valid" : "deliberately invalid",
            models.size() == 1 ? "model" : "models",
            result.elapsed().toMillis() / 1000.0));
    if (!models.isEmpty()) {
      Resources.fileAt(models.get(0).file().toString()).ifPresent(Results::reveal);
    }
  }

  public static void reveal(IFile file) {
    inWindow(window -> BasicNewResourceWizard.selectAndReveal(file, window));
  }

  public static void showProblems() {
    inWindow(
        window -> {
          try {
            window.getActivePage().showView(IPageLayout.ID_PROBLEM_VIEW, null, VIEW_VISIBLE);
          } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
          }
        });
  }

  private static void inWindow(Consumer<IWorkbenchWindow> action) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench
        .getDisplay()
        .asyncExec(
            () -> Optional.ofNullable(workbench.getActiveWorkbenchWindow()).ifPresent(action));
  }
}
