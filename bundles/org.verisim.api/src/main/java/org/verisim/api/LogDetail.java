package org.verisim.api;

/** How much a {@link Generator} writes beside its models. */
public enum LogDetail {
  /** Only the files that are asked for. */
  NONE,
  /** Also pictures of small models, and a description of the problem in the debug folder. */
  NORMAL,
  /** Also each model's search time and class counts in the log. */
  FULL
}
