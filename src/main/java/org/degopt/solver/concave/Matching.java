package org.degopt.solver.concave;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import org.degopt.problem.Claim;
import org.degopt.problem.Search;
import org.degopt.solver.IntList;
import org.degopt.solver.MinHeap;
import org.jspecify.annotations.Nullable;

/**
 * Maximizes the concave envelopes exactly, by Edmonds's weighted matching on their {@link Gadget}.
 *
 * <p>It starts from the relaxation's solution and prices, which leave about one node unmatched for
 * each odd cycle of half edges. Each such node gets one search, in which time is the dual change
 * and a heap holds the moments at which something becomes tight. That makes it nearly linear in
 * practice, where a library's matching would start cold, on a stored gadget, in floating point.
 */
public final class Matching {
  /**
   * The best subgraph under the envelopes.
   *
   * @param chosen its edges, or null if there is a conflict or the time ran out
   * @param bound its score under the envelopes, which no subgraph's true score exceeds
   * @param conflict vertices that cannot all have a degree within their envelope's interval, or
   *     none
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Outcome(boolean @Nullable [] chosen, long bound, List<Integer> conflict) {}

  /** In an event, the second half that asks for the first half's blossom to be expanded. */
  private static final int EXPAND = -1;

  private final Gadget gadget;
  private final int[] mate;
  private final @Nullable Blossom[] nodes;
  private final MinHeap events = new MinHeap();
  private final Deque<Blossom> unscanned = new ArrayDeque<>();
  private final List<Blossom> labelled = new ArrayList<>();
  private final IntList scanned = new IntList();
  private long now;
  private boolean augmented;

  private Matching(Gadget gadget) {
    this.gadget = gadget;
    mate = gadget.initialMates();
    nodes = new Blossom[gadget.nodes()];
  }

  /** Completes a relaxation that was solved. */
  public static Outcome complete(Relaxation relaxation, Search search) {
    Matching matching = new Matching(new Gadget(relaxation));

    for (int x = 0; x < matching.mate.length; x++) {
      if (matching.mate[x] < 0 && !matching.mayStayUnmatched(x)) {

        if (search.isOver()) {
          return new Outcome(null, Claim.NO_BOUND, List.of());
        }
        if (!matching.search(x)) {
          return new Outcome(
              null,
              Claim.NO_BOUND,
              Arrays.stream(matching.scanned.toArray())
                  .map(matching.gadget::owner)
                  .distinct()
                  .sorted()
                  .boxed()
                  .toList());
        }
      }
    }
    boolean[] chosen = matching.gadget.chosenEdges(matching.mate);
    return new Outcome(chosen, relaxation.envelopes().score(chosen), List.of());
  }

  private boolean search(int root) {
    events.clear();
    unscanned.clear();
    scanned.clear();
    augmented = false;
    makeOuter(top(root));
    while (!augmented && !(unscanned.isEmpty() && events.isEmpty())) {
      if (unscanned.isEmpty()) {
        now = events.minKey();
        long event = events.pop();
        handle((int) (event >> 32), (int) event);
      } else {
        Blossom next = unscanned.remove();
        if (next.isNode()) {
          scanOuter(next.base);
        } else {
          Collections.addAll(unscanned, next.children);
        }
      }
    }
    labelled.forEach(blossom -> blossom.relabel(Blossom.FREE, now));
    labelled.clear();
    now = 0;
    return augmented;
  }

  /** Acts on an event, unless it has gone stale. */
  private void handle(int x, int y) {
    Blossom top = top(x);
    if (y == EXPAND) {
      if (top.label == Blossom.INNER && !top.isNode() && top.dual(now) == 0) {
        expand(top);
      }
    } else if (y == x) {
      augment(x, -1);
    } else {
      consider(x, y, false);
    }
  }

  private void scanOuter(int x) {
    scanned.add(x);
    if (gadget.isOptional(x)) {
      if (dual(x) == 0) {
        augment(x, -1);
      } else {
        schedule(dual(x), x, x);
      }
    }
    forNeighbours(x, y -> consider(x, y, true));
  }

  /** Slots come best first, and an unmatched one of dual 0 dominates those after it. */
  private void forNeighbours(int x, IntConsumer action) {
    if (gadget.isEnd(x) && !augmented) {
      action.accept(gadget.partner(x));
    }
    for (int y = gadget.firstInside(x); y < gadget.pastInside(x) && !augmented; y++) {
      action.accept(y);
      if (mate[y] < 0 && mayStayUnmatched(y) && top(y).label == Blossom.FREE) {
        return;
      }
    }
  }

  /** Follows an arc from an outer node if it is tight, and otherwise may note when it will be. */
  private void consider(int x, int y, boolean mayWait) {
    Blossom far = top(y);
    if (far.label == Blossom.INNER || far.equals(top(x))) {
      return;
    }
    long slack = dual(x) + dual(y) - gadget.weight(x, y);
    if (slack > 0) {
      if (mayWait) {
        schedule(far.label == Blossom.OUTER ? slack / 2 : slack, x, y);
      }
    } else if (far.label == Blossom.OUTER) {
      shrink(x, y);
    } else if (mate[far.base] < 0) {
      rebase(far, y);
      mate[y] = x;
      augment(x, y);
    } else {
      makeInner(far, x, y);
      makeOuter(top(mate[far.base]));
    }
  }

  private void makeOuter(Blossom blossom) {
    label(blossom, Blossom.OUTER);
    unscanned.add(blossom);
  }

  private void makeInner(Blossom blossom, int from, int entry) {
    label(blossom, Blossom.INNER);
    blossom.from = from;
    blossom.entry = entry;
    if (!blossom.isNode()) {
      schedule(blossom.dual(now), entry, EXPAND);
    }
  }

  /** Closes the odd cycle that a tight arc between two outer blossoms makes with the tree. */
  private void shrink(int x, int y) {
    Blossom stem = commonAncestor(top(x), top(y));
    Deque<Blossom> cycle = new ArrayDeque<>();
    Deque<Integer> links = new ArrayDeque<>(List.of(x, y));
    for (Blossom at = top(x); !at.equals(stem); at = top(above(at))) {
      cycle.addFirst(at);
      links.addFirst(at.label == Blossom.INNER ? at.entry : at.base);
      links.addFirst(above(at));
    }
    cycle.addFirst(stem);
    for (Blossom at = top(y); !at.equals(stem); at = top(above(at))) {
      cycle.addLast(at);
      links.addLast(at.label == Blossom.INNER ? at.entry : at.base);
      links.addLast(above(at));
    }
    for (Blossom child : cycle) {
      if (child.label == Blossom.INNER) {
        unscanned.add(child);
      }
    }
    int[] ends = new int[links.size()];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = links.remove();
    }
    label(new Blossom(cycle.toArray(new Blossom[0]), ends, now), Blossom.OUTER);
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
      Blossom next = at == null || above(at) < 0 ? null : top(above(top(above(at))));
      at = waiting;
      waiting = next;
    }
    marked.forEach(blossom -> blossom.marked = false);
    return at;
  }

  /** Opens an inner blossom. The even way round from its entry to its base stays in the tree. */
  private void expand(Blossom blossom) {
    Blossom[] children = blossom.children;
    int[] links = blossom.links;
    int at = blossom.dissolve(node(blossom.entry));
    boolean forward = at % 2 == 1;
    makeInner(children[at], blossom.from, blossom.entry);
    while (at != 0) {
      int outer = forward ? at + 1 : at - 1;
      at = forward ? (outer + 1) % children.length : outer - 1;
      makeOuter(children[outer]);
      makeInner(
          children[at],
          links[forward ? 2 * outer : 2 * at + 1],
          links[forward ? 2 * outer + 1 : 2 * at]);
    }
    Deque<Blossom> freed = new ArrayDeque<>();
    Arrays.stream(children).filter(child -> child.label == Blossom.FREE).forEach(freed::add);
    while (!freed.isEmpty()) {
      Blossom next = freed.remove();
      Collections.addAll(freed, next.children);
      if (next.isNode()) {
        int y = next.base;
        forNeighbours(
            y,
            x -> {
              if (top(x).label == Blossom.OUTER) {
                schedule(dual(x) + dual(y) - gadget.weight(x, y), x, y);
              }
            });
      }
    }
  }

  /** Gives an outer node a new mate, or none, and flips the path from it to the root. */
  private void augment(int start, int startMate) {
    int x = start;
    int newMate = startMate;
    while (true) {
      int above = above(top(x));
      rebase(top(x), x);
      mate[x] = newMate;
      if (above < 0) {
        break;
      }
      Blossom inner = top(above);
      rebase(inner, inner.entry);
      mate[inner.entry] = inner.from;
      newMate = inner.entry;
      x = inner.from;
    }
    augmented = true;
  }

  /** Rematches the inside of a blossom so that a given node is its base. */
  private void rebase(Blossom outermost, int newBase) {
    record Task(Blossom blossom, int base) {}
    Deque<Task> tasks = new ArrayDeque<>(List.of(new Task(outermost, newBase)));
    while (!tasks.isEmpty()) {
      Task task = tasks.remove();
      for (Blossom child = node(task.base);
          !child.equals(task.blossom);
          child = requireNonNull(child.parent)) {
        Blossom cycle = requireNonNull(child.parent);
        int at = cycle.position(child);
        int length = cycle.children.length;
        for (int link = at % 2 == 1 ? at + 1 : 0; link < (at % 2 == 1 ? length : at); link += 2) {
          int x = cycle.links[2 * link];
          int y = cycle.links[2 * link + 1];
          mate[x] = y;
          mate[y] = x;
          tasks.add(new Task(cycle.children[link], x));
          tasks.add(new Task(cycle.children[(link + 1) % length], y));
        }
        cycle.rotate(at, task.base);
      }
    }
  }

  /** Returns the node in the tree above a labelled blossom, or -1 for the root. */
  private int above(Blossom blossom) {
    return blossom.label == Blossom.INNER ? blossom.from : mate[blossom.base];
  }

  private void label(Blossom blossom, int label) {
    blossom.relabel(label, now);
    labelled.add(blossom);
  }

  private void schedule(long delay, int x, int y) {
    events.push(now + delay, (long) x << 32 | (y & 0xffffffffL));
  }

  private boolean mayStayUnmatched(int x) {
    return gadget.isOptional(x) && dual(x) == 0;
  }

  private long dual(int x) {
    Blossom node = nodes[x];
    return node == null ? gadget.dual(x) : -node.dualsAround(now);
  }

  private Blossom top(int x) {
    return node(x).outermost();
  }

  private Blossom node(int x) {
    Blossom node = nodes[x];
    if (node == null) {
      node = new Blossom(x, gadget.dual(x));
      nodes[x] = node;
    }
    return node;
  }
}
