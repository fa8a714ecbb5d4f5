package org.degopt.solver.auto.improve;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.degopt.graph.Graph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.solver.auto.reduce.Subinstance;
import org.degopt.solver.auto.state.Scoring;

/**
 * A subgraph under local search, with its loss against the ceiling kept up to date. It need not be
 * feasible.
 */
public final class WorkingSubgraph {
  public final Instance instance;
  public final Graph graph;
  private final boolean[] chosen;
  private final int[] degree;

  /** The edges at each vertex, from {@code start}, with the chosen ones first. */
  private final int[] incident;

  private final int[] start;
  private final int[] positionAtTail;
  private final int[] positionAtHead;

  /**
   * By vertex and degree, from {@code start[v] + v}: the loss, interpolated where the degree is
   * forbidden.
   */
  private final long[] lossAt;

  /** Likewise, the distance to an allowed degree. */
  private final int[] violationAt;

  private long loss;
  private long violation;

  public WorkingSubgraph(Instance instance, boolean[] from) {
    this.instance = instance;
    graph = instance.host().graph();
    int n = graph.order();
    chosen = new boolean[graph.size()];
    degree = new int[n];
    incident = new int[2 * graph.size()];
    start = new int[n + 1];
    positionAtTail = new int[graph.size()];
    positionAtHead = new int[graph.size()];
    lossAt = new long[incident.length + n];
    violationAt = new int[incident.length + n];
    for (int v = 0; v < n; v++) {
      start[v + 1] = start[v] + graph.degree(v);
      for (int i = 0; i < graph.degree(v); i++) {
        place(graph.edgeAt(v, i), v, start[v] + i);
      }
      release(v);
    }
    for (int e = 0; e < chosen.length; e++) {
      loss += Scoring.edgeLoss(instance.weight(e), false);
    }
    moveTo(from);
  }

  /** Returns the loss, or {@link Scoring#INFEASIBLE}. */
  public long loss() {
    return violation > 0 ? Scoring.INFEASIBLE : loss;
  }

  /** Returns the loss with forbidden degrees interpolated. */
  public long softLoss() {
    return loss;
  }

  /** Returns the total distance of the degrees from allowed ones. */
  public long violation() {
    return violation;
  }

  public long lossAt(int v) {
    return lossAt[cell(v)];
  }

  public boolean isViolated(int v) {
    return violationAt[cell(v)] > 0;
  }

  /** Returns how far v would be from an allowed degree if its degree changed. */
  public int violationAfter(int v, int change) {
    return violationAt[cell(v) + change];
  }

  public long edgeLoss(int e) {
    return Scoring.edgeLoss(instance.weight(e), chosen[e]);
  }

  public boolean has(int e) {
    return chosen[e];
  }

  public int degree(int v) {
    return degree[v];
  }

  /** Returns the i-th edge at v, where the chosen ones come first. */
  public int edgeAt(int v, int i) {
    return incident[start[v] + i];
  }

  /** Returns what a change of one in v's degree costs, at a charge for each unit of violation. */
  public double cost(int v, int change, double charge) {
    int cell = cell(v);
    return (double) (lossAt[cell + change] - lossAt[cell])
        + charge * (violationAt[cell + change] - violationAt[cell]);
  }

  public boolean[] solution() {
    return chosen.clone();
  }

  public void moveTo(boolean[] solution) {
    for (int e = 0; e < chosen.length; e++) {
      if (chosen[e] != solution[e]) {
        flip(e);
      }
    }
  }

  public void flip(int e) {
    chosen[e] = !chosen[e];
    loss += chosen[e] ? -instance.weight(e) : instance.weight(e);
    flipAt(e, graph.tail(e), positionAtTail[e]);
    flipAt(e, graph.head(e), positionAtHead[e]);
  }

  /** Treats every degree of v but its present one as forbidden, until it is released. */
  public void pin(int v) {
    account(v, -1);
    for (int k = 0; k <= graph.degree(v); k++) {
      lossAt[start[v] + v + k] = lossAt(v);
      violationAt[start[v] + v + k] = Math.abs(k - degree[v]);
    }
    account(v, 1);
  }

  public void release(int v) {
    account(v, -1);
    DegreeFunction f = instance.function(v);
    int below = f.lowest();
    int above = f.lowest();
    for (int k = 0; k <= f.hostDegree(); k++) {
      while (above < f.highest() && (above < k || !f.allows(above))) {
        above++;
      }
      below = f.allows(k) ? k : below;
      long lossBelow = f.max() - f.at(below);
      lossAt[start[v] + v + k] =
          above == below
              ? lossBelow
              : lossBelow + (f.at(below) - f.at(above)) / (above - below) * (k - below);
      violationAt[start[v] + v + k] = Math.min(Math.abs(k - below), Math.abs(above - k));
    }
    account(v, 1);
  }

  /**
   * Returns the piece in which these edges may change, and the other edges at these vertices stay
   * as they are.
   */
  public Subinstance cut(int[] vertices, int[] free, long fine, IntToLongFunction weight) {
    int[] fixed = new int[vertices.length];
    for (int i = 0; i < fixed.length; i++) {
      fixed[i] = degree[vertices[i]];
    }
    for (int e : free) {
      for (int end = 0; end < 2 && chosen[e]; end++) {
        int i = Arrays.binarySearch(vertices, end == 0 ? graph.tail(e) : graph.head(e));
        if (i >= 0) {
          fixed[i]--;
        }
      }
    }
    return new Subinstance(
        graph,
        vertices,
        free,
        (i, k) ->
            instance.function(vertices[i]).allows(fixed[i] + k)
                ? fine * instance.function(vertices[i]).at(fixed[i] + k)
                : DegreeFunction.FORBIDDEN,
        weight);
  }

  private void flipAt(int e, int v, int position) {
    account(v, -1);
    int border = start[v] + (chosen[e] ? degree[v]++ : --degree[v]);
    place(incident[border], v, position);
    place(e, v, border);
    account(v, 1);
  }

  private void account(int v, int sign) {
    loss += sign * lossAt[cell(v)];
    violation += (long) sign * violationAt[cell(v)];
  }

  private void place(int e, int v, int position) {
    incident[position] = e;
    (graph.tail(e) == v ? positionAtTail : positionAtHead)[e] = position;
  }

  private int cell(int v) {
    return start[v] + v + degree[v];
  }
}
