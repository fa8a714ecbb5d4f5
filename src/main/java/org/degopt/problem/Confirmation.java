package org.degopt.problem;

import java.util.Locale;

/** A kind of second proof, by which a verdict is confirmed. */
public enum Confirmation {
  /** The checker, which shares no code with any solver, accepted a solver's certificate. */
  CERTIFICATE,
  /** Two solvers that share no method prove the same. */
  SOLVERS;

  /** Returns the name in lower case, as in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
