package org.degopt.solver.auto.state;

import java.util.Locale;

/**
 * What auto can use. An answer lists those that contributed, and is independent of any solver not
 * among them.
 */
public enum Method {
  START,
  CLOSED_FORM,
  PRESOLVE,
  FLOW,
  MATCHING,
  EDGE_PRICE,
  THRESHOLDS,
  DEGREE_SUMS,
  LOCAL_SEARCH,
  ANNEALING,
  MESSAGES,
  PAIRING,
  DIVING,
  NEIGHBOURHOODS,
  ROUNDING,
  FIXING,
  REGIONS,
  ELIMINATION,
  BRANCHING,
  DP,
  BRUTE_FORCE,
  CPSAT,
  HIGHS,
  SCIP;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
