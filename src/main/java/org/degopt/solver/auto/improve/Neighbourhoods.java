package org.degopt.solver.auto.improve;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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
import org.jspecify.annotations.Nullable;

/**
 * Large neighbourhood search. It frees the edges among some vertices, keeps all others as they are,
 * and has CP-SAT solve that piece from the present solution. A piece starts where the linear
 * program disagrees with the solution, since that is where the bound still sees a gain. Pieces grow
 * while they are solved to the end, and shrink when they are not.
 */
public final class Neighbourhoods implements Technique {
  /** In CP-SAT's deterministic seconds. */
  private static final double WORK_PER_PIECE = 0.03;

  private static final double DISAGREEMENT = 0.1;

  /** The length of an edge that is free to flip, as a piece grows. */
  private static final int LENGTH = 1000;

  private final Incumbent best;
  private final Graph graph;
  private final double unit;
  private final SplittableRandom random;
  private final WorkingSubgraph state;
  private double edgesPerPiece = 600;

  /** After so many pieces in a row with no gain, it sits out as many turns. */
  private int failures;

  private int rested;

  public Neighbourhoods(Incumbent best, Reduced reduced, long seed) {
    this.best = best;
    graph = best.instance().host().graph();
    unit = (double) reduced.unit() * (double) best.step();
    random = new SplittableRandom(seed);
    state = new WorkingSubgraph(reduced.instance(), best.start());
  }

  /** Solves one piece. */
  @Override
  public boolean advance(long effort, Search search) {
    boolean[] known = best.solution();
    if (known == null || rested++ < failures) {
      return true;
    }
    long before = best.score();
    state.moveTo(known);
    Subinstance piece = grow(best.guidance());
    boolean[] present = piece.copy(state::has);
    Claim claim =
        CpSat.solve(
            () ->
                LinearModel.tight(
                    Scoring.counting(
                        piece.instance,
                        best.instance(),
                        Scoring.count(known) - Scoring.count(present)),
                    present),
            WORK_PER_PIECE,
            search.withThreads(1).reportingTo(Search.Listener.NONE));
    edgesPerPiece =
        claim.status() == Status.OPTIMAL
            ? Math.min(graph.size() / 2.0, 1.25 * edgesPerPiece)
            : Math.max(30, edgesPerPiece / 1.25);
    if (claim.subgraph() != null) {
      boolean[] better = known.clone();
      piece.paste(Scoring.of(piece.instance.host().graph(), claim.subgraph()), better);
      best.offer(better, Method.NEIGHBOURHOODS);
    }
    failures = best.score() > before ? 0 : failures + 1;
    rested = 0;
    return claim.status() != Status.UNSUPPORTED;
  }

  /** Takes the vertices in order of their distance from the seeds, until there are edges enough. */
  private Subinstance grow(double @Nullable [] guidance) {
    IntPredicate disputed =
        e -> guidance != null && Math.abs(guidance[e] - (state.has(e) ? 1 : 0)) > DISAGREEMENT;
    MinHeap nearest = new MinHeap();
    IntStream.range(0, graph.size())
        .filter(disputed)
        .forEach(e -> nearest.push(random.nextInt(LENGTH), graph.tail(e)));
    nearest.push(LENGTH, lossy());
    boolean[] inside = new boolean[graph.order()];
    IntList vertices = new IntList();
    IntList free = new IntList();
    while (free.size() < edgesPerPiece && !nearest.isEmpty()) {
      long distance = nearest.minKey();
      int v = (int) nearest.pop();
      for (int i = 0; i < graph.degree(v) && !inside[v]; i++) {
        int e = graph.edgeAt(v, i);
        int u = graph.opposite(e, v);
        if (isWorthFlipping(e) && inside[u]) {
          free.add(e);
        } else if (isWorthFlipping(e)) {
          nearest.push(distance + (disputed.test(e) ? 0 : length(e)), u);
        }
      }
      if (!inside[v]) {
        inside[v] = true;
        vertices.add(v);
      }
    }
    return state.cut(vertices.sorted(), free.toArray(), 1, state.instance::weight);
  }

  /** Chosen edges are short, and those that would lose much are long. */
  private long length(int e) {
    double length =
        state.has(e) ? 1 : 1.5 + Math.log1p((double) Math.abs(state.instance.weight(e)) / unit);
    return (long) (LENGTH * length * (1 + random.nextDouble()));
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

  /** No better solution has an edge in a state that alone loses as much as the present one does. */
  private boolean isWorthFlipping(int e) {
    return state.edgeLoss(e) > 0 || Math.abs(state.instance.weight(e)) < state.loss();
  }
}
