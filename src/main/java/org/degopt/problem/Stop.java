package org.degopt.problem;

import java.util.Locale;

/** Why a run ended, apart from what it answered. */
public enum Stop {
  /** The solver had nothing left to do. */
  FINISHED,
  /** The time limit passed. */
  TIME_LIMIT,
  /** The caller asked it to stop. */
  CANCELLED,
  /** Memory ran out. */
  MEMORY_LIMIT,
  /** The solver threw an exception, or its process died. */
  CRASHED,
  /** The solver's process outlived its time limit and was killed. */
  KILLED,
  /** The value and the bound came as close as the caller asked. */
  GAP;

  /** Returns the name in lower case, as in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
