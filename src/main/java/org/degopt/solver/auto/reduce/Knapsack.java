package org.degopt.solver.auto.reduce;

import java.util.Arrays;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Ranking;
import org.degopt.solver.auto.state.Scoring;

/**
 * The least loss of some vertices at each sum of their degrees, with ties going to the most even
 * degrees.
 */
final class Knapsack {
  /**
   * After one more vertex, by sum from the first: its degree, the loss, and the sum of squares that
   * breaks ties.
   */
  private static final class Row {
    final int first;
    final int[] degree;
    final long[] loss;
    final double[] unevenness;

    Row(int first, int last) {
      this.first = first;
      degree = new int[Math.max(0, last - first + 1)];
      loss = new long[degree.length];
      unevenness = new double[degree.length];
      Arrays.fill(loss, Scoring.INFEASIBLE);
    }

    int last() {
      return first + loss.length - 1;
    }
  }

  private final int[] vertices;
  private final int[] firsts;
  private final int[][] degrees;
  private Row row = new Row(0, 0);

  /**
   * Tabulates the sums up to a top.
   *
   * @param slack how far the sum of the first vertices may stray from their share of the top. If it
   *     is as large as the top, the losses are exact.
   */
  Knapsack(Instance instance, int[] vertices, int top, int slack) {
    this.vertices = vertices;
    firsts = new int[vertices.length];
    degrees = new int[vertices.length][];
    row.loss[0] = 0;
    long all = Math.max(1, Arrays.stream(vertices).mapToLong(instance.host()::degree).sum());
    long sofar = 0;
    for (int i = 0; i < vertices.length; i++) {
      DegreeFunction f = instance.function(vertices[i]);
      sofar += f.hostDegree();
      int share = (int) (sofar * top / all);
      add(
          f,
          new Row(
              Math.max(0, share - slack),
              Math.min(Math.min(top, share + slack), row.last() + f.highest())));
      firsts[i] = row.first;
      degrees[i] = row.degree;
    }
  }

  /** Returns for each sum the least loss of a ranking, over all ascending sequences. */
  static long[] losses(Ranking ranking, int top) {
    // By sum, over the positions so far, if the last has at most this degree.
    long[][] upTo = new long[ranking.maxDegree() + 1][top + 1];
    Arrays.stream(upTo).forEach(bySum -> Arrays.fill(bySum, 1, top + 1, Scoring.INFEASIBLE));
    for (DegreeFunction f : ranking.functions()) {
      for (int k = 0; k < upTo.length; k++) {
        long own = Scoring.vertexLoss(f, k);
        for (int sum = top; sum >= 0; sum--) {
          long below = k == 0 ? Scoring.INFEASIBLE : upTo[k - 1][sum];
          upTo[k][sum] = sum < k ? below : Math.min(below, upTo[k][sum - k] + own);
        }
      }
    }
    return upTo[ranking.maxDegree()];
  }

  long loss(int sum) {
    return sum < row.first || sum > row.last() ? Scoring.INFEASIBLE : row.loss[sum - row.first];
  }

  /** Writes the degrees that have a sum at its least loss. */
  void traceBack(int sum, int[] degree) {
    for (int i = vertices.length - 1, left = sum; i >= 0; i--) {
      degree[vertices[i]] = degrees[i][left - firsts[i]];
      left -= degree[vertices[i]];
    }
  }

  private void add(DegreeFunction f, Row next) {
    for (int k : f.allowed()) {
      long own = Scoring.vertexLoss(f, k);
      double square = (double) k * k / Math.max(1, f.hostDegree());
      int shift = row.first + k - next.first;
      for (int to = Math.max(0, shift);
          to < Math.min(next.loss.length, row.loss.length + shift);
          to++) {
        long loss = row.loss[to - shift] + own;
        if (loss < next.loss[to]
            || (loss == next.loss[to]
                && row.unevenness[to - shift] + square < next.unevenness[to])) {
          next.loss[to] = loss;
          next.unevenness[to] = row.unevenness[to - shift] + square;
          next.degree[to] = k;
        }
      }
    }
    row = next;
  }
}
