package org.verisim.tasks.settings;

import java.util.List;

/**
 * A key of a block.
 *
 * @param help a sentence or two of plain text
 * @param choices the words that the value may be; empty where it is free
 */
public record SettingKey(String name, String help, Role role, List<String> choices) {
  public static final SettingKey SEED =
      of("seed", "The same seed gives the same files. By default, 0.");
  public static final SettingKey OUTPUT =
      output("output", "The folder to write. By default, one beside this file.");
  public static final SettingKey REPORT = output("report", "The HTML report to write.");

  public static final SettingKey OVERWRITE =
      flag(
          "overwrite",
          "If true, files in the way are replaced even if Verisim did not write them.");
  public static final SettingKey ENGINE =
      choice(
          "engine",
          "Where the work is done, with the same result. By default, local.",
          List.of("local", "spark"));
  public static final SettingKey MASTER =
      of(
          "master",
          "Spark's master in quotes, such as spark://HOST:7077. By default, this machine.");

  /** Whether the value is a path. */
  public enum Role {
    PLAIN,
    INPUT,
    OUTPUT
  }

  public static SettingKey of(String name, String help) {
    return choice(name, help, List.of());
  }

  public static SettingKey choice(String name, String help, List<String> choices) {
    return new SettingKey(name, help, Role.PLAIN, choices);
  }

  public static SettingKey flag(String name, String help) {
    return choice(name, help, List.of("true", "false"));
  }

  public static SettingKey input(String name, String help) {
    return new SettingKey(name, help, Role.INPUT, List.of());
  }

  public static SettingKey output(String name, String help) {
    return new SettingKey(name, help, Role.OUTPUT, List.of());
  }
}
