package org.degopt.optima;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Instance;
import org.degopt.problem.Optima;
import org.degopt.problem.Result;
import org.degopt.problem.Search;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.problem.Status;
import org.degopt.problem.Stop;
import org.degopt.solver.OnResidual;
import org.degopt.solver.Runner;

/**
 * Solves an instance, and then lists what ties with the optimum.
 *
 * <p>Every tie that is still unknown lies in a {@link Cell} on the agenda. {@link Backtracking}
 * ends a small cell. In any other, a {@link Probe} finds a new tie or closes the edges on which the
 * known ones agree, and the cell is then split on an edge where they differ. So a unique optimum
 * takes one more solve. A solver is only ever asked for some optimum, so it may presolve as it
 * likes.
 *
 * @param result the outcome of the solve, with the time of the listing added. It is an error if the
 *     listing found the solver at fault.
 * @param optima the list
 */
public record Listing(Result result, Optima optima) {
  private static final int MAX_EDGES = 20_000_000;

  /**
   * Lists at most so many subgraphs, within the one time limit.
   *
   * @param slack how far a score may be below the optimum and still count as equal
   */
  public static Listing of(
      Instance instance, Solver solver, int limit, long slack, Settings settings) {
    return of(instance, solver, limit, slack, settings, Backtracking.PATIENCE);
  }

  static Listing of(
      Instance instance, Solver solver, int limit, long slack, Settings settings, int patience) {
    if (limit < 1) {
      throw new InputException("the number of optima to list must be 1 or more, not " + limit);
    }
    if (instance.host().size() > MAX_EDGES) {
      throw new InputException(
          "optima are listed on hosts of at most %s edges, and this one has %s"
              .formatted(MAX_EDGES, instance.host().size()));
    }
    Thread caller = Thread.currentThread();
    Search search = Search.starting(settings).until(caller::isInterrupted);
    Result result = Runner.run(new OnResidual(solver).choose(instance), instance, settings);
    Subgraph optimum = result.subgraph();
    if (optimum == null || result.status() != Status.OPTIMAL) {
      return new Listing(
          result,
          new Optima(
              List.of(),
              result.status() == Status.INFEASIBLE,
              false,
              result.stop(),
              BigDecimal.ZERO));
    }
    long started = System.nanoTime();
    Ties ties = new Ties(instance, optimum, slack, limit, search);
    boolean complete = false;
    Stop stop;
    try {
      complete = findsAll(ties, new Probe(ties, solver, search), patience);
      stop =
          complete || ties.overflows()
              ? Stop.FINISHED
              : search.cancelled().getAsBoolean() ? Stop.CANCELLED : Stop.TIME_LIMIT;
    } catch (Undecided e) {
      stop = e.stop();
      if (!e.fault().isEmpty()) {
        return new Listing(
            failed(result, e), new Optima(List.of(), false, false, stop, BigDecimal.ZERO));
      }
    } catch (OutOfMemoryError e) {
      stop = Stop.MEMORY_LIMIT;
    }
    return new Listing(
        later(result, (System.nanoTime() - started) / 1e9),
        new Optima(ties.subgraphs(), complete, ties.overflows(), stop, ties.spread()));
  }

  private static boolean findsAll(Ties ties, Probe probe, int patience) {
    Instance instance = ties.instance();
    BitSet open = new BitSet();
    for (int e = 0; e < instance.host().size(); e++) {
      open.set(e, !instance.isRequired(e) && !instance.isForbidden(e));
    }
    Variations.relabel(ties);
    Deque<Cell> agenda = new ArrayDeque<>(List.of(new Cell(open, ties.since(0))));
    while (!agenda.isEmpty() && !ties.isOver()) {
      refine(agenda.pop(), ties, probe, patience).forEach(agenda::push);
    }
    return agenda.isEmpty() && !ties.overflows();
  }

  /** Returns cells that hold whatever is still unknown in a cell. */
  private static List<Cell> refine(Cell given, Ties ties, Probe probe, int patience) {
    int before = ties.count();
    if (Backtracking.exhausts(ties, given, patience)) {
      return List.of();
    }
    Cell cell = given.with(ties.since(before));
    BitSet agreed = cell.agreed();
    if (ties.isOver()) {
      return List.of(cell);
    }
    if (agreed.isEmpty()) {
      return cell.split(cell.open().nextSetBit(0));
    }
    int known = ties.count();
    BitSet settled = probe.settle(cell, agreed);
    if (!settled.isEmpty()) {
      return List.of(cell.closing(settled));
    }
    Variations.cross(ties, cell, ties.get(known));
    return List.of(cell.with(ties.since(known)));
  }

  private static Result failed(Result result, Undecided cause) {
    return new Result(
        result.solver(),
        Status.ERROR,
        cause.stop(),
        null,
        null,
        null,
        result.seconds(),
        result.methods(),
        null,
        cause.fault());
  }

  private static Result later(Result result, double seconds) {
    Map<String, Double> spent = new HashMap<>(result.secondsByMethod());
    spent.put("listing", seconds);
    return new Result(
        result.solver(),
        result.status(),
        result.stop(),
        result.value(),
        result.bound(),
        result.subgraph(),
        result.seconds() + seconds,
        result.methods(),
        result.certificate(),
        result.message(),
        result.proof(),
        result.certifiedBound(),
        result.isCertified(),
        spent);
  }
}
