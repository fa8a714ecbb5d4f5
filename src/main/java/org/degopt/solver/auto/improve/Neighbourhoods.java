package org.degopt.solver.auto.improve;

import java.util.SplittableRandom;
import org.degopt.graph.Graph;
import org.degopt.problem.Claim;
import org.degopt.problem.Search;
import org.degopt.problem.Status;
import org.degopt.solver.IntList;
import org.degopt.solver.MinHeap;
import org.degopt.solver.auto.reduce.Subinstance;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.auto.state.Technique;
import org.degopt.solver.concave.Reduced;
import org.degopt.solver.model.CpSat;
import org.degopt.solver.model.LinearModel;

/**
 * Large neighbourhood search. It frees the edges among some vertices around a loss, keeps all
 * others as they are, and has CP-SAT solve that piece from the present solution. Pieces grow while
 * they are solved to the end, and shrink when they are not.
 */
public final class Neighbourhoods implements Technique {
  /** In CP-SAT's deterministic seconds. */
  private static final double WORK_PER_PIECE = Double.parseDouble(System.getProperty("wp", "0.05"));

  private final Incumbent best;
  private final Reduced reduced;
  private final Graph graph;
  private final SplittableRandom random;
  private final WorkingSubgraph state;
  private final int[] stampOf;
  private int stamp;
  private double edgesPerPiece = 200;

  /** How many pieces it may still try without a gain, in this round and later ones. */
  private long credit = 8;

  public Neighbourhoods(Incumbent best, Reduced reduced, long seed) {
    this.best = best;
    this.reduced = reduced;
    graph = best.instance().host().graph();
    random = new SplittableRandom(seed);
    state = new WorkingSubgraph(reduced.instance(), best.start());
    stampOf = new int[graph.order()];
  }

  @Override
  public boolean advance(long effort, Search search) {
    credit += effort;
    while (credit > 0 && !search.isOver()) {
      boolean[] known = best.solution();
      if (known == null) {
        return true;
      }
      state.moveTo(known);
      long before = state.loss();
      if (!improve(around(lossy()), search)) {
        return false;
      }
      credit += state.loss() < before ? 2 : -1;
      best.offer(state.solution(), Method.NEIGHBOURHOODS);
    }

    return true;
  }

  /** Returns false if CP-SAT cannot take such pieces. */
  private boolean improve(int[] vertices, Search search) {
    IntList free = new IntList();
    for (int v : vertices) {
      for (int i = 0; i < graph.degree(v); i++) {
        int e = graph.edgeAt(v, i);
        if (graph.tail(e) == v && stampOf[graph.head(e)] == stamp && isWorthFlipping(e)) {
          free.add(e);
        }
      }
    }
    Subinstance piece = state.cut(vertices, free.toArray(), 1, state.instance::weight);
    boolean[] present = piece.copy(state::has);
    Claim claim =
        CpSat.solve(
            () -> LinearModel.tight(piece.instance, present),
            WORK_PER_PIECE,
            search.withThreads(1).reportingTo(Search.Listener.NONE));
    edgesPerPiece =
        claim.status() == Status.OPTIMAL
            ? Math.min(graph.size() / 2.0, 1.15 * edgesPerPiece)
            : Math.max(30, edgesPerPiece / 1.3);
    if (claim.subgraph() != null) {
      boolean[] found = Scoring.of(piece.instance.host().graph(), claim.subgraph());
      for (int e = 0; e < found.length; e++) {
        if (found[e] != present[e]) {
          state.flip(piece.edge(e));
        }
      }
    }
    return claim.status() != Status.UNSUPPORTED;
  }

  /** Returns a vertex at or beside a loss, if one is soon found. */
  private int lossy() {
    int v = 0;
    for (int tries = 0; tries < graph.order(); tries++) {
      int e = random.nextInt(graph.size());
      v = random.nextBoolean() ? graph.tail(e) : graph.head(e);
      if (state.lossAt(v) > 0 || state.edgeLoss(e) > 0) {
        break;
      }
    }
    return v;
  }

  /** Grows a set along the edges that are cheapest to flip, with noise, and chosen ones first. */
  private int[] around(int centre) {
    stamp++;
    IntList vertices = new IntList();
    MinHeap nearest = new MinHeap();
    nearest.push(0, centre);
    double unit = (double) reduced.unit() * best.step();
    for (int edges = 0; edges < edgesPerPiece && !nearest.isEmpty(); ) {
      long distance = nearest.minKey();
      int v = (int) nearest.pop();
      if (stampOf[v] == stamp) {
        continue;
      }
      stampOf[v] = stamp;
      vertices.add(v);
      for (int i = 0; i < graph.degree(v); i++) {
        int e = graph.edgeAt(v, i);
        int u = graph.opposite(e, v);
        if (isWorthFlipping(e) && stampOf[u] == stamp) {
          edges++;
        } else if (isWorthFlipping(e)) {
          double cost =
              state.has(e) ? 0.5 : 1 + Math.log1p(Math.abs(state.instance.weight(e)) / unit);
          nearest.push(distance + (long) (1000 * cost * (0.5 + random.nextDouble())), u);
        }
      }
    }
    return vertices.sorted();
  }

  /** No better solution has an edge in a state that alone loses as much as the present one does. */
  private boolean isWorthFlipping(int e) {
    return state.edgeLoss(e) > 0 || Math.abs(state.instance.weight(e)) < state.loss();
  }
}
