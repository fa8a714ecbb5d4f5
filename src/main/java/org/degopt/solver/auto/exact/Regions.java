package org.degopt.solver.auto.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.proof.Proof;
import org.degopt.solver.IntList;
import org.degopt.solver.auto.exact.RegionMap.Region;
import org.degopt.solver.auto.improve.LocalSearch;
import org.degopt.solver.auto.improve.WorkingSubgraph;
import org.degopt.solver.auto.reduce.Subinstance;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.auto.state.Technique;
import org.degopt.solver.concave.Reduced;
import org.jspecify.annotations.Nullable;

/**
 * Proves a lower bound on the loss by solving only the places where a good solution has any.
 *
 * <p>On an instance that prices have reduced, nothing scores above its share of the bound. So the
 * least losses of disjoint regions add up to a bound, where each region may do as it likes with the
 * edges that leave it, and two regions share the loss of an edge between them. A region whose least
 * loss is the solution's is settled. Any other either improves the solution, or shows which of its
 * neighbours it takes liberties with, and grows to take them in. This is the idea of CombiLP.
 */
public final class Regions {
  private final WorkingSubgraph state;
  private final Graph graph;
  private final RegionMap map;

  /** The edges at the regions that this run has cut out, which is what its time goes by. */
  private long visited;

  /** The greatest sum so far; the sum drops when regions come to share edges. */
  private long best;

  /**
   * Works on a feasible solution, which it may improve, and which others may change between runs.
   */
  public Regions(WorkingSubgraph state) {
    this.state = state;
    graph = state.graph;
    map = new RegionMap(state.instance);
  }

  /** Returns the technique that works on the subgraph of a local search. */
  public static Technique around(Incumbent best, LocalSearch local) {
    Regions regions = new Regions(local.state());
    return (effort, search) -> {
      if (local.state().loss() != Scoring.INFEASIBLE) {
        regions.run(
            local.reduced().unit() * best.spacing(),
            Elimination.work(effort),
            effort * (8 * best.instance().host().size() + 50_000),
            search);
        best.offer(local.state().solution(), Method.REGIONS);
        best.bound(local.reduced().scoreAt(regions.bound()), Method.REGIONS);
        if (best.isCertifying()) {
          regions.prove(best, local.reduced(), 4 * Elimination.work(effort), search);
        }
      }
      return true;
    };
  }

  /** Returns a loss that no solution is below. */
  public long bound() {
    return best;
  }

  /**
   * Works until each region is settled or needs more work than allowed, the gap is below a unit, or
   * it has visited so many edges.
   */
  public void run(long unit, long work, long visits, Search search) {
    coverLosses();
    visited = 0;
    while (map.hasUnsettled()
        && visited < visits
        && state.loss() - best >= unit
        && !search.isOver()) {
      Region region = map.nextUnsettled();
      if (!region.absorbed && region.failedWork < work && loss(region) > region.leastLoss) {
        try {
          refine(region, work);
          best = Math.max(best, map.leastLosses());
        } catch (Elimination.TooWide e) {

          region.failedWork = work;
        }
      }
    }
  }

  /** Solves each region once more as it now stands, since growth may have carried its loss over. */
  private void prove(Incumbent incumbent, Reduced reduced, long work, Search search) {
    if (reduced.scoreAt(map.leastLosses()) >= incumbent.evidence().bound()) {
      return;
    }
    List<Proof.Region> proofs = new ArrayList<>();
    long loss = 0;
    for (Region region : map.regions()) {
      int[] vertices = region.vertices.sorted();
      if (region.proof == null && !search.isOver()) {
        region.proof = proof(vertices, region.leastLoss, work);
      }
      proofs.add(region.proof == null ? new Proof.Region(vertices, Proof.CEILING) : region.proof);
      loss += region.proof == null ? 0 : region.leastLoss;
    }
    incumbent.prove(
        reduced.scoreAt(loss), () -> reduced.lift(new Proof.Regions(proofs)), Method.REGIONS);
  }

  private Proof.@Nullable Region proof(int[] vertices, long loss, long work) {
    int[] edges =
        Arrays.stream(vertices)
            .flatMap(v -> IntStream.range(0, graph.degree(v)).map(i -> graph.edgeAt(v, i)))
            .sorted()
            .distinct()
            .toArray();
    try {
      Instance piece = state.cut(vertices, edges, 1, map::share).instance;
      return new Proof.Region(
          vertices, Elimination.solve(piece, loss, Math.min(work, Elimination.MAX_WORK)).proof());
    } catch (Elimination.TooWide e) {
      return null;
    }
  }

  private void coverLosses() {
    for (int v = 0; v < graph.order(); v++) {
      if (state.lossAt(v) > 0) {
        map.around(v);
      }
    }
    for (int e = 0; e < graph.size(); e++) {
      if (state.edgeLoss(e) > 0) {
        map.take(map.around(graph.tail(e)), graph.head(e));
      }
    }
    map.enqueueAll();
  }

  private void refine(Region region, long work) throws Elimination.TooWide {
    long loss = loss(region);
    IntList flips = Elimination.improve(state, cut(region, loss, true), work);
    if (flips.isEmpty()) {
      map.setLeastLoss(region, loss);
      return;
    }
    long before = state.loss();
    flipAll(flips);
    map.setLeastLoss(region, loss(region));
    IntList offended = new IntList();
    for (int i = 0; i < flips.size(); i++) {
      int e = flips.get(i);
      int outside = region.equals(map.at(graph.tail(e))) ? graph.head(e) : graph.tail(e);
      if (!region.equals(map.at(outside))
          && (map.at(outside) != null || state.lossAt(outside) > 0 || state.isViolated(outside))) {
        offended.add(outside);
      }
    }
    boolean improved = state.loss() < before;
    if (!improved) {
      flipAll(flips);
    }
    if (!offended.isEmpty()) {
      grow(region, offended);
      if (!improved) {
        flipAll(Elimination.improve(state, cut(region, loss(region), false), work));
      }
    }
  }

  /**
   * Takes in some vertices, and a share of their cheap surroundings so that growth takes few
   * rounds.
   */
  private void grow(Region region, IntList frontier) {
    long gap = loss(region) - region.leastLoss;
    int most = frontier.size() + region.vertices.size() / 16;
    for (int next = 0; next < frontier.size(); next++) {
      int v = frontier.get(next);
      map.take(region, v);
      for (int i = 0; i < graph.degree(v) && frontier.size() < most; i++) {
        int e = graph.edgeAt(v, i);
        if (map.at(graph.opposite(e, v)) == null && Math.abs(state.instance.weight(e)) < gap) {
          frontier.add(graph.opposite(e, v));
        }
      }
    }
    map.enqueue(region);
  }

  /** An edge that would lose as much as the whole region does cannot be part of an improvement. */
  private Subinstance cut(Region region, long loss, boolean withLeavingEdges) {
    IntList free = new IntList();
    int[] vertices = region.vertices.sorted();
    for (int v : vertices) {
      visited += graph.degree(v);
      for (int i = 0; i < graph.degree(v); i++) {
        int e = graph.edgeAt(v, i);
        int u = graph.opposite(e, v);
        if ((region.equals(map.at(u)) ? v < u : withLeavingEdges)
            && (Math.abs(map.share(e)) < loss || state.edgeLoss(e) > 0)) {
          free.add(e);
        }
      }
    }
    // Of equally good solutions, the one that flips the fewest leaving edges makes the region grow
    // least.
    long fine =
        withLeavingEdges && (double) free.size() * state.instance.range() < 0x1p59
            ? free.size() + 1
            : 1;
    return state.cut(
        vertices,
        free.toArray(),
        fine,
        e ->
            map.share(e) * fine
                + (fine == 1 || Objects.equals(map.at(graph.tail(e)), map.at(graph.head(e)))
                    ? 0
                    : state.has(e) ? 1 : -1));
  }

  private long loss(Region region) {
    long loss = 0;
    for (int at = 0; at < region.vertices.size(); at++) {
      int v = region.vertices.get(at);
      loss += state.lossAt(v);
      for (int i = 0; i < graph.degree(v); i++) {
        int e = graph.edgeAt(v, i);
        int u = graph.opposite(e, v);
        if (v < u || !region.equals(map.at(u))) {
          loss += Scoring.edgeLoss(map.share(e), state.has(e));
        }
      }
    }
    return loss;
  }

  private void flipAll(IntList edges) {
    for (int i = 0; i < edges.size(); i++) {
      state.flip(edges.get(i));
    }
  }
}
