package org.verisim.dataset.values;

/** Whose property is meant: the row's own, or that of an end of an edge. */
public enum EdgeSide {
  OWN,
  SOURCE,
  TARGET
}
