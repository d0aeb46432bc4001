package org.verisim.tasks.script;

/** Writes texts and names so that the language reads them back as they are. */
public final class TaskText {
  /** As the grammar's terminal ID. */
  private static final String IDENTIFIER =
      "[a-zA-Z_$\\u00c0-\\u1fff\\u3040-\\ud7ff][\\w$\\u00c0-\\u1fff\\u3040-\\ud7ff]*";

  private TaskText() {}

  public static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\t", "\\t")
        + '"';
  }

  /** The name of a class or feature, in quotes only if it needs them. */
  public static String name(String name) {
    return name.matches(IDENTIFIER) ? name : quoted(name);
  }

  /** Likewise of a package, which may have dots. */
  public static String qualifiedName(String name) {
    return name.matches(IDENTIFIER + "(\\." + IDENTIFIER + ")*") ? name : quoted(name);
  }
}
