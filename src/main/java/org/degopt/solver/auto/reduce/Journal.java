package org.degopt.solver.auto.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.proof.Proof;
import org.degopt.solver.IntList;
import org.degopt.solver.auto.state.Scoring;

/**
 * What presolve did, in order. Read backwards it completes a solution, and read forwards it is a
 * proof. It holds no object for each move, since collecting those would take longer than the rules.
 */
final class Journal {
  private final List<Proof.Move> moves = new ArrayList<>();

  /** The edge or vertex of each move. */
  private final IntList subjects = new IntList();

  /** The leaves of all folds, and their tables, one after another; and where each starts. */
  private final IntList leaves = new IntList();

  private final IntList tables = new IntList();
  private final IntList firstLeaf = new IntList();
  private final IntList firstEntry = new IntList();
  private int omitted;

  void decided(int e, boolean take) {
    moves.add(take ? Proof.Move.TAKE : Proof.Move.DROP);
    subjects.add(e);
  }

  /**
   * Notes that v took in some leaves.
   *
   * @param edges those to the leaves, best first
   * @param taken how many of them v does best to take when it has k of its other open edges
   */
  void folded(int v, int[] edges, int[] taken) {
    moves.add(Proof.Move.FOLD);
    subjects.add(v);
    firstLeaf.add(leaves.size());
    firstEntry.add(tables.size());
    for (int e : edges) {
      leaves.add(e);
    }
    for (int count : taken) {
      tables.add(count);
    }
  }

  /** Leaves the moves so far out of the proof, since a checker makes them by itself. */
  void omitMoves() {
    omitted = moves.size();
  }

  List<Proof.Step> steps() {
    return IntStream.range(omitted, moves.size())
        .mapToObj(i -> new Proof.Step(moves.get(i), subjects.get(i)))
        .toList();
  }

  /** Adds the decided edges to a choice among those that stayed open. */
  void complete(Graph graph, boolean[] chosen) {
    int[] later = Scoring.degrees(graph, chosen);
    for (int i = moves.size() - 1, fold = firstLeaf.size(); i >= 0; i--) {
      if (moves.get(i) == Proof.Move.TAKE) {
        take(graph, subjects.get(i), chosen, later);
      } else if (moves.get(i) == Proof.Move.FOLD) {
        fold--;
        int count = tables.get(firstEntry.get(fold) + later[subjects.get(i)]);
        for (int j = 0; j < count; j++) {
          take(graph, leaves.get(firstLeaf.get(fold) + j), chosen, later);
        }
      }
    }
  }

  private static void take(Graph graph, int e, boolean[] chosen, int[] degree) {
    chosen[e] = true;
    degree[graph.tail(e)]++;
    degree[graph.head(e)]++;
  }
}
