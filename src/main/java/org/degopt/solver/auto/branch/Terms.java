package org.degopt.solver.auto.branch;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Ranking;

/**
 * An instance as a proof sees it. The function of a ranking's middle position joins the table of
 * each of its vertices, and the positions keep their residuals against it. Each table is lowered to
 * a maximum of 0, so that large scores with small differences stay small.
 */
final class Terms {
  /** The end that an edge is tied to, if there is none. */
  static final int LOOSE = -1;

  private final Instance instance;
  private final int[][] degrees;
  private final long[][] scores;
  private final int[] tiedTo;
  private final long choices;
  private long constant;

  /** Throws {@link ArithmeticException} if the sums do not fit a long. */
  Terms(Instance instance) {
    this.instance = instance;
    degrees = new int[instance.host().order()][];
    scores = new long[degrees.length][];
    for (int v = 0; v < degrees.length; v++) {
      degrees[v] = instance.function(v).allowed();
      scores[v] = Arrays.stream(degrees[v]).mapToLong(instance.function(v)::at).toArray();
    }
    for (Ranking ranking : instance.rankings()) {
      DegreeFunction middle = middle(ranking);
      for (int v : ranking.vertices()) {
        Arrays.setAll(scores[v], i -> Math.addExact(scores[v][i], middle.at(degrees[v][i])));
      }
      for (int r = 1; r + 1 < ranking.functions().size(); r++) {
        long[] residuals = residuals(ranking, r, 0, ranking.maxDegree());
        constant = Math.addExact(constant, Arrays.stream(residuals).max().orElseThrow());
      }
    }
    for (long[] table : scores) {
      long most = Arrays.stream(table).max().orElse(0);
      Arrays.setAll(table, i -> Math.subtractExact(table[i], most));
      constant = Math.addExact(constant, most);
    }
    tiedTo = new int[graph().size()];
    Arrays.fill(tiedTo, LOOSE);
    IntStream.range(0, degrees.length).forEach(this::tie);
    choices =
        Arrays.stream(tiedTo).filter(v -> v == LOOSE).count()
            + IntStream.range(0, degrees.length).filter(this::ties).count();
  }

  private void tie(int v) {
    int[] edges = IntStream.range(0, graph().degree(v)).map(i -> graph().edgeAt(v, i)).toArray();
    if (Arrays.equals(degrees[v], new int[] {0, edges.length})
        && Arrays.stream(edges).allMatch(e -> tiedTo[e] == LOOSE)) {
      Arrays.stream(edges).forEach(e -> tiedTo[e] = v);
    }
  }

  /**
   * Returns the end that an edge goes with, or {@link #LOOSE}. Such a vertex, like every hyperedge,
   * takes all of its edges or none, and no two of them are adjacent.
   */
  int tiedTo(int e) {
    return tiedTo[e];
  }

  /** Returns how many edges there are to choose, where those that go with a vertex count once. */
  long choices() {
    return choices;
  }

  /**
   * Returns whether most edges go with a hyperedge. Then taking one rules out many others, and
   * parity cuts are dense rows that gain little.
   */
  boolean isCovering() {
    return 2 * choices < graph().size();
  }

  /** Returns whether the edges of a vertex go with it. */
  boolean ties(int v) {
    return graph().degree(v) > 0 && tiedTo[graph().edgeAt(v, 0)] == v;
  }

  Instance instance() {
    return instance;
  }

  Graph graph() {
    return instance.host().graph();
  }

  /** Returns the degrees that a vertex allows, ascending. */
  int[] degrees(int v) {
    return degrees[v];
  }

  /** Returns the score of each of {@link #degrees}. */
  long[] scores(int v) {
    return scores[v];
  }

  /** Returns what the tables were lowered by, and the most that the inner positions can add. */
  long constant() {
    return constant;
  }

  /** Returns what a position scores beyond the middle one, at the degrees from low to high. */
  static long[] residuals(Ranking ranking, int position, int low, int high) {
    DegreeFunction own = ranking.functions().get(position);
    long[] residuals = new long[Math.max(0, high - low + 1)];
    Arrays.setAll(residuals, i -> own.at(low + i) - middle(ranking).at(low + i));
    return residuals;
  }

  private static DegreeFunction middle(Ranking ranking) {
    return ranking.functions().get(ranking.functions().size() / 2);
  }
}
