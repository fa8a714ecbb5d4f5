package org.degopt.solver;

import java.util.stream.IntStream;

/** Union-find on the numbers from 0, with each set named by its least member. */
public final class DisjointSets {
  private final int[] parent;

  public DisjointSets(int size) {
    parent = IntStream.range(0, size).toArray();
  }

  public void join(int one, int other) {
    int a = least(one);
    int b = least(other);
    parent[Math.max(a, b)] = Math.min(a, b);
  }

  public int least(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
