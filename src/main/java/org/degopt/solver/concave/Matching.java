package org.degopt.solver.concave;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.problem.Search;
import org.degopt.proof.Proof;
import org.degopt.solver.IntList;

/**
 * Maximizes the envelopes exactly, in steps of 1 or 2, by Edmonds's blossom algorithm. It works on
 * the host itself and not on Tutte's gadget, so its duals are vertex prices and parity cuts.
 *
 * <p>It starts from the relaxation, whose rounding leaves some vertices an edge away from the
 * degree that they want. A tree of alternating trails grows from each, all at once. This class
 * finds what becomes tight next, by its {@link Agenda}, and the {@link Forest} acts on that. A tree
 * ends when it meets another, or where a wanted degree is cheapest to change, so most stay small.
 */
public final class Matching {
  private final Relaxation relaxation;
  private final Factor factor;
  private final Nesting nesting;
  private final Graph graph;
  private final Agenda agenda = new Agenda();
  private final Forest forest;
  private List<Integer> conflict = List.of();

  private Matching(Relaxation relaxation) {
    this.relaxation = relaxation;
    factor = new Factor(relaxation);
    nesting = factor.nesting;
    graph = factor.graph;
    forest = new Forest(factor, agenda);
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
    return forest.isEmpty();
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
    return isSolved()
        ? MatchingProof.ofOptimum(factor, relaxation)
        : MatchingProof.ofConflict(factor);
  }

  private void run(Search search) {
    for (int steps = 1; !forest.isEmpty() && (steps % 256 != 0 || !search.isOver()); steps++) {
      if (!agenda.due.isEmpty()) {
        forest.end(agenda.due.remove());
      } else if (!agenda.unscanned.isEmpty()) {
        scan(agenda.unscanned.remove());
      } else if (agenda.hasEvents()) {
        handle(agenda.advance());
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

  /** Acts on an event, unless it has gone stale. */
  private void handle(long event) {
    int id = (int) event;
    if (event < Agenda.STEP_OF_TWO) {
      consider(id, graph.tail(id));
      return;
    }
    Blossom top = nesting.top(id);
    if (top.label == Blossom.FREE) {
      return;
    }
    if (event >= Agenda.END) {
      if (top.tree().endTime == agenda.now()) {
        forest.end(top.tree());
      }
    } else if (event >= Agenda.EXPANSION) {
      if (!top.isVertex() && top.label == Blossom.FALLING && top.dual(agenda.now()) == 0) {
        forest.expand(top);
      }
    } else if (top.isVertex() && factor.stepSlack(id, -top.label, agenda.now()) == 0) {
      forest.close(Cycle.at(factor, id));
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
      Tree tree = top.tree();
      if (!top.isVertex() && top.label == Blossom.RISING && factor.stride(v) == 1) {
        long slack = factor.stepSlack(v, forest.cheapestStep(v), agenda.now());
        if (slack != Factor.NEVER) {
          agenda.mayEnd(tree, v, slack - nesting.dualsAround(v, agenda.now()));
        }
      }
      for (int i = 0; i < graph.degree(v) && tree.endTime > agenda.now(); i++) {
        int e = graph.edgeAt(v, i);
        if (factor.rate(nesting.top(v), e) > 0) {
          consider(e, v);
          while (!agenda.due.isEmpty()) {
            forest.end(agenda.due.remove());
          }
        }
      }
      if (tree.endTime <= agenda.now()) {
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
    Tree tree = near.tree();
    int rate = 1 + factor.rate(far, e);
    if (rate == 0) {
      if (!far.isVertex() || !tree.equals(far.tree)) {
        far.heldOff = far.heldOff == null ? new IntList() : far.heldOff;
        far.heldOff.add(e);
      }
      return;
    }
    // Weights are even and the duals of all trees share a parity, so this division is exact.
    long delay = factor.slack(e, u, v, agenda.now()) / rate;
    if (delay > 0) {
      agenda.schedule(rate == 2 && far.tree().endTime > tree.endTime ? far.tree() : tree, delay, e);
    } else if (rate == 1) {
      forest.enter(far, tree, e, v);
    } else if (tree.equals(far.tree)) {
      forest.close(Cycle.through(factor, e, u, v));
    } else {
      forest.join(e, u, v);
    }
  }
}
