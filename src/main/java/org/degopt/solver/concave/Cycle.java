package org.degopt.solver.concave;

import java.util.ArrayList;
import java.util.List;

/** The outermost blossoms that are about to become one, and how they are linked. */
@SuppressWarnings("ArrayRecordComponent")
record Cycle(Blossom[] children, int[] links, int[] tails) {
  /** Returns the cycle of one vertex whose step of 2 has become tight. */
  static Cycle at(Factor factor, int v) {
    Blossom vertex = factor.node(v);
    return new Cycle(
        new Blossom[] {vertex}, new int[] {factor.loop(v, -vertex.label)}, new int[] {v});
  }

  /** Returns the cycle that an edge closes in a tree: down to u, and from v back up. */
  static Cycle through(Factor factor, int e, int u, int v) {
    Blossom stem = commonAncestor(factor, factor.nesting.top(u), factor.nesting.top(v));
    int down = 0;
    int length = 1;
    for (Blossom at = factor.nesting.top(u); !at.equals(stem); at = factor.above(at)) {
      down++;
    }
    for (Blossom at = factor.nesting.top(v); !at.equals(stem); at = factor.above(at)) {
      length++;
    }
    length += down;
    Blossom[] children = new Blossom[length];
    int[] links = new int[length];
    int[] tails = new int[length];
    children[0] = stem;
    links[down] = e;
    tails[down] = u;
    Blossom at = factor.nesting.top(u);
    for (int i = down; i > 0; i--, at = factor.above(at)) {
      children[i] = at;
      links[i - 1] = at.entry;
      tails[i - 1] = factor.graph.opposite(at.entry, at.entryEnd);
    }
    at = factor.nesting.top(v);
    for (int i = down + 1; i < length; i++, at = factor.above(at)) {
      children[i] = at;
      links[i] = at.entry;
      tails[i] = at.entryEnd;
    }
    return new Cycle(children, links, tails);
  }

  /** Climbs from both in turn, so that the cost is that of the cycle. */
  private static Blossom commonAncestor(Factor factor, Blossom one, Blossom other) {
    List<Blossom> marked = new ArrayList<>();
    Blossom at = one;
    Blossom waiting = other;
    while (at == null || !at.marked) {
      if (at != null) {
        at.marked = true;
        marked.add(at);
      }
      Blossom next = at == null || at.entry < 0 ? null : factor.above(at);
      at = waiting;
      waiting = next;
    }
    marked.forEach(blossom -> blossom.marked = false);
    return at;
  }
}
