package org.degopt.solver.concave;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * One node of the gadget, or an odd cycle of smaller blossoms, with its state in Edmonds's search.
 *
 * <p>A node's dual value is minus the sum of the {@code dual} of every blossom around it, itself
 * included. Only outermost blossoms change theirs, so the sums can be kept in shortcuts, as in
 * union-find. Blossoms dissolve from the outside in, so a shortcut holds while its target lives.
 */
final class Blossom {
  static final int OUTER = 1;
  static final int FREE = 0;
  static final int INNER = -1;

  private static final Blossom[] NO_CHILDREN = {};
  private static final int[] NO_LINKS = {};

  /**
   * The cycle, from the child with the base. Link i is the nodes at 2i and 2i+1, in children i and
   * i+1; the odd links are matched.
   */
  Blossom[] children = NO_CHILDREN;

  int[] links = NO_LINKS;
  @Nullable Blossom parent;

  /** The one node that is not matched inside. */
  int base;

  /** The rate at which the dual grows with time. */
  int label = FREE;

  /** For an inner blossom, the arc that the tree enters by. */
  int from;

  int entry;
  boolean marked;

  /** The dual at time 0, had it always grown at its present rate. */
  private long dual;

  private boolean dissolved;
  private @Nullable Blossom shortcut;
  private long dualsToShortcut;
  private @Nullable Blossom childWithNode;
  private int cachedNode = -1;

  Blossom(int node, long initialDual) {
    base = node;
    dual = -initialDual;
  }

  Blossom(Blossom[] children, int[] links, long now) {
    this.children = children;
    this.links = links;
    base = children[0].base;
    for (Blossom child : children) {
      child.relabel(FREE, now);
      child.parent = this;
    }
  }

  boolean isNode() {
    return children.length == 0;
  }

  long dual(long now) {
    return dual + label * now;
  }

  void relabel(int newLabel, long now) {
    dual += (label - newLabel) * now;
    label = newLabel;
  }

  /** Returns the outermost blossom around this one, and points the shortcuts on the way at it. */
  Blossom outermost() {
    Blossom top = this;
    long sum = 0;
    while (top.parent != null) {
      Blossom next = top.shortcut;
      if (next == null || next.dissolved) {
        next = top.parent;
        top.shortcut = next;
        top.dualsToShortcut = top.dual;
      }
      sum += top.dualsToShortcut;
      top = next;
    }
    for (Blossom inside = this; inside.parent != null; ) {
      Blossom next = requireNonNull(inside.shortcut);
      long step = inside.dualsToShortcut;
      inside.shortcut = top;
      inside.dualsToShortcut = sum;
      sum -= step;
      inside = next;
    }
    return top;
  }

  /** Returns the sum of the duals of this blossom and those around it. */
  long dualsAround(long now) {
    return outermost().dual(now) + (parent == null ? 0 : dualsToShortcut);
  }

  /** Frees the children, and returns the position of the one that holds a node. */
  int dissolve(Blossom node) {
    // Nested blossoms often dissolve in a row around one node, so one climb serves them all.
    for (Blossom inside = node; cachedNode != node.base; inside = requireNonNull(inside.parent)) {
      Blossom around = requireNonNull(inside.parent);
      around.childWithNode = inside;
      around.cachedNode = node.base;
    }
    dissolved = true;
    for (Blossom child : children) {
      child.parent = null;
    }
    return position(requireNonNull(childWithNode));
  }

  /** Starts the cycle at the child in a position, which now holds the base. */
  void rotate(int position, int newBase) {
    Collections.rotate(Arrays.asList(children), -position);
    int[] old = links.clone();
    for (int i = 0; i < old.length; i++) {
      links[i] = old[(i + 2 * position) % old.length];
    }
    base = newBase;
  }

  int position(Blossom child) {
    return Arrays.asList(children).indexOf(child);
  }
}
