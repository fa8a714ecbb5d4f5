package org.degopt.solver.concave;

import java.util.stream.IntStream;

/**
 * Knows, in constant time, the outermost blossom around each vertex and the duals of the cycles
 * around it. The vertices of a cycle share the leader of its largest child, so closing or opening
 * it touches only those of the smaller ones.
 */
final class Nesting {
  private final int[] leader;
  private final int[] next;
  private final Blossom[] outermost;

  /** The duals of the inner cycles around a vertex are its own part plus that of its leader. */
  private final long[] own;

  private final long[] shared;

  Nesting(Blossom[] vertices) {
    outermost = vertices.clone();
    leader = IntStream.range(0, vertices.length).toArray();
    next = new int[vertices.length];
    own = new long[vertices.length];
    shared = new long[vertices.length];
  }

  Blossom top(int v) {
    return outermost[leader[v]];
  }

  /** Returns the vertex after v in the blossoms that hold it, where v is not their tail. */
  int after(int v) {
    return next[v];
  }

  long dualsAround(int v, long now) {
    Blossom top = top(v);
    return top.isVertex() ? 0 : own[v] + shared[leader[v]] + top.dual(now);
  }

  /** Takes note of a cycle that was just closed. */
  void close(Blossom cycle) {
    Blossom[] children = cycle.children;
    for (int i = 0; i < children.length; i++) {
      shared[children[i].leader] += multiplier(children[i]);
      if (i > 0) {
        next[children[i - 1].tail] = children[i].head;
      }
    }
    for (Blossom child : children) {
      lead(child, child.leader, cycle.leader);
    }
    outermost[cycle.leader] = cycle;
  }

  /** Makes the children of an outermost cycle, whose dual is 0, outermost. */
  void open(Blossom cycle) {
    cycle.dissolved = true;
    for (Blossom child : cycle.children) {
      lead(child, cycle.leader, child.leader);
    }
    for (Blossom child : cycle.children) {
      child.parent = null;
      shared[child.leader] -= multiplier(child);
      outermost[child.leader] = child;
    }
  }

  private void lead(Blossom blossom, int from, int to) {
    for (int i = 0, v = blossom.head; i < blossom.size && from != to; i++, v = next[v]) {
      leader[v] = to;
      own[v] += shared[from] - shared[to];
    }
  }

  /** A blossom that is not in a tree has the same dual at all times. */
  private static long multiplier(Blossom blossom) {
    return blossom.isVertex() ? 0 : blossom.dual(0);
  }
}
