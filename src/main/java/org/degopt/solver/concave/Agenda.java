package org.degopt.solver.concave;

import java.util.ArrayDeque;
import java.util.Deque;
import org.degopt.solver.MinHeap;

/**
 * What a {@link Matching} has yet to look at, and when. Time is the change of the duals. An event
 * is a moment at which something may become tight, and may have gone stale when it comes.
 */
final class Agenda {
  /** An event is an edge, or one of these plus a vertex. */
  static final long STEP_OF_TWO = 1L << 32;

  static final long EXPANSION = 2L << 32;
  static final long END = 3L << 32;

  /** The trees that end now. */
  final Deque<Tree> due = new ArrayDeque<>();

  final Deque<Blossom> unscanned = new ArrayDeque<>();
  private final MinHeap events = new MinHeap();
  private long now;

  long now() {
    return now;
  }

  boolean hasEvents() {
    return !events.isEmpty();
  }

  /** Moves the time on to the next event, and returns it. */
  long advance() {
    now = events.minKey();
    return events.pop();
  }

  /** Has an edge looked at again before any time passes. */
  void reconsider(int e) {
    events.push(now, e);
  }

  /** Notes that a tree can end at a vertex, unless it can end as soon elsewhere. */
  void mayEnd(Tree tree, int v, long delay) {
    if (now + delay < tree.endTime) {
      if (delay == 0) {
        due.add(tree);
      } else {
        events.push(now + delay, END + tree.root);
      }
      tree.endTime = now + delay;
      tree.end = v;
    }
  }

  /** An event is of no use to a tree that will have ended. */
  void schedule(Tree tree, long delay, long event) {
    if (now + delay < tree.endTime) {
      events.push(now + delay, event);
    }
  }
}
