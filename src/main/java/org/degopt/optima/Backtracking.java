package org.degopt.optima;

import static org.degopt.problem.DegreeFunction.FORBIDDEN;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalLong;
import org.degopt.graph.Graph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Ranking;
import org.degopt.solver.IntList;

/**
 * A depth-first search of a cell, which goes on for as long as it keeps finding ties. Its bound
 * takes every term at the best that it can still reach. It starts at a known tie, so it tries the
 * subgraphs near that one first.
 */
final class Backtracking {
  /** The steps allowed between two finds, which take about as long as a small solve. */
  static final int PATIENCE = 50_000;

  private final Ties ties;
  private final Instance instance;
  private final Graph graph;
  private final BitSet guide;
  private final BitSet chosen;
  private final BitSet open;
  private final int[] order;

  /** The decided edges, and at each depth how far their ends and the order have been searched. */
  private final int[] trail;

  private final int[] endsSeen;
  private final int[] orderSeen;
  private final int[] degree;
  private final int[] undecided;
  private final long[] reach;
  private int size;

  /** The sum of what the vertices and the edges can reach, but for the stuck vertices. */
  private long bound;

  private int stuck;
  private long steps;

  private Backtracking(Ties ties, Cell cell) {
    this.ties = ties;
    instance = ties.instance();
    graph = instance.host().graph();
    guide = cell.first();
    chosen = (BitSet) guide.clone();
    chosen.andNot(cell.open());
    open = (BitSet) cell.open().clone();
    order = breadthFirst(graph, open);
    trail = new int[order.length];
    endsSeen = new int[order.length];
    orderSeen = new int[order.length];
    degree = ties.subgraph(chosen).degrees(graph.order());
    undecided = ties.subgraph(cell.open()).degrees(graph.order());
    size = chosen.cardinality();
    bound =
        chosen.stream().mapToLong(instance::weight).sum()
            + Arrays.stream(order).mapToLong(e -> Math.max(0, instance.weight(e))).sum();
    reach = new long[graph.order()];
    for (int v = 0; v < reach.length; v++) {
      shift(v, 0, 0);
    }
  }

  /** Offers the ties of a cell, and returns whether it came to their end. */
  static boolean exhausts(Ties ties, Cell cell, int patience) {
    return cell.open().cardinality() <= patience / 4 && new Backtracking(ties, cell).run(patience);
  }

  private boolean run(int patience) {
    int depth = 0;
    while (steps++ < patience) {
      if (mayTie(order.length - depth)) {
        if (depth < order.length) {
          int e = next(depth);
          trail[depth++] = e;
          decide(e, guide.get(e), 1);
          continue;
        }
        if (ties.offer(chosen)) {
          steps = 0;
          if (ties.isOver()) {
            return false;
          }
        }
      }
      while (depth > 0 && chosen.get(trail[depth - 1]) != guide.get(trail[depth - 1])) {
        depth--;
        decide(trail[depth], chosen.get(trail[depth]), -1);
      }
      if (depth == 0) {
        return true;
      }
      int last = trail[depth - 1];
      decide(last, guide.get(last), -1);
      decide(last, !guide.get(last), 1);
    }
    return false;
  }

  /** Returns an edge at a vertex that the trail has left no free choice, or else the next one. */
  private int next(int depth) {
    int end = depth == 0 ? 0 : endsSeen[depth - 1];
    int place = depth == 0 ? 0 : orderSeen[depth - 1];
    while (end < 2 * depth && !isTight(end(end))) {
      end++;
    }
    while (!open.get(order[place])) {
      place++;
    }
    endsSeen[depth] = end;
    orderSeen[depth] = place;
    if (end == 2 * depth) {
      return order[place];
    }
    int i = 0;
    while (!open.get(graph.edgeAt(end(end), i))) {
      i++;
    }
    return graph.edgeAt(end(end), i);
  }

  /** Returns the i-th end of the edges on the trail. */
  private int end(int i) {
    return i % 2 == 0 ? graph.tail(trail[i / 2]) : graph.head(trail[i / 2]);
  }

  /** Returns whether a vertex reaches its best only with all of its open edges, or with none. */
  private boolean isTight(int v) {
    DegreeFunction f = instance.function(v);
    int most = degree[v] + undecided[v];
    return undecided[v] > 0
        && (best(f, degree[v] + 1, most) < reach[v] || best(f, degree[v], most - 1) < reach[v]);
  }

  /** Takes or leaves an edge if the sign is 1, and undoes that if it is -1. */
  private void decide(int e, boolean take, int sign) {
    int taken = take ? sign : 0;
    chosen.set(e, taken > 0);
    open.set(e, sign < 0);
    size += taken;
    bound += taken * instance.weight(e) - sign * Math.max(0, instance.weight(e));
    shift(graph.tail(e), taken, sign);
    shift(graph.head(e), taken, sign);
  }

  private void shift(int v, int taken, int decided) {
    account(v, -1);
    degree[v] += taken;
    undecided[v] -= decided;
    reach[v] = best(instance.function(v), degree[v], degree[v] + undecided[v]);
    account(v, 1);
  }

  private void account(int v, int sign) {
    if (reach[v] == FORBIDDEN) {
      stuck += sign;
    } else {
      bound += sign * reach[v];
    }
  }

  private boolean mayTie(int edgesLeft) {
    if (stuck > 0) {
      return false;
    }
    OptionalLong count = instance.edgeCounts().ceiling(size);
    if (count.isEmpty() || count.getAsLong() > size + edgesLeft) {
      return false;
    }
    long total = bound;
    for (Ranking ranking : instance.rankings()) {
      total += best(ranking);
    }
    return total >= ties.best() - ties.slack();
  }

  /** The r-th degree lies between the r-th of the least degrees and the r-th of the greatest. */
  private long best(Ranking ranking) {
    int[] least = new int[ranking.vertices().size()];
    int[] most = new int[least.length];
    for (int i = 0; i < least.length; i++) {
      int v = ranking.vertices().get(i);
      least[i] = degree[v];
      most[i] = degree[v] + undecided[v];
    }
    Arrays.sort(least);
    Arrays.sort(most);
    long sum = 0;
    for (int r = 0; r < least.length; r++) {
      sum += best(ranking.functions().get(r), least[r], most[r]);
    }
    steps += least.length / 4;
    return sum;
  }

  private static long best(DegreeFunction f, int least, int most) {
    long best = FORBIDDEN;
    for (int d = Math.min(most, f.highest()); d >= least && best < f.max(); d--) {
      best = Math.max(best, f.at(d));
    }
    return best;
  }

  /** Orders some edges so that those of a vertex are decided close together. */
  private static int[] breadthFirst(Graph graph, BitSet edges) {
    BitSet left = (BitSet) edges.clone();
    BitSet reached = new BitSet();
    IntList queue = new IntList();
    IntList order = new IntList();
    int next = 0;
    for (int root = left.nextSetBit(0); root >= 0; root = left.nextSetBit(root)) {
      reached.set(graph.tail(root));
      queue.add(graph.tail(root));
      while (next < queue.size()) {
        int v = queue.get(next++);
        for (int i = 0; i < graph.degree(v); i++) {
          if (left.get(graph.edgeAt(v, i))) {
            left.clear(graph.edgeAt(v, i));
            order.add(graph.edgeAt(v, i));
            if (!reached.get(graph.neighbour(v, i))) {
              reached.set(graph.neighbour(v, i));
              queue.add(graph.neighbour(v, i));
            }
          }
        }
      }
    }
    return order.toArray();
  }
}
