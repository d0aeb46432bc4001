package org.verisim.spark;

import java.io.Serializable;
import java.util.List;
import org.verisim.base.Diagnostic;

/** How a task ended, where trying it again would change nothing. */
sealed interface Reply extends Serializable {
  record Done(Serializable summary, List<Diagnostic> notes, long work) implements Reply {}

  record Refused(List<Diagnostic> errors) implements Reply {}

  record Cancelled() implements Reply {}

  record OutOfMemory() implements Reply {}
}
