package org.degopt.verify;

import static org.degopt.verify.ProofException.require;
import static org.degopt.verify.ProofException.requireIndex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.degopt.graph.Graph;
import org.degopt.proof.Proof;
import org.jspecify.annotations.Nullable;

/**
 * Decides edges by steps that keep the optimum, and adds the bounds of the components that remain.
 *
 * <p>An edge may be dropped if any solution that has it does as well without, and taken likewise.
 */
final class ReduceRule {
  private static final String RULE = "reduce";

  private final Graph graph;
  private final Edges edges;
  private final Work work;
  private final Row[] rows;
  private final boolean[] decided;

  /** For each vertex, its undecided edges, and the taken ones by which its row is shifted. */
  private final int[] degree;

  private final int[] shift;

  /**
   * For each vertex, at most what it gains by one edge fewer and by one more; null for plus
   * infinity. Deciding an edge only raises the true values, so these are renewed only at need.
   */
  private final @Nullable Score[] down;

  private final @Nullable Score[] up;
  private Score constant;

  private ReduceRule(Problem problem, Work work) {
    this.work = work;
    edges = problem.edges();
    graph = edges.graph(work);
    rows = problem.rows().clone();
    constant = problem.constant();
    decided = new boolean[graph.size()];
    degree = new int[rows.length];
    Arrays.setAll(degree, graph::degree);
    shift = new int[rows.length];
    down = new Score[rows.length];
    Arrays.fill(down, Score.NONE);
    up = down.clone();
  }

  /** Returns a bound on the solutions that lose less than the limit. */
  static Score bound(Problem problem, Proof.Reduce reduce, Checker checker) {
    ReduceRule rule = new ReduceRule(problem, checker.work);
    checker.work.earn(reduce.steps().size());
    rule.force(reduce.limit());
    for (Proof.Step step : reduce.steps()) {
      switch (step.move()) {
        case TAKE -> rule.dominate(step.subject(), true);
        case DROP -> rule.dominate(step.subject(), false);
        case FOLD -> rule.fold(step.subject());
      }
    }
    return rule.split(reduce.parts(), checker);
  }

  private Score at(int v, int k) {
    return rows[v].at(shift[v] + k);
  }

  /** Returns a number above which vertex v allows no degree. */
  private int highest(int v) {
    return Math.min(degree[v], rows[v].highest - shift[v]);
  }

  private void force(long limit) {
    for (int v = 0; limit > 0 && v < rows.length; v++) {
      Row row = rows[v];
      Score tooLow = row.best.minus(Score.of(limit));
      rows[v] = Row.tabulate(row.highest, k -> tooLow.isBelow(row.at(k)) ? row.at(k) : Score.NONE);
    }
    for (int e = 0; e < graph.size(); e++) {
      long weight = edges.weight(e).clamped();
      if (edges.state(e) != Edges.OPEN) {
        decide(e, edges.state(e) == Edges.IN);
      } else if (limit > 0 && (weight >= limit || weight <= -limit)) {
        decide(e, weight >= limit);
      }
    }
  }

  private void decide(int e, boolean taken) {
    decided[e] = true;
    degree[graph.tail(e)]--;
    degree[graph.head(e)]--;
    if (taken) {
      shift[graph.tail(e)]++;
      shift[graph.head(e)]++;
      constant = constant.plus(edges.weight(e));
    }
  }

  private void dominate(int e, boolean take) {
    requireIndex(e, graph.size(), RULE, "edge");
    require(!decided[e], RULE, "a step decides an edge that is decided");
    @Nullable Score[] gains = take ? up : down;
    int lesser = degree[graph.tail(e)] < degree[graph.head(e)] ? graph.tail(e) : graph.head(e);
    int greater = graph.opposite(e, lesser);
    if (!isSafe(e, take, gains)) {
      gains[lesser] = leastGain(lesser, take);
    }
    if (!isSafe(e, take, gains)) {
      gains[greater] = leastGain(greater, take);
    }
    if (!isSafe(e, take, gains)) {
      throw new ProofException(
          RULE, "to %s edge %s may lose value".formatted(take ? "take" : "drop", e));
    }
    decide(e, take);
  }

  private boolean isSafe(int e, boolean take, @Nullable Score[] gains) {
    Score one = gains[graph.tail(e)];
    Score other = gains[graph.head(e)];
    return one == null
        || other == null
        || !one.plus(other).isBelow(edges.weight(e).times(take ? -1 : 1));
  }

  /** Returns the least that vertex v gains by one edge more or fewer; null if it never can move. */
  private @Nullable Score leastGain(int v, boolean more) {
    int last = more ? Math.min(highest(v), degree[v] - 1) : highest(v);
    work.spend(Math.max(0, last));
    Score least = null;
    for (int k = more ? 0 : 1; k <= last; k++) {
      if (!at(v, k).isNone()) {
        Score gain = at(v, more ? k + 1 : k - 1).minus(at(v, k));
        least = least == null || gain.isBelow(least) ? gain : least;
      }
    }
    return least;
  }

  private void fold(int v) {
    requireIndex(v, graph.order(), RULE, "vertex");
    int highest = Math.max(-1, highest(v));
    List<Score> gains = new ArrayList<>();
    for (int i = 0; i < graph.degree(v); i++) {
      int e = graph.edgeAt(v, i);
      int u = graph.neighbour(v, i);
      if (!decided[e] && degree[u] == 1 && !at(u, 0).isNone() && !at(u, 1).isNone()) {
        gains.add(edges.weight(e).plus(at(u, 1)).minus(at(u, 0)));
        decide(e, false);
      }
    }
    gains.sort(Comparator.reverseOrder());
    Score[] folded = new Score[Math.min(highest, degree[v]) + 1];
    work.spend(graph.degree(v) + folded.length * (Math.min(gains.size(), highest) + 1L));
    for (int k = 0; k < folded.length; k++) {
      folded[k] = at(v, k);
      Score gained = Score.ZERO;
      for (int j = 1; j <= gains.size() && k + j <= highest; j++) {
        gained = gained.plus(gains.get(j - 1));
        folded[k] = folded[k].max(at(v, k + j).plus(gained));
      }
    }
    rows[v] = Row.of(folded);
    shift[v] = 0;
    down[v] = Score.NONE;
    up[v] = Score.NONE;
  }

  private Score split(List<Proof> proofs, Checker checker) {
    List<Part> parts = new ArrayList<>();
    Part[] partOf = new Part[rows.length];
    int[] number = new int[rows.length];
    int[] stack = new int[rows.length];
    Score sum = constant;
    for (int v = 0; v < rows.length; v++) {
      int vertex = v;
      Row row = Row.tabulate(Math.max(-1, highest(v)), k -> at(vertex, k));
      if (row.best.isNone()) {
        return Score.NONE;
      } else if (degree[v] == 0) {
        sum = sum.plus(row.best);
        continue;
      } else if (partOf[v] == null) {
        partOf[v] = new Part();
        parts.add(partOf[v]);
        spread(v, partOf, stack);
      }
      number[v] = partOf[v].addVertex(row);
    }
    for (int e = 0; e < graph.size(); e++) {
      if (!decided[e]) {
        int u = graph.tail(e);
        partOf[u].addEdge(number[u], number[graph.head(e)], edges.weight(e), Edges.OPEN);
      }
    }
    require(proofs.size() <= parts.size(), RULE, "there are more parts than components");
    for (int i = 0; i < parts.size(); i++) {
      Proof proof = i < proofs.size() ? proofs.get(i) : Proof.CEILING;
      sum = sum.plus(checker.bound(parts.get(i).problem(), proof));
    }
    return sum;
  }

  /** Puts all that the undecided edges join to a vertex in its part. */
  private void spread(int start, Part[] partOf, int[] stack) {
    stack[0] = start;
    for (int size = 1; size > 0; ) {
      int v = stack[--size];
      for (int i = 0; i < graph.degree(v); i++) {
        int u = graph.neighbour(v, i);
        if (!decided[graph.edgeAt(v, i)] && partOf[u] == null) {
          partOf[u] = partOf[start];
          stack[size++] = u;
        }
      }
    }
  }
}
