package org.degopt.solver.concave;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.problem.Search;
import org.degopt.solver.MinHeap;

/**
 * Maximizes the envelopes exactly, in steps of 1 or 2, by Edmonds's blossom algorithm. It works on
 * the host itself and not on Tutte's gadget, so its duals are vertex prices and parity cuts.
 *
 * <p>It starts from the relaxation, whose rounding leaves some vertices an edge away from the
 * degree that they want. Each such need gets one search, which grows a tree of alternating trails.
 * Time is the change of the duals, and a heap holds the moments at which something becomes tight. A
 * search ends at another need or where a wanted degree is cheapest to change, so most stay local.
 */
public final class Matching {
  /** An event is an edge, or one of these plus a vertex. */
  private static final long STEP_OF_TWO = 1L << 32;

  private static final long EXPANSION = 2L << 32;

  private final Factor factor;
  private final Graph graph;
  private final MinHeap events = new MinHeap();
  private final Deque<Blossom> unscanned = new ArrayDeque<>();
  private final List<Blossom> labelled = new ArrayList<>();
  private List<Integer> conflict = List.of();
  private boolean solved;
  private long now;
  private long endTime;
  private int end;

  private Matching(Relaxation relaxation) {
    factor = new Factor(relaxation);
    graph = factor.graph;
  }

  /** Completes a relaxation that was solved, if time allows. */
  public static Matching complete(Relaxation relaxation, Search search) {
    Matching matching = new Matching(relaxation);
    matching.solved = matching.run(search);
    return matching;
  }

  public boolean isSolved() {
    return solved;
  }

  /** Returns the best subgraph under the envelopes, if it is solved. */
  public boolean[] chosen() {
    return factor.chosen;
  }

  /** Returns vertices that cannot all have a degree that their envelopes allow, or none. */
  public List<Integer> conflict() {
    return conflict;
  }

  private boolean run(Search search) {
    for (int v = 0; v < graph.order(); v++) {
      while (factor.need[v] != 0) {
        if (search.isOver()) {
          return false;
        }
        if (!search(v)) {
          conflict =
              IntStream.range(0, graph.order())
                  .filter(u -> top(u).label != Blossom.FREE)
                  .boxed()
                  .toList();
          return false;
        }
      }
    }
    return true;
  }

  private boolean search(int root) {
    int sign = Integer.signum(factor.need[root]);
    factor.need[root] -= sign;
    now = 0;
    endTime = Factor.NEVER;
    events.clear();
    unscanned.clear();
    label(factor.node(root), sign, ~root, root);
    while (endTime > now) {
      if (!unscanned.isEmpty()) {
        scan(unscanned.remove());
      } else if (!events.isEmpty() && events.minKey() < endTime) {
        now = events.minKey();
        handle(events.pop());
      } else if (endTime == Factor.NEVER) {
        return false;
      } else {
        now = endTime;
      }
    }
    augment();
    clearLabels();
    return true;
  }

  /** Acts on an event, unless it has gone stale. */
  private void handle(long event) {
    int id = (int) event;
    if (event < STEP_OF_TWO) {
      consider(id, graph.tail(id), false);
      return;
    }
    Blossom top = top(id);
    if (event < EXPANSION && top.isVertex()) {
      close(new Blossom[] {top}, new int[] {factor.loop(id, -top.label)}, new int[] {id});
    } else if (event >= EXPANSION
        && !top.isVertex()
        && top.label == Blossom.FALLING
        && top.dual(now) == 0) {
      expand(top);
    }
  }

  private void scan(Blossom blossom) {
    if (!blossom.isVertex()) {
      Collections.addAll(unscanned, blossom.children);
      return;
    }
    int v = blossom.vertex();
    Blossom top = blossom.top();
    if (!top.isVertex() && top.label == Blossom.RISING && factor.stride(v) == 1) {
      long slack = Math.min(factor.stepSlack(v, 1, now), factor.stepSlack(v, -1, now));
      if (slack != Factor.NEVER) {
        mayEnd(v, slack - blossom.dualsAround(top, now));
      }
    }
    for (int i = 0; i < graph.degree(v) && endTime > now; i++) {
      int e = graph.edgeAt(v, i);
      if (factor.rate(top, e) >= 0) {
        consider(e, v, true);
      }
    }
  }

  /** Follows an edge whose slack is falling if it is tight, and else may note when it will be. */
  private void consider(int e, int u, boolean mayWait) {
    int v = graph.opposite(e, u);
    Blossom near = top(u);
    Blossom far = top(v);
    int rate = factor.rate(near, e) + factor.rate(far, e);
    if (rate <= 0 || near.equals(far)) {
      return;
    }
    long slack = factor.slack(e, u, near, v, far, now);
    if (slack > 0) {
      if (mayWait) {
        // Weights are even, so the duals of a tree share a parity and this division is exact.
        schedule(slack / rate, e);
      }
    } else if (rate == 2) {
      shrink(e, u, v);
    } else if (far.label == Blossom.FREE) {
      enter(far, e, v);
    } else {
      enter(near, e, u);
    }
  }

  private void enter(Blossom blossom, int e, int at) {
    boolean rises = blossom.isVertex() ? factor.chosen[e] : blossom.base == e;
    label(blossom, rises ? Blossom.RISING : Blossom.FALLING, e, at);
  }

  private void label(Blossom blossom, int label, int entry, int at) {
    blossom.relabel(label, now);
    blossom.entry = entry;
    blossom.entryEnd = at;
    labelled.add(blossom);
    if (blossom.isVertex()) {
      long slack = factor.stepSlack(at, -label, now);
      if (factor.need[at] * label < 0) {
        mayEnd(at, 0);
      } else if (slack != Factor.NEVER && factor.stride(at) == 1) {
        mayEnd(at, slack);
      } else if (slack != Factor.NEVER) {
        schedule(slack, STEP_OF_TWO + at);
      }
      unscanned.add(blossom);
    } else if (label == Blossom.RISING) {
      unscanned.add(blossom);
    } else if (blossom.base < 0) {
      mayEnd(at, 0);
    } else {
      schedule(blossom.dual(now), EXPANSION + at);
      int tail = graph.tail(blossom.base);
      unscanned.add(factor.node(top(tail).equals(blossom) ? tail : graph.head(blossom.base)));
    }
  }

  /** Closes the cycle that a tight edge makes with the tree, when both its ends would flip it. */
  private void shrink(int e, int u, int v) {
    Blossom stem = commonAncestor(top(u), top(v));
    int down = 0;
    int length = 1;
    for (Blossom at = top(u); !at.equals(stem); at = above(at)) {
      down++;
    }
    for (Blossom at = top(v); !at.equals(stem); at = above(at)) {
      length++;
    }
    length += down;
    Blossom[] children = new Blossom[length];
    int[] links = new int[length];
    int[] tails = new int[length];
    children[0] = stem;
    links[down] = e;
    tails[down] = u;
    Blossom at = top(u);
    for (int i = down; i > 0; i--, at = above(at)) {
      children[i] = at;
      links[i - 1] = at.entry;
      tails[i - 1] = graph.opposite(at.entry, at.entryEnd);
    }
    at = top(v);
    for (int i = down + 1; i < length; i++, at = above(at)) {
      children[i] = at;
      links[i] = at.entry;
      tails[i] = at.entryEnd;
    }
    close(children, links, tails);
  }

  private void close(Blossom[] children, int[] links, int[] tails) {
    for (Blossom child : children) {
      if (child.isVertex() || child.label == Blossom.FALLING) {
        unscanned.add(child);
      }
      if (child.isVertex() && factor.need[child.vertex()] != 0) {
        mayEnd(child.vertex(), 0);
      }
    }
    Blossom cycle = new Blossom(children, links, tails, now);
    cycle.relabel(Blossom.RISING, now);
    labelled.add(cycle);
  }

  /** Climbs from both in turn, so that the cost is that of the cycle. */
  private Blossom commonAncestor(Blossom one, Blossom other) {
    List<Blossom> marked = new ArrayList<>();
    Blossom at = one;
    Blossom waiting = other;
    while (at == null || !at.marked) {
      if (at != null) {
        at.marked = true;
        marked.add(at);
      }
      Blossom next = at == null || at.entry < 0 ? null : above(at);
      at = waiting;
      waiting = next;
    }
    marked.forEach(blossom -> blossom.marked = false);
    return at;
  }

  /** Opens a cycle whose dual has fallen to 0. The way from its entry to its base stays a trail. */
  private void expand(Blossom cycle) {
    Blossom[] children = cycle.children;
    Blossom entered = factor.node(cycle.entryEnd);
    while (!cycle.equals(entered.parent)) {
      entered = requireNonNull(entered.parent);
    }
    int at = entered.position;
    if (at == cycle.first
        && entered.isVertex()
        && factor.chosen[cycle.entry] == factor.chosen[cycle.base]) {
      // That way leads all round, so the cycle is needed again, with the entry as its base.
      cycle.base = cycle.entry;
      label(cycle, Blossom.RISING, cycle.entry, cycle.entryEnd);
      return;
    }
    cycle.dissolve();
    enter(entered, cycle.entry, cycle.entryEnd);
    boolean forward = at != cycle.first && factor.rate(entered, cycle.links[at]) > 0;
    while (at != cycle.first) {
      int i = forward ? at : (at + children.length - 1) % children.length;
      at = forward ? (at + 1) % children.length : i;
      int link = cycle.links[i];
      enter(children[at], link, forward ? graph.opposite(link, cycle.tails[i]) : cycle.tails[i]);
    }
    for (Blossom child : children) {
      if (child.label == Blossom.FREE) {
        unscanned.add(child);
      }
    }
  }

  /** Meets the need at the end, or changes what it wants, and flips the trail back to the root. */
  private void augment() {
    Blossom at = top(end);
    if (at.isVertex() || at.label == Blossom.RISING) {
      int gained = at.isVertex() ? -at.label : direction(end);
      if (factor.need[end] * gained > 0) {
        factor.need[end] -= gained;
      } else {
        factor.step(end, gained);
      }
      factor.rebase(at, end, -gained, ~end);
    } else {
      factor.undoStep(~at.base);
    }
    while (at.entry >= 0) {
      Blossom next = above(at);
      int change = factor.flip(at.entry);
      if (at.label == Blossom.FALLING) {
        factor.rebase(at, at.entryEnd, change, at.entry);
      }
      if (next.label == Blossom.RISING) {
        factor.rebase(next, graph.opposite(at.entry, at.entryEnd), change, at.entry);
      }
      at = next;
    }
  }

  /** Returns the way that the degree of a vertex in a cycle must go, or goes most cheaply. */
  private int direction(int v) {
    return factor.need[v] != 0
        ? Integer.signum(factor.need[v])
        : factor.stepSlack(v, 1, now) < factor.stepSlack(v, -1, now) ? 1 : -1;
  }

  /** Also opens the cycles with no dual, which alone may hold a need. */
  private void clearLabels() {
    labelled.forEach(blossom -> blossom.relabel(Blossom.FREE, now));
    while (!labelled.isEmpty()) {
      Blossom blossom = labelled.remove(labelled.size() - 1);
      if (!blossom.isVertex() && blossom.isOutermost() && blossom.dual(now) == 0) {
        blossom.dissolve();
        Collections.addAll(labelled, blossom.children);
      }
    }
  }

  private void mayEnd(int v, long delay) {
    if (now + delay < endTime) {
      endTime = now + delay;
      end = v;
    }
  }

  private void schedule(long delay, long event) {
    if (now + delay < endTime) {
      events.push(now + delay, event);
    }
  }

  private Blossom above(Blossom blossom) {
    return top(graph.opposite(blossom.entry, blossom.entryEnd));
  }

  private Blossom top(int v) {
    return factor.node(v).top();
  }
}
