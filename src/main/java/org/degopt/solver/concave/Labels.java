package org.degopt.solver.concave;

import java.util.Arrays;

/**
 * The nodes that one search of a {@link Flow} has reached, and how. Labels are numbered from 0 as
 * they are given, so that a search stays within the same few cache lines wherever its nodes lie.
 */
final class Labels {
  static final int NONE = -1;

  /** 1 if the node passes the need on by adding an arc, and -1 if by dropping one. */
  final byte[] sign;

  final long[] distance;

  /** The label from which it was reached, and by which arc of that one's node. */
  final int[] parent;

  final int[] arc;

  /** How many of the node's arcs are yet to be scanned. */
  final int[] unscanned;

  private final int[] node;
  private final int[] byNode;
  private int count;

  Labels(int nodes) {
    sign = new byte[nodes];
    distance = new long[nodes];
    parent = new int[nodes];
    arc = new int[nodes];
    unscanned = new int[nodes];
    node = new int[nodes];
    byNode = new int[nodes];
    Arrays.fill(byNode, NONE);
  }

  int count() {
    return count;
  }

  int node(int label) {
    return node[label];
  }

  /** Returns the label of a node, or {@link #NONE}. */
  int of(int x) {
    return byNode[x];
  }

  /** Returns the label of a node, which is new if it had none. */
  int give(int x) {
    if (byNode[x] == NONE) {
      node[count] = x;
      byNode[x] = count++;
    }
    return byNode[x];
  }

  void clear() {
    while (count > 0) {
      byNode[node[--count]] = NONE;
    }
  }
}
