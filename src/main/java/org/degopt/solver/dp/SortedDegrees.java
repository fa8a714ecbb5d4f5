package org.degopt.solver.dp;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.degopt.problem.Claim;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Search;
import org.degopt.solver.Realization;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best sorted degrees that a subgraph of K_m,n or K_n can have.
 *
 * <p>Step k chooses a_k, the k-th greatest degree among the <em>rows</em>, and b_k, the number of
 * <em>columns</em> of degree k or more. Both only fall. So a_k scores one row, and lowering b
 * scores the columns that stop at degree k-1. The <em>slack</em> is the sum of b_i - a_i so far.
 *
 * <ul>
 *   <li>On K_m,n rows and columns are the two sides. By Gale and Ryser, the degrees belong to a
 *       subgraph exactly if the slack is never negative and ends at 0.
 *   <li>On K_n every vertex is both. The sweep stops where a_k would fall below k, and each step
 *       takes 1 more from the slack. The condition of Erdős and Gallai, in its conjugate form, is
 *       then that the slack is never negative and the degrees have an even sum.
 * </ul>
 *
 * <p>A state also carries the <em>total</em>: the edges so far on K_m,n, and the sum of the degrees
 * on K_n. If any number of edges will do, only its parity is kept on K_n, and nothing on K_m,n.
 *
 * <p>Most states are far from the best. So a sweep keeps only those whose {@link Prospects} reach a
 * goal, and is repeated with lower goals until one is met.
 */
final class SortedDegrees {
  /** The states of one step would not fit in the heap. */
  static final class TooLarge extends Exception {
    private static final long serialVersionUID = 1;
  }

  private static final long BYTES_PER_STATE = 200;

  private final Instance instance;
  private final Side rows;
  private final Side columns;
  private final boolean complete;
  private final boolean counting;
  private final long leastTotal;
  private final long greatestTotal;
  private final int top;
  private long work;

  /** The greatest score that a state dropped in this sweep could have reached. */
  private long dropped;

  private long bestScore = DegreeFunction.FORBIDDEN;
  private Front.@Nullable Path bestPath;
  private int bestSteps;

  /** On K_n, the rows are the columns. */
  SortedDegrees(Instance instance, Side rows, Side columns) {
    this.instance = instance;
    this.rows = rows;
    this.columns = columns;
    complete = rows.equals(columns);
    counting = instance.limitsEdgeCount();
    List<IntegerSet.Range> counts =
        instance.edgeCounts().intersect(IntegerSet.range(0, instance.host().size())).ranges();
    leastTotal = counts.isEmpty() ? Long.MAX_VALUE : counts.get(0).low() * (complete ? 2 : 1);
    greatestTotal =
        counts.isEmpty() ? -1 : counts.get(counts.size() - 1).high() * (complete ? 2 : 1);
    top = columns.size();
  }

  /** Returns roughly how many choices of k, a and b there are. */
  double cells() {
    return (rows.size() + 1.0) * (top + 1) * (top + 1) / (complete ? 3 : 1);
  }

  /** Returns roughly how many states there are if none is dropped. */
  double states() {
    double edges = (double) instance.host().size();
    return cells()
        * (complete ? 4 : 1 + edges / 16)
        * (counting ? 1 + Math.min(edges, (double) greatestTotal) / 8 : 1);
  }

  /** Gives up, with a bound, after about so many states. */
  Claim run(long budget, Search outer) throws TooLarge {
    Search search = outer.until(() -> work > budget);
    Prospects prospects = new Prospects(rows, columns);
    long ceiling = prospects.after(0, top, top);
    for (long bound = ceiling; bound != DegreeFunction.FORBIDDEN; bound = dropped) {
      search.listener().bounded(bound);
      long shortfall = Math.min(ceiling - bound, instance.range() / 4);
      long goal = Math.max(bound - 2 * shortfall, instance.ceiling() - instance.range());
      if (!sweep(prospects, goal, search)) {
        return Claim.unknown(bound);
      }
      if (bestPath != null && bestScore >= dropped) {
        return Claim.optimal(Realization.of(instance.host(), degrees(bestPath)), bestScore);
      }
    }
    return Claim.infeasible();
  }

  /** Returns false if the search ends first. */
  private boolean sweep(Prospects prospects, long goal, Search search) throws TooLarge {
    dropped = DegreeFunction.FORBIDDEN;
    Front[][] fronts = new Front[top + 2][top + 2];
    Arrays.stream(fronts).forEach(row -> Arrays.fill(row, Front.EMPTY));
    fronts[top][top] = new Front(1, complete);
    fronts[top][top].add(0, 0, 0, new Front.Path(0, top, top, null));
    for (int k = 0; k <= rows.size(); k++) {
      if (k > 0 && !step(fronts, k, prospects, goal, search)) {
        return false;
      }
      if (complete || k == rows.size()) {
        finish(fronts, k);
      }
    }
    return true;
  }

  /** Replaces the fronts of step k-1 by those of step k, unless the search ends first. */
  private boolean step(Front[][] fronts, int k, Prospects prospects, long goal, Search search)
      throws TooLarge {
    int low = complete ? k : 0;
    long states = 0;
    // open[b] holds the states that can choose the present a with b.
    Front[] open = new Front[top + 2];
    Arrays.fill(open, Front.EMPTY);
    for (int a = top; a >= low; a--) {
      for (int b = top; b >= low; b--) {
        open[b] =
            open[b]
                .with(fronts[a][b], 0)
                .with(open[b + 1], b == top ? 0 : columns.score(b + 1, k - 1));
        fronts[a][b] = choose(open[b], k, a, b, prospects.after(k, a, b), goal);
        work += 1 + open[b].size();
        states += fronts[a][b].size();
      }
      if (states > Runtime.getRuntime().maxMemory() / BYTES_PER_STATE) {
        throw new TooLarge();
      }
      if (search.isOver()) {
        return false;
      }
    }
    return true;
  }

  private Front choose(Front open, int k, int a, int b, long prospect, long goal) {
    long gain = rows.score(k, a);
    if (gain == DegreeFunction.FORBIDDEN
        || prospect == DegreeFunction.FORBIDDEN
        || open.size() == 0) {
      return Front.EMPTY;
    }
    int added = complete ? a + b - 2 * k + 1 : b;
    long mostToAdd =
        complete ? (long) (a - k) * (b - k) : (long) (rows.size() - k) * Math.min(a, b);
    long mostToSpend = complete ? (a + 1L - k) * (a + 1L - k) / 4 : (long) (rows.size() - k) * a;
    // An odd step swaps the two parities, so the odd states then go first.
    int first = 0;
    while (complete
        && !counting
        && added % 2 == 1
        && first < open.size()
        && open.total(first) == 0) {
      first++;
    }
    Front next = new Front(open.size(), complete);
    for (int n = 0; n < open.size(); n++) {
      int i = first + n < open.size() ? first + n : first + n - open.size();
      int slack = open.slack(i) + b - a - (complete ? 1 : 0);
      int total = open.total(i) + added;
      if (slack >= 0
          && (complete || slack <= mostToSpend)
          && (!counting || (total <= greatestTotal && total + mostToAdd >= leastTotal))) {
        if (open.score(i) + gain + prospect < goal) {
          dropped = Math.max(dropped, open.score(i) + gain + prospect);
          continue;
        }
        Front.Path path = open.path(i);
        next.add(
            counting ? total : complete ? total % 2 : 0,
            (int) Math.min(slack, mostToSpend),
            open.score(i) + gain,
            path.a() == a && path.b() == b ? path : new Front.Path(k, a, b, path));
      }
    }
    return next;
  }

  /** Ends the sweep after step k: the columns that are left have degree k. */
  private void finish(Front[][] fronts, int k) {
    int low = complete ? k : 0;
    long rest = 0;
    for (int b = low; b <= top && (b == low || columns.f().allows(k)); b++) {
      rest += b == low ? 0 : columns.score(b, k);
      for (int a = low; a <= top; a++) {
        Front front = fronts[a][b];
        for (int i = 0; i < front.size(); i++) {
          int total = front.total(i);
          boolean whole = complete ? total % 2 == 0 : front.slack(i) == 0;
          if (whole
              && front.score(i) + rest > bestScore
              && (!counting || instance.edgeCounts().contains(complete ? total / 2 : total))) {
            bestScore = front.score(i) + rest;
            bestPath = front.path(i);
            bestSteps = k;
          }
        }
      }
    }
  }

  private int[] degrees(Front.Path last) {
    int[] degrees = new int[instance.host().order()];
    Front.Path path = last;
    for (int k = bestSteps, column = complete ? k : 0; k >= 1; k--) {
      path = path.k() > k ? requireNonNull(path.before()) : path;
      degrees[rows.vertices().get(k - 1)] = path.a();
      for (; column < path.b(); column++) {
        degrees[columns.vertices().get(column)] = k;
      }
    }
    return degrees;
  }
}
