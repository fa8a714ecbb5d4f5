package org.degopt.solver.auto.reduce;

import java.util.ArrayList;
import java.util.List;
import org.degopt.graph.Graph;
import org.degopt.proof.Proof;
import org.degopt.solver.auto.state.Scoring;
import org.jspecify.annotations.Nullable;

/**
 * What presolve did, in order. Read backwards it completes a solution, and read forwards it is a
 * proof.
 */
final class Journal {
  /**
   * Decided edges at a vertex. With {@code taken[k]} of them, best first, it does best when it has
   * k of its other open edges.
   */
  private static final class Step {
    final int vertex;
    final int[] edges;
    final int @Nullable [] taken;

    /** Without a table, all the edges are taken. */
    Step(int vertex, int[] edges, int @Nullable [] taken) {
      this.vertex = vertex;
      this.edges = edges;
      this.taken = taken;
    }
  }

  private final List<Step> steps = new ArrayList<>();
  private final List<Proof.Step> moves = new ArrayList<>();

  void decided(int e, int by, boolean take) {
    moves.add(new Proof.Step(take ? Proof.Move.TAKE : Proof.Move.DROP, e));
    if (take) {
      steps.add(new Step(by, new int[] {e}, null));
    }
  }

  /** Notes the edges to the leaves of v, best first, and how many it takes beside k others. */
  void folded(int v, int[] leaves, int[] taken) {
    moves.add(new Proof.Step(Proof.Move.FOLD, v));
    steps.add(new Step(v, leaves, taken));
  }

  /** Leaves the moves so far out of the proof, since a checker makes them by itself. */
  void omitMoves() {
    moves.clear();
  }

  List<Proof.Step> moves() {
    return moves;
  }

  /** Adds the decided edges to a choice among those that stayed open. */
  void complete(Graph graph, boolean[] chosen) {
    int[] later = Scoring.degrees(graph, chosen);
    for (int s = steps.size() - 1; s >= 0; s--) {
      Step step = steps.get(s);
      for (int i = step.taken == null ? step.edges.length : step.taken[later[step.vertex]];
          i > 0;
          i--) {
        int e = step.edges[i - 1];
        chosen[e] = true;
        later[graph.tail(e)]++;
        later[graph.head(e)]++;
      }
    }
  }
}
