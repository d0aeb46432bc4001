package org.verisim.base.cluster;

/** The cluster could not finish a task, through no fault of the input. The message is for users. */
public final class ClusterException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ClusterException(String message, Throwable cause) {
    super(message, cause);
  }
}
