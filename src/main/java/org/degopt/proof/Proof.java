package org.degopt.proof;

import java.util.List;

/**
 * A proof that no solution of a problem scores above some bound, or that it has no solution. Each
 * rule either gives a bound at once, or derives simpler problems and combines the bounds of their
 * proofs. The bound is not stored: the checker computes it.
 *
 * <p>Vertices and edges have their numbers in the problem that a rule is applied to. Arrays are
 * shared, and nobody may change them.
 */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface Proof {
  /** The proof that needs no argument. */
  Proof CEILING = new Ceiling();

  /** Every term is at most its maximum. */
  record Ceiling() implements Proof {}

  /** The degrees sum to an even number, so if the best ones do not, one must change its parity. */
  record Handshake() implements Proof {}

  /**
   * Multiplies all scores by a unit, and then moves value between the terms in ways that lower no
   * solution's score.
   *
   * @param byVertex what each vertex pays each of its chosen edges; empty for nothing
   * @param perEdge what the count of edges pays each chosen edge
   * @param reference the edges of a subgraph, ascending, by which the cuts state their patterns
   */
  record Prices(
      long unit, long[] byVertex, long perEdge, int[] reference, List<Cut> cuts, Proof then)
      implements Proof {
    /** Makes prices with no cuts. */
    public Prices(long unit, long[] byVertex, long perEdge, Proof then) {
      this(unit, byVertex, perEdge, new int[0], List.of(), then);
    }
  }

  /**
   * A parity cut. The places of a set of vertices are its members, each with the parity of its
   * degree, and the edges that leave it. Two subgraphs differ in an even number of places. So no
   * subgraph differs from the reference in just the pivots, if their number is odd.
   *
   * @param parent the position of a later cut that contains this one, or -1
   * @param vertices the members that are not in one of its children. A vertex is listed at most
   *     once in a tree of cuts, but may be in several trees.
   */
  record Cut(long multiplier, int parent, int[] vertices, int[] pivotVertices, int[] pivotEdges) {}

  /**
   * Each end of these edges, which ascend, pays the edge a price of its own if it is chosen. Then
   * every edge decides alone, and every vertex takes the degree and the edges that suit it best.
   */
  record Ends(int[] edges, long[] atTail, long[] atHead) implements Proof {}

  /** Some number is at most a threshold, or it is above. */
  record Cases(Quantity quantity, int subject, long threshold, Proof atMost, Proof above)
      implements Proof {}

  /** What cases are told apart by. */
  enum Quantity {
    /** Whether an edge is chosen, as 0 or 1. */
    EDGE,
    /** The degree of a vertex. */
    DEGREE,
    /** The number of chosen edges. The subject is 0. */
    SIZE,
    /** The least degree in a ranking. */
    LEAST,
    /** The greatest degree in a ranking. */
    GREATEST
  }

  /** With every score set to 0, a bound below 0 shows that there is no solution. */
  record Impossible(Proof then) implements Proof {}

  /**
   * Decides edges by moves that keep an optimal solution, and splits the rest into components.
   *
   * @param limit if positive, solutions that lose this much against the ceiling are left aside
   * @param parts a proof for each component with an edge, in the order of their least vertices
   */
  record Reduce(long limit, List<Step> steps, List<Proof> parts) implements Proof {}

  /** One move of a reduction, on an edge or a vertex. */
  record Step(Move move, int subject) {}

  /** What a reduction may do. */
  enum Move {
    /** Chooses an edge. */
    TAKE,
    /** Leaves an edge out. */
    DROP,
    /** Folds the leaves at a vertex into its function. */
    FOLD
  }

  /**
   * Disjoint sets of vertices, each free to decide the edges that leave it, lose what each must.
   */
  record Regions(List<Region> regions) implements Proof {}

  /** Some vertices, ascending, and a proof for the problem that they induce. */
  record Region(int[] vertices, Proof proof) {}

  /**
   * The checker finds the optimum itself, by eliminating the vertices in an order.
   *
   * @param limit if positive, solutions that lose this much against the ceiling are left aside
   */
  record Table(long limit, int[] order) implements Proof {}
}
