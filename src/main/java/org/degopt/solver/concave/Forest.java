package org.degopt.solver.concave;

import java.util.Collections;
import java.util.List;
import org.degopt.solver.IntList;

/**
 * The trees of a {@link Matching}, one for each vertex with a need, and the ways in which they
 * grow, close and open cycles, and end. Whatever a change may make tight goes on the agenda.
 */
final class Forest {
  private final Factor factor;
  private final Nesting nesting;
  private final Agenda agenda;
  private int trees;

  Forest(Factor factor, Agenda agenda) {
    this.factor = factor;
    this.agenda = agenda;
    nesting = factor.nesting;
    for (int v = 0; v < factor.graph.order(); v++) {
      plant(v);
    }
  }

  boolean isEmpty() {
    return trees == 0;
  }

  private void plant(int v) {
    int sign = Integer.signum(factor.need[v]);
    if (sign != 0) {
      factor.need[v] -= sign;
      trees++;
      label(factor.node(v), sign, new Tree(v), ~v, v);
    }
  }

  void enter(Blossom blossom, Tree tree, int e, int at) {
    boolean rises = blossom.isVertex() ? factor.chosen[e] : blossom.base == e;
    label(blossom, rises ? Blossom.RISING : Blossom.FALLING, tree, e, at);
  }

  private void label(Blossom blossom, int label, Tree tree, int entry, int at) {
    blossom.relabel(label, agenda.now());
    blossom.tree = tree;
    blossom.entry = entry;
    blossom.entryEnd = at;
    tree.members.add(blossom);
    if (blossom.isVertex()) {
      long slack = factor.stepSlack(at, -label, agenda.now());
      if (slack != Factor.NEVER && factor.stride(at) == 1) {
        agenda.mayEnd(tree, at, slack);
      } else if (slack != Factor.NEVER) {
        agenda.schedule(tree, slack, Agenda.STEP_OF_TWO + at);
      }
      agenda.unscanned.add(blossom);
    } else if (label == Blossom.RISING) {
      agenda.unscanned.add(blossom);
    } else if (blossom.base < 0) {
      agenda.mayEnd(tree, at, 0);
    } else {
      agenda.schedule(tree, blossom.dual(agenda.now()), Agenda.EXPANSION + at);
      agenda.reconsider(blossom.base);
    }
  }

  void close(Cycle cycle) {
    Tree tree = cycle.children()[0].tree();
    for (Blossom child : cycle.children()) {
      if (child.isVertex() || child.label == Blossom.FALLING) {
        agenda.unscanned.add(child);
      }
    }
    Blossom closed = new Blossom(cycle, agenda.now());
    nesting.close(closed);
    closed.relabel(Blossom.RISING, agenda.now());
    closed.tree = tree;
    tree.members.add(closed);
    if (closed.entry < 0 && factor.need[tree.root] != 0) {
      agenda.mayEnd(tree, tree.root, 0);
    }
  }

  /** Opens a cycle whose dual has fallen to 0. The way from its entry to its base stays a trail. */
  void expand(Blossom cycle) {
    Tree tree = cycle.tree();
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
          forward ? factor.graph.opposite(link, cycle.tails[i]) : cycle.tails[i]);
    }
  }

  /** Meets the needs of two trees by the edge between them. */
  void join(int e, int u, int v) {
    Tree one = nesting.top(u).tree();
    Tree other = nesting.top(v).tree();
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
  void end(Tree tree) {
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

  int cheapestStep(int v) {
    return factor.stepSlack(v, 1, agenda.now()) < factor.stepSlack(v, -1, agenda.now()) ? 1 : -1;
  }

  /** Frees a tree's blossoms, and opens the cycles with no dual, which alone may hold a need. */
  private void fell(Tree tree) {
    List<Blossom> members = tree.members;
    members.forEach(this::release);
    while (!members.isEmpty()) {
      Blossom blossom = members.remove(members.size() - 1);
      if (!blossom.isVertex() && blossom.isOutermost() && blossom.dual(agenda.now()) == 0) {
        nesting.open(blossom);
        Collections.addAll(members, blossom.children);
      }
    }
    tree.endTime = -1;
    trees--;
    plant(tree.root);
  }

  private void release(Blossom blossom) {
    blossom.relabel(Blossom.FREE, agenda.now());
    for (IntList edges = blossom.heldOff; edges != null && !edges.isEmpty(); ) {
      agenda.reconsider(edges.removeLast());
    }
  }
}
