package org.degopt.problem;

import java.util.Collection;
import java.util.Locale;

/** The outcome of testing claims against each other. There is no voting. */
public enum Verdict {
  /** A solver's proof has a {@link Confirmation}, and nothing contradicts it. */
  CONFIRMED,
  /** A verified solution breaks a claim, or a solver returned an invalid one. */
  REFUTED,
  /** Neither of those. */
  INCONCLUSIVE;

  /** Returns refuted if any is, else inconclusive if any is, else confirmed. */
  public static Verdict worst(Collection<Verdict> verdicts) {
    return verdicts.contains(REFUTED)
        ? REFUTED
        : verdicts.contains(INCONCLUSIVE) ? INCONCLUSIVE : CONFIRMED;
  }

  /** Returns the name in lower case, as in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
