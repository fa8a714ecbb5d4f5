package org.degopt.solver.auto.reduce;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.degopt.problem.Instance;
import org.degopt.solver.auto.state.Difference;
import org.degopt.solver.auto.state.Scoring;

/**
 * Mixes two subgraphs with allowed degrees into one with a permitted number of edges. Each {@link
 * Difference} between them can be taken from either, so the best mixture of each size is a knapsack
 * problem.
 *
 * <p>The functions may be any, so a piece is never cut and a size may be out of reach. Concave ones
 * let pieces fall into trails, of which any choice is as good as another and needs no table.
 */
final class BestMixture {
  private static final long MAX_CELLS = 50_000_000;
  private static final long UNREACHED = Long.MIN_VALUE;

  private BestMixture() {}

  /**
   * Returns the best mixture under an instance with no rankings, if there is one and the table is
   * not too large.
   */
  static Optional<boolean[]> of(Instance instance, boolean[] one, boolean[] other) {
    List<Difference> pieces = Difference.between(instance, one, other);
    int shrinkage = pieces.stream().mapToInt(piece -> Math.max(0, -piece.growth())).sum();
    int width = 1 + pieces.stream().mapToInt(piece -> Math.abs(piece.growth())).sum();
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
  private static BitSet add(Difference piece, long[] gain) {
    BitSet taken = new BitSet();
    for (int i = Math.abs(piece.growth()); i < gain.length; i++) {
      // Against the direction of growth, so that no cell is read after it has taken the piece.
      int from = piece.growth() > 0 ? gain.length - 1 - i : i;
      if (gain[from] != UNREACHED && gain[from] + piece.gain() > gain[from + piece.growth()]) {
        gain[from + piece.growth()] = gain[from] + piece.gain();
        taken.set(from + piece.growth());
      }
    }
    return taken;
  }

  private static boolean[] traceBack(
      List<Difference> pieces, List<BitSet> taken, int last, boolean[] chosen) {
    for (int i = pieces.size() - 1, cell = last; i >= 0; i--) {
      if (taken.get(i).get(cell)) {
        pieces.get(i).flipIn(chosen);
        cell -= pieces.get(i).growth();
      }
    }
    return chosen;
  }
}
