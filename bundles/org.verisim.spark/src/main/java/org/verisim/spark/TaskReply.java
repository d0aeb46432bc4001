package org.verisim.spark;

import java.io.Serializable;
import java.util.List;
import org.verisim.base.Diagnostic;

/** How a task ended, where trying it again would change nothing. */
sealed interface TaskReply extends Serializable {
  record Done(Serializable summary, List<Diagnostic> notes, long work) implements TaskReply {}

  record Refused(List<Diagnostic> errors) implements TaskReply {}

  record Cancelled() implements TaskReply {}

  record OutOfMemory() implements TaskReply {}
}
