package org.verisim.run.spec;

/** How much a task writes beside its models. */
public enum LogLevel implements Keyworded {
  NONE("none"),
  NORMAL("normal"),
  FULL("full");

  private final String spelling;

  LogLevel(String spelling) {
    this.spelling = spelling;
  }

  @Override
  public String spelling() {
    return spelling;
  }
}
