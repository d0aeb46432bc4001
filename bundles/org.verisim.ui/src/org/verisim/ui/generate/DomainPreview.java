package org.verisim.ui.generate;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.verisim.api.Domain;
import org.verisim.api.Monitor;
import org.verisim.api.VerisimException;
import org.verisim.ui.workspace.DomainFiles;

/** Loads the chosen domain off the UI thread, so that the wizard can validate against it. */
final class DomainPreview {
  private final Runnable loaded;
  private @Nullable DomainFiles files;
  private CompletableFuture<Domain> loading = new CompletableFuture<>();

  /** The listener runs on the UI thread, unless the owner has been closed. */
  DomainPreview(Control owner, Runnable listener) {
    Display display = owner.getDisplay();
    loaded =
        () ->
            display.asyncExec(
                () -> {
                  if (!owner.isDisposed()) {
                    listener.run();
                  }
                });
  }

  /**
   * The domain, or nothing while it loads.
   *
   * @throws VerisimException if it cannot be loaded
   */
  Optional<Domain> of(DomainFiles wanted) {
    if (!wanted.equals(files)) {
      files = wanted;
      loading = CompletableFuture.supplyAsync(() -> wanted.load(new Monitor()));
      loading.whenComplete((domain, failure) -> loaded.run());
    }
    try {
      return loading.isDone() ? Optional.of(loading.join()) : Optional.empty();
    } catch (CompletionException e) {
      if (e.getCause() instanceof VerisimException refusal) {
        throw refusal;
      }
      // The job will meet the same bug, and report it.
      return Optional.empty();
    }
  }
}
