package org.skerry.api;

/**
 * A task cannot give a right answer, for a reason that the user can act on. The message becomes the
 * row's status, and nothing is cached. Any other exception counts as a fault in the plugin.
 */
public final class TaskFailure extends RuntimeException {

  public TaskFailure(String reason) {
    super(reason);
  }

  public TaskFailure(String reason, Throwable cause) {
    super(reason, cause);
  }
}
