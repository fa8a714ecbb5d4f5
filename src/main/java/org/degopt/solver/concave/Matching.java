package org.degopt.solver.concave;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.problem.Search;
import org.degopt.proof.Proof;
import org.degopt.solver.IntList;
import org.degopt.solver.MinHeap;

/**
 * Maximizes the envelopes exactly, in steps of 1 or 2, by Edmonds's blossom algorithm. It works on
 * the host itself and not on Tutte's gadget, so its duals are vertex prices and parity cuts.
 *
 * <p>It starts from the relaxation, whose rounding leaves some vertices an edge away from the
 * degree that they want. A tree of alternating trails grows from each, all at once. Time is the
 * change of the duals, and a heap holds the moments at which something may become tight. A tree
 * ends when it meets another, or where a wanted degree is cheapest to change, so most stay small.
 */
public final class Matching {
  /** An event is an edge, or one of these plus a vertex. */
  private static final long STEP_OF_TWO = 1L << 32;

  private static final long EXPANSION = 2L << 32;
  private static final long END = 3L << 32;

  private final Relaxation relaxation;
  private final Factor factor;
  private final Nesting nesting;
  private final Graph graph;
  private final MinHeap events = new MinHeap();
  private final Deque<Blossom> unscanned = new ArrayDeque<>();
  private final Deque<Tree> due = new ArrayDeque<>();
  private List<Integer> conflict = List.of();
  private int trees;
  private long now;

  private Matching(Relaxation relaxation) {
    this.relaxation = relaxation;
    factor = new Factor(relaxation);
    nesting = factor.nesting;
    graph = factor.graph;
  }

  /** Completes a relaxation that was solved, if time allows. */
  public static Matching complete(Relaxation relaxation, Search search) {
    Matching matching = new Matching(relaxation);
    matching.run(search);
    return matching;
  }

  /** Returns the best subgraph under some envelopes, unless there is none or the time runs out. */
  public static Optional<boolean[]> best(Envelopes envelopes, Search search) {
    return Optional.of(new Relaxation(envelopes, search))
        .filter(Relaxation::isSolved)
        .map(relaxation -> complete(relaxation, search))
        .filter(Matching::isSolved)
        .map(Matching::chosen);
  }

  public boolean isSolved() {
    return trees == 0;
  }

  /** Returns the best subgraph under the envelopes, if it is solved. */
  public boolean[] chosen() {
    return factor.chosen;
  }

  /** Returns vertices that cannot all have a degree that their envelopes allow, or none. */
  public List<Integer> conflict() {
    return conflict;
  }

  /** Returns the proof that the chosen edges are best if it is solved, and else of the conflict. */
  public Proof proof() {
    return isSolved() ? Duals.ofOptimum(factor, relaxation) : Duals.ofConflict(factor);
  }

  private void run(Search search) {
    for (int v = 0; v < graph.order(); v++) {
      plant(v);
    }
    for (int steps = 1; trees > 0 && (steps % 256 != 0 || !search.isOver()); steps++) {
      if (!due.isEmpty()) {
        end(due.remove());
      } else if (!unscanned.isEmpty()) {
        scan(unscanned.remove());
      } else if (!events.isEmpty()) {
        now = events.minKey();
        handle(events.pop());
      } else {
        conflict =
            IntStream.range(0, graph.order())
                .filter(v -> nesting.top(v).label != Blossom.FREE)
                .boxed()
                .toList();
        return;
      }
    }
  }

  private void plant(int v) {
    int sign = Integer.signum(factor.need[v]);
    if (sign != 0) {
      factor.need[v] -= sign;
      trees++;
      label(factor.node(v), sign, new Tree(v), ~v, v);
    }
  }

  /** Acts on an event, unless it has gone stale. */
  private void handle(long event) {
    int id = (int) event;
    if (event < STEP_OF_TWO) {
      consider(id, graph.tail(id));
      return;
    }
    Blossom top = nesting.top(id);
    if (top.label == Blossom.FREE) {
      return;
    }
    if (event >= END) {
      if (tree(top).endTime == now) {
        end(tree(top));
      }
    } else if (event >= EXPANSION) {
      if (!top.isVertex() && top.label == Blossom.FALLING && top.dual(now) == 0) {
        expand(top);
      }
    } else if (top.isVertex() && factor.stepSlack(id, -top.label, now) == 0) {
      close(Cycle.at(factor, id));
    }
  }

  /** Looks at the steps and edges of each vertex in a blossom, for as long as its tree lasts. */
  private void scan(Blossom blossom) {
    int v = blossom.head;
    for (int left = blossom.size; left > 0 && !blossom.dissolved; left--, v = nesting.after(v)) {
      Blossom top = nesting.top(v);
      if (top.label == Blossom.FREE) {
        return;
      }
      Tree tree = tree(top);
      if (!top.isVertex() && top.label == Blossom.RISING && factor.stride(v) == 1) {
        long slack = factor.stepSlack(v, cheapestStep(v), now);
        if (slack != Factor.NEVER) {
          mayEnd(tree, v, slack - nesting.dualsAround(v, now));
        }
      }
      for (int i = 0; i < graph.degree(v) && tree.endTime > now; i++) {
        int e = graph.edgeAt(v, i);
        if (factor.rate(nesting.top(v), e) > 0) {
          consider(e, v);
          while (!due.isEmpty()) {
            end(due.remove());
          }
        }
      }
      if (tree.endTime <= now) {
        return;
      }
    }
  }

  /** Follows an edge if it is tight, and else notes when to look at it again. */
  private void consider(int e, int either) {
    int u = factor.rate(nesting.top(either), e) > 0 ? either : graph.opposite(e, either);
    int v = graph.opposite(e, u);
    Blossom near = nesting.top(u);
    Blossom far = nesting.top(v);
    if (factor.rate(near, e) <= 0 || near.equals(far)) {
      return;
    }
    Tree tree = tree(near);
    int rate = 1 + factor.rate(far, e);
    if (rate == 0) {
      if (!far.isVertex() || !tree.equals(far.tree)) {
        far.heldOff = far.heldOff == null ? new IntList() : far.heldOff;
        far.heldOff.add(e);
      }
      return;
    }
    // Weights are even and the duals of all trees share a parity, so this division is exact.
    long delay = factor.slack(e, u, v, now) / rate;
    if (delay > 0) {
      schedule(rate == 2 && tree(far).endTime > tree.endTime ? tree(far) : tree, delay, e);
    } else if (rate == 1) {
      enter(far, tree, e, v);
    } else if (tree.equals(far.tree)) {
      close(Cycle.through(factor, e, u, v));
    } else {
      join(e, u, v);
    }
  }

  private void enter(Blossom blossom, Tree tree, int e, int at) {
    boolean rises = blossom.isVertex() ? factor.chosen[e] : blossom.base == e;
    label(blossom, rises ? Blossom.RISING : Blossom.FALLING, tree, e, at);
  }

  private void label(Blossom blossom, int label, Tree tree, int entry, int at) {
    blossom.relabel(label, now);
    blossom.tree = tree;
    blossom.entry = entry;
    blossom.entryEnd = at;
    tree.members.add(blossom);
    if (blossom.isVertex()) {
      long slack = factor.stepSlack(at, -label, now);
      if (slack != Factor.NEVER && factor.stride(at) == 1) {
        mayEnd(tree, at, slack);
      } else if (slack != Factor.NEVER) {
        schedule(tree, slack, STEP_OF_TWO + at);
      }
      unscanned.add(blossom);
    } else if (label == Blossom.RISING) {
      unscanned.add(blossom);
    } else if (blossom.base < 0) {
      mayEnd(tree, at, 0);
    } else {
      schedule(tree, blossom.dual(now), EXPANSION + at);
      events.push(now, blossom.base);
    }
  }

  private void close(Cycle cycle) {
    Tree tree = tree(cycle.children()[0]);
    for (Blossom child : cycle.children()) {
      if (child.isVertex() || child.label == Blossom.FALLING) {
        unscanned.add(child);
      }
    }
    Blossom closed = new Blossom(cycle, now);
    nesting.close(closed);
    closed.relabel(Blossom.RISING, now);
    closed.tree = tree;
    tree.members.add(closed);
    if (closed.entry < 0 && factor.need[tree.root] != 0) {
      mayEnd(tree, tree.root, 0);
    }
  }

  /** Opens a cycle whose dual has fallen to 0. The way from its entry to its base stays a trail. */
  private void expand(Blossom cycle) {
    Tree tree = tree(cycle);
    Blossom[] children = cycle.children;
    release(cycle);
    if (children[cycle.first].equals(factor.node(cycle.entryEnd))
        && factor.chosen[cycle.entry] == factor.chosen[cycle.base]) {
      // That way leads all round, so the cycle is needed again, with the entry as its base.
      cycle.base = cycle.entry;
      enter(cycle, tree, cycle.entry, cycle.entryEnd);
      return;
    }
    nesting.open(cycle);
    Blossom entered = nesting.top(cycle.entryEnd);
    enter(entered, tree, cycle.entry, cycle.entryEnd);
    int at = entered.position;
    boolean forward = at != cycle.first && factor.rate(entered, cycle.links[at]) > 0;
    while (at != cycle.first) {
      int i = forward ? at : (at + children.length - 1) % children.length;
      at = forward ? (at + 1) % children.length : i;
      int link = cycle.links[i];
      enter(
          children[at],
          tree,
          link,
          forward ? graph.opposite(link, cycle.tails[i]) : cycle.tails[i]);
    }
  }

  /** Meets the needs of two trees by the edge between them. */
  private void join(int e, int u, int v) {
    Tree one = tree(nesting.top(u));
    Tree other = tree(nesting.top(v));
    int change = factor.flip(e);
    for (int end : new int[] {u, v}) {
      if (nesting.top(end).label == Blossom.RISING) {
        factor.rebase(nesting.top(end), end, change, e);
      }
      factor.flipToRoot(nesting.top(end));
    }
    fell(one);
    fell(other);
  }

  /** Meets a tree's need by a second one at its root, or by a change of a wanted degree. */
  private void end(Tree tree) {
    int v = tree.end;
    Blossom top = nesting.top(v);
    if (top.isVertex()) {
      factor.step(v, -top.label);
    } else if (top.label == Blossom.FALLING) {
      factor.undoStep(~top.base);
    } else if (factor.need[v] != 0) {
      int gained = Integer.signum(factor.need[v]);
      factor.need[v] -= gained;
      factor.rebase(top, v, -gained, ~v);
    } else {
      int gained = cheapestStep(v);
      factor.step(v, gained);
      factor.rebase(top, v, -gained, ~v);
    }
    factor.flipToRoot(top);
    fell(tree);
  }

  private int cheapestStep(int v) {
    return factor.stepSlack(v, 1, now) < factor.stepSlack(v, -1, now) ? 1 : -1;
  }

  /** Frees a tree's blossoms, and opens the cycles with no dual, which alone may hold a need. */
  private void fell(Tree tree) {
    List<Blossom> members = tree.members;
    members.forEach(this::release);
    while (!members.isEmpty()) {
      Blossom blossom = members.remove(members.size() - 1);
      if (!blossom.isVertex() && blossom.isOutermost() && blossom.dual(now) == 0) {
        nesting.open(blossom);
        Collections.addAll(members, blossom.children);
      }
    }
    tree.endTime = -1;
    trees--;
    plant(tree.root);
  }

  private void release(Blossom blossom) {
    blossom.relabel(Blossom.FREE, now);
    for (IntList edges = blossom.heldOff; edges != null && !edges.isEmpty(); ) {
      events.push(now, edges.removeLast());
    }
  }

  private void mayEnd(Tree tree, int v, long delay) {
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
  private void schedule(Tree tree, long delay, long event) {
    if (now + delay < tree.endTime) {
      events.push(now + delay, event);
    }
  }

  private static Tree tree(Blossom labelled) {
    return requireNonNull(labelled.tree);
  }
}
