package org.degopt.problem;

import java.util.Locale;

/** What is known about an instance after a run. */
public enum Status {
  /** A subgraph was found and proven best. */
  OPTIMAL,
  /** A subgraph was found, and a better one may exist. */
  FEASIBLE,
  /** It was proven that no subgraph meets the constraints. */
  INFEASIBLE,
  /** No subgraph was found, and one may exist. */
  UNKNOWN,
  /** The solver cannot take this instance. */
  UNSUPPORTED,
  /** The solver crashed, or its claim failed verification. */
  ERROR;

  /** Returns whether the status settles the instance. */
  public boolean isProof() {
    return this == OPTIMAL || this == INFEASIBLE;
  }

  /** Returns the name in lower case, as in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
