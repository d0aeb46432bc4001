package org.verisim.run.spec;

import java.util.Locale;

/** The kinds of file that models are written as. */
public enum OutputFormat implements Keyworded {
  XMI,
  GRAPHML,
  JSON;

  @Override
  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }
}
