package org.verisim.ui.jobs;

import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.ui.console.FileLink;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleManager;
import org.eclipse.ui.console.IPatternMatchListener;
import org.eclipse.ui.console.MessageConsole;
import org.eclipse.ui.console.MessageConsoleStream;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;
import org.verisim.api.Message;
import org.verisim.ui.VerisimPlugin;
import org.verisim.ui.workspace.WorkspacePaths;

/** The console that all jobs write to. A line that starts with a file links to it. */
public final class VerisimConsole {
  private static final VerisimConsole INSTANCE = new VerisimConsole();

  private final MessageConsole console =
      new MessageConsole("Verisim", VerisimPlugin.ID, VerisimPlugin.icon("verisim"), "UTF-8", true);
  private final MessageConsoleStream stream = console.newMessageStream();
  private final IConsoleManager manager = ConsolePlugin.getDefault().getConsoleManager();

  private VerisimConsole() {
    console.setWaterMarks(400_000, 500_000);
    console.addPatternMatchListener(new Links());
    manager.addConsoles(new IConsole[] {console});
  }

  public static VerisimConsole get() {
    return INSTANCE;
  }

  public void show() {
    manager.showConsoleView(console);
  }

  public void println(String line) {
    stream.println(line);
  }

  public void println(Message message) {
    String place = WorkspaceMessages.place(message);
    String label = message.severity() == Message.Severity.WARNING ? "warning: " : "";
    println("  " + (place.isEmpty() ? "" : place + ": ") + label + message.text());
  }

  public String text() {
    return console.getDocument().get();
  }

  private final class Links implements IPatternMatchListener {
    @Override
    public String getPattern() {
      return "(?<=^  )[^:\\n]+\\.\\w+(:\\d+){0,2}(?=: )";
    }

    @Override
    public int getCompilerFlags() {
      return Pattern.MULTILINE;
    }

    @Override
    public String getLineQualifier() {
      return null;
    }

    @Override
    public void matchFound(PatternMatchEvent match) {
      try {
        String[] place = console.getDocument().get(match.getOffset(), match.getLength()).split(":");
        if (WorkspacePaths.named(place[0]).orElse(null) instanceof IFile file) {
          int line = place.length > 1 ? Integer.parseInt(place[1]) : -1;
          console.addHyperlink(
              new FileLink(file, null, -1, -1, line), match.getOffset(), match.getLength());
        }
      } catch (BadLocationException cleared) {
        // The user has emptied the console since.
      }
    }

    @Override
    public void connect(TextConsole unused) {}

    @Override
    public void disconnect() {}
  }
}
