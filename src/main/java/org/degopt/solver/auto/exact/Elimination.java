package org.degopt.solver.auto.exact;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.degopt.graph.Graph;
import org.degopt.problem.Instance;
import org.degopt.proof.Proof;
import org.degopt.solver.IntList;
import org.degopt.solver.MinHeap;
import org.degopt.solver.auto.improve.WorkingSubgraph;
import org.degopt.solver.auto.reduce.Presolve;
import org.degopt.solver.auto.reduce.Subinstance;
import org.degopt.solver.auto.state.Scoring;
import org.jspecify.annotations.Nullable;

/**
 * Dynamic programming over small separators, by bucket elimination.
 *
 * <p>A table stands for some edges. It maps the degrees that they give to the vertices which also
 * have other edges to the least loss. Each edge starts as a table, and the tables at the vertex
 * with the smallest separator are joined, until one is left. Only entries that can still beat a
 * limit on the loss are kept, so a tight limit takes it far beyond the widths that full tables
 * allow.
 */
public final class Elimination {
  /** The work ran out, or a separator did not fit in 64 bits. */
  public static final class TooWide extends Exception {
    private static final long serialVersionUID = 1;

    TooWide() {
      super(null, null, false, false);
    }
  }

  /**
   * What it found below a limit on the loss.
   *
   * @param better a best solution, or null if none is below the limit
   * @param proof shows that no solution loses less than that one, or than the limit
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Outcome(boolean @Nullable [] better, Proof proof) {}

  private static final int MANY_TABLES = 48;
  static final long MAX_WORK = 20_000_000;

  private final Instance instance;
  private final Graph graph;
  private final long limit;
  private final List<List<DegreeTable>> tablesAt = new ArrayList<>();
  private final long[] rank;
  private final int[] seen;
  private final IntList eliminated = new IntList();
  private int stamp;
  private long work;

  /** The sum of the least losses of the tables that are not yet joined. */
  private long certainLoss;

  private Elimination(Instance instance, long limit, long work) {
    this.instance = instance;
    this.limit = limit;
    this.work = work;
    graph = instance.host().graph();
    rank = new long[graph.order()];
    seen = new int[graph.order()];
  }

  /**
   * Returns the edges to flip so that a piece of a feasible solution is at its best, which are none
   * if it is already.
   */
  public static IntList improve(WorkingSubgraph state, Subinstance piece, long work)
      throws TooWide {
    boolean[] present = piece.copy(state::has);
    boolean[] better = solve(piece.instance, Scoring.loss(piece.instance, present), work).better;
    IntList flips = new IntList();
    for (int e = 0; better != null && e < better.length; e++) {
      if (better[e] != present[e]) {
        flips.add(piece.edge(e));
      }
    }
    return flips;
  }

  /** Returns how many pairs of entries one run may join in a round. */
  static long work(long effort) {
    return Math.min(MAX_WORK, 20_000 * effort);
  }

  /** Solves an instance, but only if some solution has a loss below the limit. */
  public static Outcome solve(Instance instance, long limit, long work) throws TooWide {
    if (limit == 0) {
      return new Outcome(null, Proof.CEILING);
    }
    Presolve presolved = new Presolve(instance, limit);
    List<Proof> tables = new ArrayList<>();
    List<boolean[]> solutions = new ArrayList<>();
    long slack = presolved.isInfeasible() ? 0 : limit - (instance.ceiling() - presolved.ceiling());
    for (int i = 0; i < presolved.parts().size() && slack > 0; i++) {
      Instance part = presolved.parts().get(i).instance;
      Elimination elimination = new Elimination(part, slack, work);
      boolean[] solution = elimination.run();
      tables.add(
          new Proof.Table(
              limit == Scoring.INFEASIBLE ? 0 : slack, elimination.eliminated.toArray()));
      if (solution == null) {
        slack = 0;
      } else {
        slack -= Scoring.loss(part, solution);
        solutions.add(solution);
      }
    }
    return new Outcome(slack > 0 ? presolved.lift(solutions) : null, presolved.prove(tables));
  }

  private boolean @Nullable [] run() throws TooWide {
    for (int v = 0; v < graph.order(); v++) {
      tablesAt.add(new ArrayList<>());
    }
    for (int e = 0; e < graph.size(); e++) {
      enter(DegreeTable.ofEdge(instance, e));
    }
    MinHeap order = new MinHeap();
    for (int v = 0; v < graph.order(); v++) {
      rerank(v, order);
    }
    DegreeTable last = null;
    while (!order.isEmpty()) {
      long key = order.minKey();
      int v = (int) order.pop();
      if (key != rank[v] || tablesAt.get(v).isEmpty()) {
        continue;
      }
      eliminated.add(v);
      last = joinAll(v);
      if (last == null) {
        return null;
      }
      for (int u : last.scope) {
        rerank(u, order);
      }
    }
    boolean[] chosen = new boolean[graph.size()];
    requireNonNull(last).traceBack(chosen);
    return chosen;
  }

  /** Joins the tables at v, each time taking the one that adds the fewest vertices. */
  private @Nullable DegreeTable joinAll(int v) throws TooWide {
    List<DegreeTable> bucket = new ArrayList<>(tablesAt.get(v));
    bucket.sort(Comparator.comparingInt(table -> -table.scope.length));
    DegreeTable joined = bucket.get(0);
    leave(joined);
    for (DegreeTable next : bucket.subList(1, bucket.size())) {
      leave(next);
      joined = join(joined, next);
      if (joined.isEmpty()) {
        return null;
      }
    }
    if (bucket.size() == 1) {
      joined = join(joined, DegreeTable.NOTHING);
    }
    if (joined.isEmpty()) {
      return null;
    }
    enter(joined);
    return joined;
  }

  private DegreeTable join(DegreeTable one, DegreeTable other) throws TooWide {
    work -= (long) one.size() * other.size() + one.scope.length;
    if (work < 0) {
      throw new TooWide();
    }
    return DegreeTable.join(instance, one, other, limit - certainLoss);
  }

  private void enter(DegreeTable table) {
    certainLoss += table.leastLoss();
    for (int v : table.scope) {
      tablesAt.get(v).add(table);
    }
  }

  private void leave(DegreeTable table) {
    certainLoss -= table.leastLoss();
    for (int v : table.scope) {
      tablesAt.get(v).remove(table);
    }
  }

  private void rerank(int v, MinHeap order) {
    List<DegreeTable> tables = tablesAt.get(v);
    long separator = tables.size() > MANY_TABLES ? tables.size() : 0;
    stamp++;
    for (int t = 0; t < tables.size() && tables.size() <= MANY_TABLES; t++) {
      for (int u : tables.get(t).scope) {
        separator += seen[u] == stamp ? 0 : 1;
        seen[u] = stamp;
      }
    }
    rank[v] = separator << 8 | Math.min(255, tables.size());
    order.push(rank[v], v);
  }
}
