package org.symplot.numeric;

/**
 * Input that Symplot refuses. The message is written for the user: it names the cause, the limit if
 * one was passed, and the remedy.
 */
public class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Refuses with a message for the user. */
  public InputException(String message) {
    super(message);
  }

  /** Refuses with a message for the user, keeping the failure that revealed the problem. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
