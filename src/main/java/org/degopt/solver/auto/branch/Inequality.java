package org.degopt.solver.auto.branch;

/** What every subgraph satisfies, though a point of the linear program may not. */
@SuppressWarnings("ArrayRecordComponent")
sealed interface Inequality {
  /**
   * A vertex of degree k has at most min(k, |A|) chosen edges in a set A of its edges. These give
   * the convex hull of its choices.
   *
   * @param edges A, or the vertex's other edges if {@code complement}
   */
  record Hull(int vertex, int[] edges, boolean complement) implements Inequality {}

  /**
   * Every subgraph differs somewhere from a pattern with an odd total, by the handshake lemma.
   *
   * @param odd the members whose degree is odd in the pattern
   * @param taken the leaving edges that are in the pattern
   * @param left the other leaving edges
   */
  record Parity(int[] members, int[] odd, int[] taken, int[] left) implements Inequality {
    /** Fixing trusts a cut with no checker to read it. */
    public Parity {
      if ((odd.length + taken.length) % 2 == 0) {
        throw new IllegalArgumentException("the pattern of a parity cut must have an odd total");
      }
    }
  }
}
