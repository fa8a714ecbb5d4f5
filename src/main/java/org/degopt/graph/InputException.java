package org.degopt.graph;

/** Input that cannot be used. The message names the cause and is fit to show to a user. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Reports the cause and, where there is one, the fix. */
  public InputException(String message) {
    super(message);
  }

  /** Reports a lower-level failure in the user's terms. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
