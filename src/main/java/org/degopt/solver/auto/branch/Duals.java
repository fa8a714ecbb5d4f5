package org.degopt.solver.auto.branch;

import java.util.List;

/**
 * Prices in floating point, as the linear program proposes them, in scores.
 *
 * @param byVertex what each vertex pays each of its chosen edges
 * @param perEdge what the count of edges pays each chosen edge
 */
@SuppressWarnings("ArrayRecordComponent")
record Duals(double[] byVertex, double perEdge, List<Multiple> multiples) {
  record Multiple(Inequality inequality, double multiplier) {}

  static Duals perEdge(int order, double price) {
    return new Duals(new double[order], price, List.of());
  }
}
