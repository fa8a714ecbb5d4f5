package org.degopt.optima;

import org.degopt.problem.Stop;

/** Ends a listing, because a solver left a question open or was found at fault. */
final class Undecided extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Stop stop;
  private final String fault;

  /** Takes why the solver stopped, and what it did wrong, which may be nothing. */
  Undecided(Stop stop, String fault) {
    super(fault);
    this.stop = stop;
    this.fault = fault;
  }

  static Undecided refuted(String fault) {
    return new Undecided(Stop.FINISHED, fault);
  }

  Stop stop() {
    return stop;
  }

  String fault() {
    return fault;
  }
}
