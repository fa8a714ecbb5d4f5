package org.degopt.solver.concave;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A vertex, or a cycle of smaller blossoms in which every vertex can gain or lose an edge by a flip
 * along the cycle. One of its edges to the outside, or else one of its vertices, is its base.
 *
 * <p>The dual of a vertex is its price. That of a cycle is the multiplier of a parity cut: a
 * subgraph that differs from the present one at the base also differs at another edge that leaves
 * the blossom, or in the parity of another of its vertices.
 */
final class Blossom {
  static final int FREE = 0;

  /** The label of a cycle that a search entered by its base, or a vertex that must add an edge. */
  static final int RISING = 1;

  /** The label of a cycle that a search must leave by its base, or a vertex that must drop one. */
  static final int FALLING = -1;

  private static final Blossom[] NO_CHILDREN = {};
  private static final int[] NO_LINKS = {};

  final Blossom[] children;

  /** The edge from each child to the next, or {@code ~v} for a step of 2 at the only child v. */
  final int[] links;

  /** The end of each link that lies in the child that it starts from. */
  final int[] tails;

  /** An edge, or {@code ~v} for the vertex v. The base of a single vertex is itself. */
  int base;

  /** The child that holds the base. */
  int first;

  @Nullable Blossom parent;
  int position;

  /** The rate at which the dual changes during a search. */
  int label;

  /** The edge by which the search came, or {@code ~v} at its root v; and its end in here. */
  int entry;

  int entryEnd;
  boolean marked;

  private long dualAtZero;
  private boolean dissolved;

  /** An ancestor, and the duals of the cycles from this one up to just below it. */
  private @Nullable Blossom shortcut;

  private long dualsBelowShortcut;

  Blossom(int vertex, long price) {
    children = NO_CHILDREN;
    links = NO_LINKS;
    tails = NO_LINKS;
    base = ~vertex;
    dualAtZero = price;
  }

  /** Closes a cycle of outermost blossoms, in the place in the search that its first one had. */
  Blossom(Blossom[] children, int[] links, int[] tails, long now) {
    this.children = children;
    this.links = links;
    this.tails = tails;
    base = children[0].entry;
    entry = base;
    entryEnd = children[0].entryEnd;
    for (int i = 0; i < children.length; i++) {
      children[i].relabel(FREE, now);
      children[i].parent = this;
      children[i].position = i;
    }
  }

  boolean isVertex() {
    return children.length == 0;
  }

  int vertex() {
    return ~base;
  }

  long dual(long now) {
    return dualAtZero + label * now;
  }

  void relabel(int to, long now) {
    dualAtZero += (label - to) * now;
    label = to;
  }

  /** Returns the outermost blossom around this one, and shortens the way there. */
  Blossom top() {
    if (parent == null) {
      return this;
    }
    Blossom top = this;
    long total = 0;
    while (top.parent != null) {
      if (top.shortcut == null || top.shortcut.dissolved) {
        top.shortcut = top.parent;
        top.dualsBelowShortcut = top.isVertex() ? 0 : top.dualAtZero;
      }
      total += top.dualsBelowShortcut;
      top = top.shortcut;
    }
    for (Blossom at = this; at.parent != null; ) {
      Blossom next = requireNonNull(at.shortcut);
      long passed = at.dualsBelowShortcut;
      at.shortcut = top;
      at.dualsBelowShortcut = total;
      total -= passed;
      at = next;
    }
    return top;
  }

  /** Returns the duals of all the cycles around this vertex, given what {@link #top} just gave. */
  long dualsAround(Blossom top, long now) {
    return parent == null ? 0 : dualsBelowShortcut + top.dual(now);
  }

  /** Makes the children of an outermost cycle outermost. */
  void dissolve() {
    dissolved = true;
    label = FREE;
    for (Blossom child : children) {
      child.parent = null;
    }
  }

  boolean isOutermost() {
    return parent == null && !dissolved;
  }
}
