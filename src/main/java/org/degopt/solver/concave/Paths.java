package org.degopt.solver.concave;

import org.degopt.solver.IntList;
import org.degopt.solver.MinHeap;
import org.jspecify.annotations.Nullable;

/**
 * Meets the needs of a {@link Pseudoflow} by shortest paths. A search from a node with a need
 * alternately adds and drops arcs, and ends at a node with the opposite need or at one whose wish
 * is cheapest to change. Searches stop early, so most stay local.
 */
final class Paths {
  /**
   * A hub takes turns with the nodes that it has reached, so that a near end is found without a
   * scan of all its arcs.
   */
  private static final int ARCS_PER_TURN = 32;

  /** The label of the node at which a search starts. */
  private static final int SOURCE = 0;

  private final Pseudoflow flow;
  private final Arcs arcs;
  private final Labels labels;
  private final @Nullable Shortlist shortlist;

  /** Where among its arcs the last scan of each node stopped. */
  private final int[] resume;

  private final IntList level = new IntList();
  private final MinHeap later = new MinHeap();

  /** The label of the nearest end so far. */
  private int end;

  private long endDistance;

  /** Searches the arcs on a shortlist, or all if there is none. */
  Paths(Pseudoflow flow, Labels labels, @Nullable Shortlist shortlist) {
    this.flow = flow;
    this.labels = labels;
    this.shortlist = shortlist;
    arcs = flow.arcs;
    resume = new int[arcs.nodes()];
    labels.clear();
  }

  /** Meets one need of a node, and returns whether it could. If not, the labels stay. */
  boolean augment(int source) {
    later.clear();
    level.clear();
    endDistance = Pseudoflow.NEVER;
    long now = 0;
    reach(source, Integer.signum(flow.need[source]), 0, Labels.NONE, -1, now);
    for (int next = 0; endDistance > now; ) {
      if (next < level.size()) {
        scan(level.get(next++), now);
      } else if (!later.isEmpty() && later.minKey() < endDistance) {
        now = later.minKey();
        int label = (int) later.pop();
        if (labels.distance[label] == now) {
          level.add(label);
        }
      } else {
        break;
      }
    }
    if (endDistance == Pseudoflow.NEVER) {
      return false;
    }
    for (int label = 0; label < labels.count(); label++) {
      if (labels.distance[label] < endDistance) {
        flow.price[labels.node(label)] +=
            labels.sign[label] * (endDistance - labels.distance[label]);
      }
    }
    flipPath(0);
    if (arcs.isDoubled() && fitsMirrored()) {
      flipPath(Arcs.MIRROR);
    }
    labels.clear();
    return true;
  }

  /** Meets a need by the path that was found, or by its mirror image. */
  private void flipPath(int mirror) {
    flow.need[labels.node(SOURCE) ^ mirror] -= labels.sign[SOURCE];
    int last = labels.node(end) ^ mirror;
    if (flow.need[last] * labels.sign[end] < 0) {
      flow.need[last] += labels.sign[end];
    } else {
      flow.wanted[last] -= labels.sign[end];
    }
    for (int label = end; label != SOURCE; label = labels.parent[label]) {
      arcs.flip(labels.node(labels.parent[label]) ^ mirror, labels.arc[label]);
    }
  }

  /**
   * Returns whether the same path through the other copies also meets a need, at no cost. That
   * saves a search, and leaves whole edges where there might be halves.
   */
  private boolean fitsMirrored() {
    boolean fits =
        flow.need[labels.node(SOURCE) ^ Arcs.MIRROR] * labels.sign[SOURCE] > 0
            && flow.costToEnd(labels.node(end) ^ Arcs.MIRROR, labels.sign[end]) == 0;
    for (int label = end; fits && label != SOURCE; label = labels.parent[label]) {
      int from = labels.parent[label];
      fits = flow.isFree(labels.node(from) ^ Arcs.MIRROR, labels.arc[label], labels.sign[from]);
    }
    return fits;
  }

  private void scan(int label, long now) {
    int x = labels.node(label);
    Shortlist listed = shortlist;
    int first = listed == null ? arcs.first(x) : listed.first(arcs.vertex(x));
    int past = first + degree(x);
    int direction = labels.sign[label];
    boolean[] taken = arcs.taken(x);
    long own = flow.own(x);
    int turn = Math.min(labels.unscanned[label], ARCS_PER_TURN);
    labels.unscanned[label] -= turn;
    int at = first + resume[x];
    for (int tried = 0; tried < turn && endDistance > now; tried++) {
      at = at + 1 < past ? at + 1 : first;
      int a = listed == null ? at : listed.arc(at);
      if (taken[a] == (direction < 0)) {
        int y = arcs.across(x, a);
        long through = now - direction * (own + flow.bid(x, a));
        if (through < endDistance
            && (labels.of(y) == Labels.NONE || through < labels.distance[labels.of(y)])) {
          reach(y, -direction, through, label, a, now);
        }
      }
    }
    resume[x] = at - first;
    if (labels.unscanned[label] > 0) {
      level.add(label);
    }
  }

  private void reach(int x, int direction, long at, int parent, int arc, long now) {
    int label = labels.give(x);
    labels.sign[label] = (byte) direction;
    labels.distance[label] = at;
    labels.parent[label] = parent;
    labels.arc[label] = arc;
    labels.unscanned[label] = degree(x);
    long total = at + flow.costToEnd(x, direction);
    if (total < endDistance) {
      end = label;
      endDistance = total;
    }
    if (at == now) {
      level.add(label);
    } else {
      later.push(at, label);
    }
  }

  private int degree(int x) {
    int v = arcs.vertex(x);
    return shortlist == null ? arcs.degree(x) : shortlist.first(v + 1) - shortlist.first(v);
  }
}
