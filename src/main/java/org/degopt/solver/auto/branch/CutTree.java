package org.degopt.solver.auto.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.degopt.problem.Search;
import org.degopt.solver.IntList;

/**
 * The cuts of capacity below 1 in a Gomory–Hu tree, by Gusfield's method. A flow stops once it
 * reaches 1, so most stay near their source. JGraphT's tree pays for the whole graph in each flow,
 * and cannot be interrupted.
 */
final class CutTree {
  private static final double ENOUGH = 1 - 1e-3;

  private final IntList[] arcsAt;
  private final IntList heads = new IntList();
  private final double[] capacity;
  private final double[] flow;
  private final IntList used = new IntList();
  private final IntList reached = new IntList();
  private final int[] arrival;
  private final boolean[] isReached;

  CutTree(int nodes, int mostEdges) {
    arcsAt = new IntList[nodes];
    Arrays.setAll(arcsAt, v -> new IntList());
    capacity = new double[2 * mostEdges];
    flow = new double[2 * mostEdges];
    arrival = new int[nodes];
    isReached = new boolean[nodes];
  }

  void connect(int u, int v, double width) {
    addArc(u, v, width);
    addArc(v, u, width);
  }

  /** Returns the side without node 0 of each light cut. */
  List<int[]> lightCuts(Search search) {
    int[] parent = new int[arcsAt.length];
    boolean[] light = new boolean[arcsAt.length];
    for (int s = 1; s < parent.length && !search.isOver(); s++) {
      int t = parent[s];
      light[s] = isLight(s, t);
      if (light[s]) {
        for (int i = 1; i < reached.size(); i++) {
          int v = reached.get(i);
          parent[v] = v != 0 && parent[v] == t ? s : parent[v];
        }
        if (t != 0 && isReached[parent[t]]) {
          parent[s] = parent[t];
          parent[t] = s;
          light[s] = light[t];
          light[t] = true;
        }
      }
    }
    IntList[] below = new IntList[parent.length];
    Arrays.setAll(below, v -> new IntList());
    for (int v = 1; v < parent.length; v++) {
      for (int above = v; above != 0; above = parent[above]) {
        if (light[above]) {
          below[above].add(v);
        }
      }
    }
    List<int[]> sides = new ArrayList<>();
    Arrays.stream(below).filter(side -> !side.isEmpty()).forEach(side -> sides.add(side.toArray()));
    return sides;
  }

  /** Returns whether a light cut parts two nodes. If so, the nodes reached are its side of s. */
  private boolean isLight(int s, int t) {
    while (!used.isEmpty()) {
      int arc = used.removeLast();
      flow[arc] = 0;
      flow[arc ^ 1] = 0;
    }
    for (double total = 0; total < ENOUGH; ) {
      if (!findPath(s, t)) {
        return true;
      }
      double amount = 1;
      for (int v = t; v != s; v = heads.get(arrival[v] ^ 1)) {
        amount = Math.min(amount, capacity[arrival[v]] - flow[arrival[v]]);
      }
      for (int v = t; v != s; v = heads.get(arrival[v] ^ 1)) {
        flow[arrival[v]] += amount;
        flow[arrival[v] ^ 1] -= amount;
        used.add(arrival[v]);
      }
      total += amount;
    }
    return false;
  }

  private boolean findPath(int s, int t) {
    while (!reached.isEmpty()) {
      isReached[reached.removeLast()] = false;
    }
    reached.add(s);
    isReached[s] = true;
    for (int i = 0; i < reached.size() && !isReached[t]; i++) {
      IntList arcs = arcsAt[reached.get(i)];
      for (int j = 0; j < arcs.size(); j++) {
        int arc = arcs.get(j);
        int v = heads.get(arc);
        if (!isReached[v] && capacity[arc] - flow[arc] > Point.TOLERANCE) {
          isReached[v] = true;
          arrival[v] = arc;
          reached.add(v);
        }
      }
    }
    return isReached[t];
  }

  private void addArc(int from, int to, double width) {
    capacity[heads.size()] = width;
    arcsAt[from].add(heads.size());
    heads.add(to);
  }
}
