package org.degopt.problem;

import java.util.Locale;

/** The outcome of testing claims against each other. There is no voting. */
public enum Verdict {
  /** Two solvers that share no search engine prove the same, and nothing contradicts it. */
  CONFIRMED,
  /** A verified solution breaks a claim, or a solver returned an invalid one. */
  REFUTED,
  /** Neither of those. */
  INCONCLUSIVE;

  /** Returns the name in lower case, as in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
