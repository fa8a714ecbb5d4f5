package org.degopt.solver.auto.branch;

/**
 * A fractional subgraph.
 *
 * @param edges how much of each edge is chosen
 * @param shares for each vertex, how much it has of each of {@link Terms#degrees}
 */
@SuppressWarnings("ArrayRecordComponent")
record Point(double[] edges, double[][] shares) {
  /** Smaller differences are taken for rounding errors. */
  static final double TOLERANCE = 1e-6;

  static boolean isFractional(double value) {
    return Math.abs(value - Math.rint(value)) > TOLERANCE;
  }

  boolean[] rounded() {
    boolean[] chosen = new boolean[edges.length];
    for (int e = 0; e < edges.length; e++) {
      chosen[e] = edges[e] > 0.5;
    }
    return chosen;
  }
}
