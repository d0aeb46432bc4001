package org.verisim.ui.jobs;

import static org.eclipse.ui.IWorkbenchPage.VIEW_VISIBLE;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.verisim.api.DatasetResult;
import org.verisim.api.DigraphResult;
import org.verisim.api.GeneratedDigraph;
import org.verisim.api.GeneratedModel;
import org.verisim.api.GenerationResult;
import org.verisim.api.KnowledgeGraphResult;
import org.verisim.api.Monitor;
import org.verisim.api.TaskResult;
import org.verisim.ui.workspace.WorkspacePaths;

/** Brings what a job wrote before the user's eyes. */
public final class ResultOpener {
  private static final int MOST_LISTED = 5;

  private ResultOpener() {}

  /** Lists the models in the console, selects the first, and reports why any are missing. */
  public static void show(GenerationResult result, Monitor monitor) throws CoreException {
    List<GeneratedModel> models = result.models();
    for (Path folder : models.stream().map(each -> each.file().getParent()).distinct().toList()) {
      WorkspacePaths.refresh(folder);
    }
    list(models, model -> format("%s: %,d objects", name(model.file()), model.nodes()));
    result.coverageGaps().forEach(gap -> say("  never occurring: %s", gap));
    result.messages().forEach(monitor::report);
    say(
        "Wrote %,d %s %s in %.1f s.",
        models.size(),
        result.violated().isEmpty() ? "valid" : "deliberately invalid",
        models.size() == 1 ? "model" : "models",
        result.elapsed().toMillis() / 1000.0);
    if (!models.isEmpty()) {
      reveal(models.get(0).file());
    }
  }

  /** Lists the graphs in the console, selects the first, and charts any comparison. */
  public static void show(DigraphResult result) throws CoreException {
    List<GeneratedDigraph> graphs = result.graphs();
    Path first = graphs.get(0).file();
    WorkspacePaths.refresh(first.getParent());
    list(
        graphs,
        graph ->
            format("%s: %,d nodes, %,d edges", name(graph.file()), graph.nodes(), graph.edges()));
    String how = result.model() + (result.parameters().isEmpty() ? "" : " " + result.parameters());
    say(
        "Wrote %,d %s by %s in %.1f s.",
        graphs.size(),
        graphs.size() == 1 ? "graph" : "graphs",
        how,
        result.elapsed().toMillis() / 1000.0);
    reveal(first);
    result.comparison().ifPresent(comparison -> chart(first.getParent(), comparison));
  }

  /** Lists the files in the console, with what the reasoner said, and charts the graph. */
  public static void show(KnowledgeGraphResult result) throws CoreException {
    Path first = result.files().get(0);
    WorkspacePaths.refresh(first.getParent());
    list(result.files(), ResultOpener::name);
    String verdict =
        switch (result.verdict()) {
          case CONSISTENT -> " HermiT finds it consistent.";
          case INCONSISTENT -> " HermiT finds it inconsistent.";
          case UNDECIDED -> " HermiT reached no verdict.";
          case NOT_ASKED -> "";
        };
    say(
        "Wrote a knowledge graph of %,d entities and %,d triples.%s",
        result.entities(), result.triples(), verdict);
    reveal(first);
    chart(first.getParent(), result);
  }

  /** Gives the size of each type in the console, selects the first file, and charts the dataset. */
  public static void show(DatasetResult result) throws CoreException {
    WorkspacePaths.refresh(result.folder());
    result.nodes().forEach((type, rows) -> say("  %s: %,d nodes", type, rows));
    result.edges().forEach((type, rows) -> say("  %s: %,d edges", type, rows));
    say(
        "Wrote %,.1f MB to %s in %.1f s.",
        result.bytes() / 1e6, name(result.folder()), result.elapsed().toMillis() / 1000.0);
    result.files().stream().findFirst().ifPresent(ResultOpener::reveal);
    chart(result.folder(), result);
  }

  /** Shows what a task of any kind made, and reports why anything is missing. */
  public static void show(TaskResult task, Monitor monitor) throws CoreException {
    if (task.generation().isPresent()) {
      show(task.generation().get(), monitor);
      return;
    }
    task.messages().forEach(monitor::report);
    if (task.digraphs().isPresent()) {
      show(task.digraphs().get());
    } else if (task.knowledgeGraph().isPresent()) {
      show(task.knowledgeGraph().get());
    } else if (task.dataset().isPresent()) {
      show(task.dataset().get());
    }
  }

  /** Brings the view of a result's charts forward. */
  public static void chart(Path folder, Object result) {
    withView(
        ResultView.ID,
        view -> {
          if (view instanceof ResultView charts) {
            charts.show(folder, result);
          }
        });
  }

  public static void reveal(IFile file) {
    inWindow(window -> BasicNewResourceWizard.selectAndReveal(file, window));
  }

  public static void showProblems() {
    withView(IPageLayout.ID_PROBLEM_VIEW, view -> {});
  }

  private static void reveal(Path file) {
    WorkspacePaths.fileAt(file.toString()).ifPresent(ResultOpener::reveal);
  }

  private static <T> void list(List<T> items, Function<T, String> line) {
    items.stream().limit(MOST_LISTED).forEach(item -> say("  %s", line.apply(item)));
    if (items.size() > MOST_LISTED) {
      say("  and %d more", items.size() - MOST_LISTED);
    }
  }

  private static String name(Path file) {
    return WorkspacePaths.fileAt(file.toString()).map(WorkspacePaths::name).orElse(file.toString());
  }

  private static void say(String pattern, Object... values) {
    VerisimConsole.get().println(format(pattern, values));
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  private static void withView(String id, Consumer<IViewPart> action) {
    inWindow(
        window -> {
          try {
            action.accept(window.getActivePage().showView(id, null, VIEW_VISIBLE));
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
