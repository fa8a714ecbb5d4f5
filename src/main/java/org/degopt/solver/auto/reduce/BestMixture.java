package org.degopt.solver.auto.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.problem.Instance;
import org.degopt.solver.IntList;
import org.degopt.solver.auto.state.Scoring;

/**
 * Mixes two subgraphs with allowed degrees into one with a permitted number of edges. The edges in
 * which they differ fall into connected pieces. Each piece can be taken from either subgraph
 * whatever the others do, so the best mixture of each size is a knapsack problem.
 *
 * <p>The functions may be any, so a piece is never cut and a size may be out of reach. Concave ones
 * let pieces fall into trails, of which any choice is as good as another and needs no table.
 */
final class BestMixture {
  private static final long MAX_CELLS = 50_000_000;
  private static final long UNREACHED = Long.MIN_VALUE;

  /** Some edges to flip, with what that adds to their number and to the score. */
  private record Piece(List<Integer> edges, int growth, long gain) {}

  private BestMixture() {}

  /**
   * Returns the best mixture under an instance with no rankings, if there is one and the table is
   * not too large.
   */
  static Optional<boolean[]> of(Instance instance, boolean[] one, boolean[] other) {
    List<Piece> pieces = pieces(instance, one, other);
    int shrinkage = pieces.stream().mapToInt(piece -> Math.max(0, -piece.growth)).sum();
    int width = 1 + pieces.stream().mapToInt(piece -> Math.abs(piece.growth)).sum();
    if ((long) width * pieces.size() > MAX_CELLS) {
      return Optional.empty();
    }
    long[] gain = new long[width];
    Arrays.fill(gain, UNREACHED);
    gain[shrinkage] = 0;
    List<BitSet> taken = pieces.stream().map(piece -> add(piece, gain)).toList();
    int fewest = Scoring.count(one) - shrinkage;
    return IntStream.range(0, width)
        .filter(cell -> gain[cell] != UNREACHED && instance.edgeCounts().contains(fewest + cell))
        .boxed()
        .max(Comparator.comparingLong(cell -> gain[cell]))
        .map(cell -> traceBack(pieces, taken, cell, one.clone()));
  }

  /** Offers a piece to each cell, and returns those that take it. */
  private static BitSet add(Piece piece, long[] gain) {
    BitSet taken = new BitSet();
    for (int i = Math.abs(piece.growth); i < gain.length; i++) {
      // Against the direction of growth, so that no cell is read after it has taken the piece.
      int from = piece.growth > 0 ? gain.length - 1 - i : i;
      if (gain[from] != UNREACHED && gain[from] + piece.gain > gain[from + piece.growth]) {
        gain[from + piece.growth] = gain[from] + piece.gain;
        taken.set(from + piece.growth);
      }
    }
    return taken;
  }

  private static boolean[] traceBack(
      List<Piece> pieces, List<BitSet> taken, int last, boolean[] chosen) {
    for (int i = pieces.size() - 1, cell = last; i >= 0; i--) {
      if (taken.get(i).get(cell)) {
        pieces.get(i).edges.forEach(e -> chosen[e] ^= true);
        cell -= pieces.get(i).growth;
      }
    }
    return chosen;
  }

  private static List<Piece> pieces(Instance instance, boolean[] one, boolean[] other) {
    Graph graph = instance.host().graph();
    int[] before = Scoring.degrees(graph, one);
    int[] after = Scoring.degrees(graph, other);
    boolean[] seen = new boolean[graph.order()];
    List<Piece> pieces = new ArrayList<>();
    IntList open = new IntList();
    List<Integer> edges = new ArrayList<>();
    for (int root = 0; root < graph.order(); root++) {
      int growth = 0;
      long gain = 0;
      for (open.add(root); !open.isEmpty(); ) {
        int v = open.removeLast();
        if (seen[v]) {
          continue;
        }
        seen[v] = true;
        gain += instance.function(v).at(after[v]) - instance.function(v).at(before[v]);
        for (int i = 0; i < graph.degree(v); i++) {
          int e = graph.edgeAt(v, i);
          if (one[e] != other[e] && !seen[graph.opposite(e, v)]) {
            open.add(graph.opposite(e, v));
            edges.add(e);
            growth += other[e] ? 1 : -1;
            gain += other[e] ? instance.weight(e) : -instance.weight(e);
          }
        }
      }
      if (!edges.isEmpty()) {
        pieces.add(new Piece(List.copyOf(edges), growth, gain));
        edges.clear();
      }
    }
    return pieces;
  }
}
