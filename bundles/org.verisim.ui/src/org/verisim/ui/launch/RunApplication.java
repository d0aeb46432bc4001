package org.verisim.ui.launch;

import java.nio.file.Path;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.verisim.api.Message;
import org.verisim.api.Monitor;
import org.verisim.api.NoModelExistsException;
import org.verisim.api.TaskFile;
import org.verisim.api.TaskResult;
import org.verisim.api.VerisimException;
import org.verisim.ui.workspace.KnownFiles;

/** {@code eclipse -application org.verisim.ui.run F.vsconfig}, with the exit codes of the CLI. */
public final class RunApplication implements IApplication {
  private static final int BAD_INPUT = 2;
  private static final int UNSATISFIABLE = 3;
  private static final int INCOMPLETE = 4;

  private volatile boolean stopped;

  @Override
  public Object start(IApplicationContext context) {
    // Or the native launcher would open a dialog on any exit code but 0.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    String[] args = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    if (args.length != 1) {
      System.err.println("Usage: eclipse -nosplash -application org.verisim.ui.run F.vsconfig");
      return BAD_INPUT;
    }
    try {
      return run(Path.of(args[0]));
    } catch (VerisimException failure) {
      System.err.println(failure.getMessage());
      return failure instanceof NoModelExistsException ? UNSATISFIABLE : BAD_INPUT;
    }
  }

  private int run(Path file) {
    Monitor monitor =
        new Monitor() {
          @Override
          public void report(Message message) {
            System.err.println(message);
          }

          @Override
          public boolean isCancelled() {
            return stopped;
          }
        };
    boolean complete = true;
    for (TaskResult task : TaskFile.of(file).workspace(new KnownFiles()).monitor(monitor).run()) {
      task.generation()
          .ifPresentOrElse(
              result -> result.models().forEach(System.out::println),
              () -> System.out.println(task.folder()));
      task.messages().forEach(monitor::report);
      complete &= task.isComplete();
    }
    return complete ? EXIT_OK : INCOMPLETE;
  }

  @Override
  public void stop() {
    stopped = true;
  }
}
