package org.degopt.solver.concave;

import static java.util.Objects.requireNonNull;

import org.degopt.solver.IntList;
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

  /** The label of a cycle that a tree entered by its base, or a vertex that must add an edge. */
  static final int RISING = 1;

  /** The label of a cycle that a tree must leave by its base, or a vertex that must drop one. */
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

  /** Its vertices, as a stretch of a list that {@link Nesting} keeps, and one that names them. */
  final int head;

  final int tail;
  final int size;
  final int leader;

  /** The rate at which the dual changes while it is in a tree. */
  int label;

  @Nullable Tree tree;

  /** The edge by which the tree came, or {@code ~v} at its root v; and its end in here. */
  int entry;

  int entryEnd;

  /** Edges whose slack would fall but for this blossom's label. */
  @Nullable IntList heldOff;

  boolean marked;
  boolean dissolved;
  private long dualAtZero;

  Blossom(int vertex, long price) {
    children = NO_CHILDREN;
    links = NO_LINKS;
    tails = NO_LINKS;
    base = ~vertex;
    head = vertex;
    tail = vertex;
    leader = vertex;
    size = 1;
    dualAtZero = price;
  }

  /** Closes a cycle of outermost blossoms, in the place in a tree that its first one had. */
  Blossom(Cycle cycle, long now) {
    children = cycle.children();
    links = cycle.links();
    tails = cycle.tails();
    base = children[0].entry;
    entry = base;
    entryEnd = children[0].entryEnd;
    Blossom largest = children[0];
    int total = 0;
    for (int i = 0; i < children.length; i++) {
      children[i].relabel(FREE, now);
      children[i].parent = this;
      children[i].position = i;

      largest = children[i].size > largest.size ? children[i] : largest;
      total += children[i].size;
    }
    head = children[0].head;
    tail = children[children.length - 1].tail;
    size = total;
    leader = largest.leader;
  }

  boolean isVertex() {
    return children.length == 0;
  }

  /** Returns the tree of a blossom that has a label. */
  Tree tree() {
    return requireNonNull(tree);
  }

  long dual(long now) {
    return dualAtZero + label * now;
  }

  void relabel(int to, long now) {
    dualAtZero += (label - to) * now;
    label = to;
  }

  boolean isOutermost() {
    return parent == null && !dissolved;
  }
}
