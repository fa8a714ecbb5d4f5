package org.degopt.solver.concave;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import org.degopt.graph.Graph;

/**
 * A subgraph on its way to the degrees that its vertices want, with the duals that show it to be
 * the best one that has its present degrees. No edge and no change of a wanted degree has negative
 * slack. MatchingProof are in half the relaxation's units, so they start even.
 */
final class Factor {
  static final long NEVER = Long.MAX_VALUE / 2;

  final Graph graph;
  final boolean[] chosen;
  final Nesting nesting;

  /** How many more edges each vertex wants, beyond the one that its tree is to find. */
  final int[] need;

  private final Relaxation relaxation;
  private final Envelopes envelopes;
  private final Blossom[] nodes;
  private final int[] wanted;

  /**
   * At a vertex that is the base of a cycle, the change of its wanted degree that made it so. At a
   * vertex with a tight step of 2, the direction of that step from the other degree.
   */
  private final byte[] stepped;

  private record Rebasing(Blossom cycle, int vertex, int change, int base) {}

  private final Deque<Rebasing> pending = new ArrayDeque<>();

  /** Starts from the relaxation's prices and its rounded solution. */
  Factor(Relaxation relaxation) {
    this.relaxation = relaxation;
    envelopes = relaxation.envelopes();
    graph = envelopes.instance().host().graph();
    chosen = relaxation.rounded();
    need = new int[graph.order()];
    wanted = new int[graph.order()];
    stepped = new byte[graph.order()];
    nodes = new Blossom[graph.order()];
    for (int e = 0; e < chosen.length; e++) {
      if (chosen[e]) {
        need[graph.tail(e)]--;
        need[graph.head(e)]--;
      }
    }
    for (int v = 0; v < nodes.length; v++) {
      nodes[v] = new Blossom(v, 2 * relaxation.price(v));
      wanted[v] = envelopes.liked(v, relaxation.price(v), 2, envelopes.stride(v), -need[v]);
      need[v] += wanted[v];
    }
    nesting = new Nesting(nodes);
  }

  Blossom node(int v) {
    return nodes[v];
  }

  int stride(int v) {
    return envelopes.stride(v);
  }

  /** Returns how fast the dual of a blossom takes the slack from an edge that leaves it. */
  int rate(Blossom top, int e) {
    return (top.isVertex() ? chosen[e] : top.base == e) ? -top.label : top.label;
  }

  /** Returns the loss in flipping an edge from u to v, whose outermost blossoms differ. */
  long slack(int e, int u, int v, long now) {
    long gain = 2 * relaxation.weight(e) + nodes[u].dual(now) + nodes[v].dual(now);
    return (chosen[e] ? gain : -gain) + cuts(e, u, now) + cuts(e, v, now);
  }

  private long cuts(int e, int v, long now) {
    long around = nesting.dualsAround(v, now);
    return nesting.top(v).base == e ? around : -around;
  }

  /** Returns the loss, for each edge, in a step of v's wanted degree up (1) or down (-1). */
  long stepSlack(int v, int direction, long now) {
    if (wanted[v] == (direction > 0 ? envelopes.high(v) : envelopes.low(v))) {
      return NEVER;
    }
    long slope = 4 * envelopes.slope(v, direction > 0 ? wanted[v] + 1 : wanted[v]);
    return direction * (nodes[v].dual(now) - slope);
  }

  /** Changes a wanted degree by one. */
  void step(int v, int direction) {
    wanted[v] += direction;
    stepped[v] = (byte) direction;
  }

  void undoStep(int v) {
    wanted[v] -= stepped[v];
  }

  /** Returns a link that stands for the step of 2 that v could take in a direction. */
  int loop(int v, int direction) {
    stepped[v] = (byte) -direction;
    return ~v;
  }

  /** A loop counts as chosen at the lower degree, where it supplies the other two edges. */
  boolean isChosen(int link) {
    return link >= 0 ? chosen[link] : stepped[~link] < 0;
  }

  /** Flips a link, and returns what that adds to the degree at each end. */
  int flip(int link) {
    if (link >= 0) {
      chosen[link] = !chosen[link];
    } else {
      stepped[~link] = (byte) -stepped[~link];
      wanted[~link] += 2 * stepped[~link];
    }
    return isChosen(link) ? 1 : -1;
  }

  /**
   * Moves the base of a blossom. Flips inside it make up for the flip of its old base, and for the
   * change that the new one brings to the degree of a vertex.
   */
  void rebase(Blossom top, int vertex, int change, int base) {
    if (top.isVertex()) {
      return;
    }
    pending.add(new Rebasing(top, vertex, change, base));
    while (!pending.isEmpty()) {
      Rebasing next = pending.remove();
      Blossom child = nodes[next.vertex];
      int oldBase = child.base;
      while (!child.equals(next.cycle)) {
        Blossom cycle = requireNonNull(child.parent);
        turn(cycle, child, oldBase, next.change);
        oldBase = cycle.base;
        cycle.base = next.base;
        cycle.first = child.position;
        child = cycle;
      }
    }
  }

  /** Flips the alternating way from a child to the first, which is all round if need be. */
  private void turn(Blossom cycle, Blossom start, int startBase, int change) {
    int length = cycle.children.length;
    int at = start.position;
    boolean forward =
        start.isVertex() ? isChosen(cycle.links[at]) == (change > 0) : cycle.links[at] == startBase;
    if (at == cycle.first && !forward) {
      return;
    }
    do {
      int i = forward ? at : (at + length - 1) % length;
      int link = cycle.links[i];
      int added = flip(link);
      for (int end = 0; end < 2; end++) {
        Blossom child = cycle.children[(i + end) % length];
        if (!child.isVertex() && !child.equals(start) && child.base != link) {
          int vertex = end == 0 ? cycle.tails[i] : graph.opposite(link, cycle.tails[i]);
          pending.add(new Rebasing(child, vertex, added, link));
        }
      }
      at = forward ? (at + 1) % length : i;
    } while (at != cycle.first);
  }

  /**
   * Flips the trail from a blossom up to the root of its tree. If the blossom rises, its base must
   * already have moved to where the trail goes on.
   */
  void flipToRoot(Blossom from) {
    for (Blossom at = from; at.entry >= 0; ) {
      Blossom next = above(at);
      int change = flip(at.entry);
      if (at.label == Blossom.FALLING) {
        rebase(at, at.entryEnd, change, at.entry);
      }
      if (next.label == Blossom.RISING) {
        rebase(next, graph.opposite(at.entry, at.entryEnd), change, at.entry);
      }
      at = next;
    }
  }

  /** Returns the blossom from which a tree came to this one, which is not its root. */
  Blossom above(Blossom blossom) {
    return nesting.top(graph.opposite(blossom.entry, blossom.entryEnd));
  }
}
