package org.verisim.ui.jobs;

import org.verisim.api.Message;
import org.verisim.ui.workspace.WorkspacePaths;

/** The API's messages, with files named as the workspace names them. */
public final class WorkspaceMessages {
  private WorkspaceMessages() {}

  /** {@code file:line:column}, or less; empty if the message is about no file. */
  static String place(Message message) {
    String file =
        message
            .file()
            .map(on -> WorkspacePaths.fileAt(on).map(WorkspacePaths::name).orElse(on))
            .orElse("");
    return file
        + (message.line() > 0 ? ":" + message.line() : "")
        + (message.line() > 0 && message.column() > 0 ? ":" + message.column() : "");
  }

  /** One line for a dialog. */
  public static String line(Message message) {
    String place = place(message);
    return place.isEmpty() ? sentence(message.text()) : place + ": " + message.text();
  }

  static String sentence(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
