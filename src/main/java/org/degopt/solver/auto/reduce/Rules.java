package org.degopt.solver.auto.reduce;

import java.util.OptionalInt;
import org.degopt.graph.Graph;
import org.degopt.problem.Instance;
import org.degopt.solver.IntList;
import org.degopt.solver.MinHeap;

/**
 * Applies rules that keep an optimal solution, until none applies. The first is propagation, and
 * the others are dominance.
 *
 * <ul>
 *   <li>A vertex that allows only none or only all of its open edges decides them.
 *   <li>An edge is taken if adding it can never lower the score, whatever the degrees of its ends;
 *       and it is dropped if removing it never can.
 *   <li>Leaves fold into their neighbour's function, which takes the best of them first.
 * </ul>
 */
final class Rules {
  private static final long NEVER = Long.MIN_VALUE / 4;

  /** Keeps the time linear where a cascade would visit a hub again and again. */
  private static final int WORK_PER_EDGE = 200;

  private final Remainder rest;
  private final Instance instance;
  private final Graph graph;
  private final boolean dominance;
  private final long[] leastGainUp;
  private final long[] leastGainDown;
  private final boolean[] queued;
  private final MinHeap bestFirst = new MinHeap();
  private IntList queue = new IntList();
  private long work;
  private int stuck = -1;

  private Rules(Remainder rest, boolean dominance) {
    this.rest = rest;
    this.dominance = dominance;
    instance = rest.instance;
    graph = rest.graph;
    leastGainUp = new long[graph.order()];
    leastGainDown = new long[graph.order()];
    queued = new boolean[graph.order()];
  }

  /**
   * Applies the first rule alone. Returns a vertex that is left with no degree, if there is one.
   */
  static OptionalInt propagate(Remainder rest) {
    return new Rules(rest, false).run();
  }

  /** Applies all the rules. Returns a vertex that is left with no degree, if there is one. */
  static OptionalInt applyAll(Remainder rest) {
    return new Rules(rest, true).run();
  }

  private OptionalInt run() {
    for (int v = 0; v < graph.order(); v++) {
      if (rest.allowsNothingBut(v, 0) || rest.allowsNothingBut(v, rest.degree(v))) {
        enqueue(v);
      }
    }
    if (dominance) {
      sweep();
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
    return stuck < 0 ? OptionalInt.empty() : OptionalInt.of(stuck);
  }

  /**
   * Tries each edge once, and leaves to the queue only the vertices at which there is more to do.
   * In their own order the edges of a large host miss the cache far less than vertex by vertex.
   */
  private void sweep() {
    for (int v = 0; v < graph.order(); v++) {
      measure(v);
    }
    for (int e = 0; e < graph.size(); e++) {
      if (rest.isOpen(e)) {
        int leafIfAny = rest.degree(graph.head(e)) == 1 ? graph.head(e) : graph.tail(e);
        examine(e, leafIfAny, graph.opposite(e, leafIfAny));
      }
    }
  }

  private void visit(int v) {
    work -= graph.degree(v);
    if (work < 0 && rest.degree(v) > 2) {
      return;
    }
    if (dominance && rest.degree(v) > 0) {
      foldLeaves(v);
      measure(v);
    }
    boolean none = rest.allowsNothingBut(v, 0);
    if (none && !rest.allows(v, 0)) {
      stuck = v;
      return;
    }
    boolean forced = none || rest.allowsNothingBut(v, rest.degree(v));
    for (int i = 0; (forced || dominance) && i < graph.degree(v) && rest.degree(v) > 0; i++) {
      int e = graph.edgeAt(v, i);
      if (rest.isOpen(e) && forced) {
        decide(e, v, !none);
      } else if (rest.isOpen(e)) {
        examine(e, v, graph.opposite(e, v));
      }
    }
  }

  /** Finds the least that v gains by one more edge and by one fewer, at any allowed degree. */
  private void measure(int v) {
    long up = Long.MAX_VALUE / 4;
    long down = Long.MAX_VALUE / 4;
    for (int k = 0; k <= rest.degree(v); k++) {
      if (rest.allows(v, k)) {
        up = k < rest.degree(v) ? Math.min(up, gain(v, k, k + 1)) : up;
        down = k > 0 ? Math.min(down, gain(v, k, k - 1)) : down;
      }
    }
    leastGainUp[v] = up;
    leastGainDown[v] = down;
  }

  /**
   * Decides an open edge from v to u if that is no loss, or else has u fold v if that is a leaf.
   */
  private void examine(int e, int v, int u) {
    if (isNoLoss(leastGainDown[v], leastGainDown[u], -instance.weight(e))) {
      decide(e, v, false);
    } else if (isNoLoss(leastGainUp[v], leastGainUp[u], instance.weight(e))) {
      decide(e, v, true);
    } else if (rest.degree(v) == 1) {
      enqueue(u);
    }
  }

  private static boolean isNoLoss(long atOneEnd, long atOther, long weight) {
    return atOneEnd != NEVER && atOther != NEVER && atOneEnd + atOther + weight >= 0;
  }

  private void decide(int e, int by, boolean take) {
    rest.decide(e, by, take);
    enqueue(graph.tail(e));
    enqueue(graph.head(e));
  }

  private void foldLeaves(int v) {
    bestFirst.clear();
    int count = 0;
    for (int i = 0; i < graph.degree(v); i++) {
      int e = graph.edgeAt(v, i);
      int u = graph.opposite(e, v);
      if (rest.isOpen(e) && rest.degree(u) == 1 && rest.allows(u, 0) && rest.allows(u, 1)) {
        bestFirst.push(-gain(u, 0, 1) - instance.weight(e), e);
        count++;
      }
    }
    long cost = rest.costToFold(v, count);
    if (count == 0 || (cost > work && count > 2)) {
      return;
    }
    work -= cost;
    int[] leaves = new int[count];
    long[] total = new long[count + 1];
    for (int j = 0; j < count; j++) {
      total[j + 1] = total[j] - bestFirst.minKey();
      leaves[j] = (int) bestFirst.pop();
    }
    rest.fold(v, leaves, total);
  }

  private void enqueue(int v) {
    if (!queued[v]) {
      queued[v] = true;
      queue.add(v);
    }
  }

  private long gain(int v, int from, int to) {
    return rest.allows(v, to) ? rest.score(v, to) - rest.score(v, from) : NEVER;
  }
}
