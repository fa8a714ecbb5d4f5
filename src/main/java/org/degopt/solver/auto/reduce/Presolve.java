package org.degopt.solver.auto.reduce;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.degopt.graph.Graph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.proof.Proof;
import org.degopt.solver.DisjointSets;
import org.degopt.solver.IntList;
import org.degopt.solver.MinHeap;
import org.degopt.solver.auto.state.Scoring;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks an instance by rules that keep an optimal solution, and splits the rest into components.
 *
 * <ul>
 *   <li>A vertex that allows only none or only all of its open edges decides them.
 *   <li>An edge is taken if adding it can never lower the score, whatever the degrees of its ends;
 *       and it is dropped if removing it never can.
 *   <li>Leaves fold into their neighbour's function, which takes the best of them first.
 * </ul>
 */
public final class Presolve {
  private static final long NEVER = Long.MIN_VALUE / 4;

  /** Keeps the time linear where a cascade would visit a hub again and again. */
  private static final int WORK_PER_EDGE = 200;

  private static final int OPEN = -1;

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

  private final Instance instance;
  private final Graph graph;
  private final DegreeFunction[] function;
  private final int[] shift;
  private final int[] degree;
  private final int[] decidedBy;
  private final long[] leastGainUp;
  private final long[] leastGainDown;
  private final boolean[] queued;
  private final List<Step> steps = new ArrayList<>();
  private final List<Proof.Step> moves = new ArrayList<>();
  private final long limit;
  private final List<Subinstance> parts = new ArrayList<>();
  private IntList queue = new IntList();
  private long offset;
  private long work;
  private int stuck = -1;
  private boolean dominance;

  public Presolve(Instance instance) {
    this(instance, Scoring.INFEASIBLE);
  }

  /** Also rules out each degree and each state of an edge that alone loses as much as a limit. */
  public Presolve(Instance given, long limit) {
    this.limit = limit;
    instance = limit == Scoring.INFEASIBLE ? given : Scoring.withLossBelow(given, limit);
    graph = instance.host().graph();
    int n = graph.order();
    function = new DegreeFunction[n];
    shift = new int[n];
    degree = new int[n];
    leastGainUp = new long[n];
    leastGainDown = new long[n];
    queued = new boolean[n];
    decidedBy = new int[graph.size()];
    Arrays.fill(decidedBy, OPEN);
    for (int v = 0; v < n; v++) {
      function[v] = instance.function(v);
      degree[v] = graph.degree(v);
    }
    for (int e = 0; e < graph.size() && limit != Scoring.INFEASIBLE; e++) {
      if (Math.abs(instance.weight(e)) >= limit) {
        decide(e, graph.tail(e), instance.weight(e) > 0);
      }
    }
    // A checker makes those moves by itself.
    moves.clear();
    // Propagation goes first and alone, so that the cause of a conflict can be traced.
    reduce();
    if (stuck < 0) {
      dominance = true;
      reduce();
    }
    if (stuck < 0) {
      split();
    }
  }

  public boolean isInfeasible() {
    return stuck >= 0;
  }

  /**
   * Returns the vertex that propagation left with no degree and those that forced it there, or
   * none.
   */
  public List<Integer> conflict() {
    if (stuck < 0 || dominance) {
      return List.of();
    }
    SortedSet<Integer> causes = new TreeSet<>(List.of(stuck));
    Deque<Integer> unexplained = new ArrayDeque<>(causes);
    while (!unexplained.isEmpty()) {
      int v = unexplained.remove();
      for (int i = 0; i < graph.degree(v) && instance.function(v).isSatisfiable(); i++) {
        int cause = decidedBy[graph.edgeAt(v, i)];
        if (cause != OPEN && causes.add(cause)) {
          unexplained.add(cause);
        }
      }
    }
    return List.copyOf(causes);
  }

  /** Returns the connected pieces that are left, each with an edge. */
  public List<Subinstance> parts() {
    return parts;
  }

  /** Returns what to add to the parts' scores. */
  public long offset() {
    return offset;
  }

  /** Returns the bound that takes each part at its ceiling. */
  public long ceiling() {
    long ceiling = offset;
    for (Subinstance part : parts) {
      ceiling += part.instance.ceiling();
    }
    return ceiling;
  }

  /** Returns the proof for the instance, given those for its first parts or all of them. */
  public Proof prove(List<Proof> proofs) {
    return new Proof.Reduce(limit == Scoring.INFEASIBLE ? 0 : limit, moves, proofs);
  }

  /** Returns the solution of the instance for a solution of each part. */
  public boolean[] lift(List<boolean[]> solutions) {
    boolean[] chosen = new boolean[graph.size()];
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).paste(solutions.get(i), chosen);
    }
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
    return chosen;
  }

  private void reduce() {
    Arrays.fill(leastGainUp, NEVER);
    Arrays.fill(leastGainDown, NEVER);
    for (int v = 0; v < degree.length; v++) {
      enqueue(v);
    }
    work = (long) WORK_PER_EDGE * (graph.size() + graph.order());
    while (!queue.isEmpty() && stuck < 0) {
      IntList round = queue;
      queue = new IntList();
      for (int i = 0; i < round.size() && stuck < 0; i++) {
        queued[round.get(i)] = false;
        visit(round.get(i));
      }
    }
  }

  private void visit(int v) {
    work -= graph.degree(v);
    if (work < 0 && degree[v] > 2) {
      return;
    }
    if (dominance && degree[v] > 0) {
      foldLeaves(v);
    }
    int low = Integer.MAX_VALUE;
    int high = -1;
    long up = Long.MAX_VALUE / 4;
    long down = Long.MAX_VALUE / 4;
    for (int k = 0; k <= degree[v]; k++) {
      if (score(v, k) != DegreeFunction.FORBIDDEN) {
        low = Math.min(low, k);
        high = k;
        up = k < degree[v] ? Math.min(up, gain(v, k, k + 1)) : up;
        down = k > 0 ? Math.min(down, gain(v, k, k - 1)) : down;
      }
    }
    if (high < 0) {
      stuck = v;
      return;
    }
    leastGainUp[v] = up;
    leastGainDown[v] = down;
    boolean all = low == degree[v];
    if (!dominance && !all && high > 0) {
      return;
    }
    for (int i = 0; i < graph.degree(v) && degree[v] > 0; i++) {
      int e = graph.edgeAt(v, i);
      int u = graph.opposite(e, v);
      if (decidedBy[e] != OPEN) {
        continue;
      }
      if (all || high == 0) {
        decide(e, v, all);
      } else if (dominance && isNoLoss(down, leastGainDown[u], -instance.weight(e))) {
        decide(e, v, false);
      } else if (dominance && isNoLoss(up, leastGainUp[u], instance.weight(e))) {
        decide(e, v, true);
      } else if (dominance && degree[v] == 1) {
        enqueue(u);
      }
    }
  }

  private static boolean isNoLoss(long atOneEnd, long atOther, long weight) {
    return atOneEnd != NEVER && atOther != NEVER && atOneEnd + atOther + weight >= 0;
  }

  private void decide(int e, int by, boolean take) {
    close(e, by);
    moves.add(new Proof.Step(take ? Proof.Move.TAKE : Proof.Move.DROP, e));
    if (take) {
      shift[graph.tail(e)]++;
      shift[graph.head(e)]++;
      offset += instance.weight(e);
      steps.add(new Step(by, new int[] {e}, null));
    }
    enqueue(graph.tail(e));
    enqueue(graph.head(e));
  }

  private void foldLeaves(int v) {
    MinHeap bestFirst = null;
    int count = 0;
    for (int i = 0; i < graph.degree(v); i++) {
      int e = graph.edgeAt(v, i);
      int u = graph.opposite(e, v);
      if (decidedBy[e] == OPEN
          && degree[u] == 1
          && score(u, 0) != DegreeFunction.FORBIDDEN
          && score(u, 1) != DegreeFunction.FORBIDDEN) {
        bestFirst = bestFirst == null ? new MinHeap() : bestFirst;
        bestFirst.push(-gain(u, 0, 1) - instance.weight(e), e);
        count++;
      }
    }
    long cost = (long) count * (Math.min(degree[v] - count, function[v].highest()) + 1);
    if (bestFirst == null || (cost > work && count > 2)) {
      return;
    }
    work -= cost;
    int[] leaves = new int[count];
    long[] total = new long[count + 1];
    for (int j = 0; j < count; j++) {
      total[j + 1] = total[j] - bestFirst.minKey();
      leaves[j] = (int) bestFirst.pop();
      close(leaves[j], v);
    }
    long[] folded = new long[degree[v] + 1];
    int[] taken = new int[degree[v] + 1];
    Arrays.fill(folded, DegreeFunction.FORBIDDEN);
    for (int k = 0; k <= degree[v]; k++) {
      for (int j = 0; j <= count && shift[v] + k + j <= function[v].highest(); j++) {
        if (score(v, k + j) != DegreeFunction.FORBIDDEN && score(v, k + j) + total[j] > folded[k]) {
          folded[k] = score(v, k + j) + total[j];
          taken[k] = j;
        }
      }
    }
    function[v] = DegreeFunction.of(folded);
    shift[v] = 0;
    steps.add(new Step(v, leaves, taken));
    moves.add(new Proof.Step(Proof.Move.FOLD, v));
  }

  /** Goes through the edges in their order, since a search of a large host would miss the cache. */
  private void split() {
    DisjointSets joined = new DisjointSets(degree.length);
    for (int e = 0; e < decidedBy.length; e++) {
      if (decidedBy[e] == OPEN) {
        joined.join(graph.tail(e), graph.head(e));
      }
    }
    List<IntList> vertices = new ArrayList<>();
    List<IntList> edges = new ArrayList<>();
    int[] part = new int[degree.length];
    int[] position = new int[degree.length];
    for (int v = 0; v < degree.length; v++) {
      if (degree[v] == 0) {
        offset += score(v, 0);
        continue;
      }
      int least = joined.least(v);
      part[v] = least == v ? vertices.size() : part[least];
      if (least == v) {
        vertices.add(new IntList());
        edges.add(new IntList());
      }
      position[v] = vertices.get(part[v]).size();
      vertices.get(part[v]).add(v);
    }
    for (int e = 0; e < decidedBy.length; e++) {
      if (decidedBy[e] == OPEN) {
        edges.get(part[graph.tail(e)]).add(e);
      }
    }
    for (int p = 0; p < vertices.size(); p++) {
      int[] members = vertices.get(p).toArray();
      parts.add(
          members.length == graph.order() && edges.get(p).size() == graph.size()
              ? new Subinstance(instance)
              : new Subinstance(
                  graph,
                  members,
                  v -> position[v],
                  edges.get(p).toArray(),
                  (i, k) -> score(members[i], k),
                  instance::weight));
    }
  }

  private void close(int e, int by) {
    decidedBy[e] = by;
    degree[graph.tail(e)]--;
    degree[graph.head(e)]--;
  }

  private void enqueue(int v) {
    if (!queued[v]) {
      queued[v] = true;
      queue.add(v);
    }
  }

  /** Returns the score of v with k of its open edges. */
  private long score(int v, int k) {
    return function[v].at(shift[v] + k);
  }

  private long gain(int v, int from, int to) {
    return score(v, to) == DegreeFunction.FORBIDDEN ? NEVER : score(v, to) - score(v, from);
  }
}
