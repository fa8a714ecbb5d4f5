package org.degopt.solver;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.degopt.graph.InputException;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Result;
import org.degopt.problem.Search;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.problem.Status;
import org.degopt.problem.Stop;
import org.slf4j.LoggerFactory;

/**
 * Runs a solver on its own thread, under the caller's limits. A solver that does not return when
 * its time is up is left behind, and the run ends with the best that it had reported.
 */
public final class Runner {
  private static final long POLL_MILLIS = 20;
  private static final long PATIENCE_NANOS = 700_000_000;

  private Runner() {}

  /**
   * Returns the verified result. Interrupting the calling thread cancels the run.
   *
   * @throws InputException if the settings have a start that is no solution
   */
  public static Result run(Solver solver, Instance instance, Settings settings) {

    Ledger ledger = new Ledger(solver.name(), instance, settings);
    AtomicBoolean abandoned = new AtomicBoolean();
    Search search =
        Search.starting(settings)
            .reportingTo(ledger)
            .until(abandoned::get)
            .until(ledger::isCloseEnough);
    Future<Claim> task = Workers.start(() -> new OnResidual(solver).solve(instance, search));
    try {
      Claim claim = await(task, search, abandoned, patience(solver));
      return ledger.close(claim, whyStopped(claim, search, ledger));
    } catch (ExecutionException e) {
      if (e.getCause() instanceof OutOfMemoryError) {
        return ledger.close(Claim.unknown(Claim.NO_BOUND), Stop.MEMORY_LIMIT);
      }
      LoggerFactory.getLogger(Runner.class).debug("{} crashed", solver.name(), e.getCause());
      return ledger.fail(Stop.CRASHED, String.valueOf(e.getCause()));
    } finally {
      abandoned.set(true);
    }
  }

  private static long patience(Solver solver) {
    if (solver instanceof OnResidual outer) {
      return patience(outer.solver());
    }
    return solver instanceof Lingering slow ? slow.patience().toNanos() : PATIENCE_NANOS;
  }

  private static Claim await(
      Future<Claim> task, Search search, AtomicBoolean abandoned, long patienceNanos)
      throws ExecutionException {
    long lastAlive = System.nanoTime();
    boolean interrupted = false;
    try {
      while (System.nanoTime() - lastAlive < patienceNanos) {
        try {
          Claim claim = task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
          if (claim == null) {
            throw new ExecutionException(new NullPointerException("the solver returned null"));
          }
          return claim;
        } catch (TimeoutException e) {
          if (!search.isOver()) {
            lastAlive = System.nanoTime();
          }
        } catch (InterruptedException e) {
          interrupted = true;
          abandoned.set(true);
        }
      }
      return Claim.unknown(Claim.NO_BOUND);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static Stop whyStopped(Claim claim, Search search, Ledger ledger) {
    if (claim.status().isProof() || claim.status() == Status.UNSUPPORTED) {
      return Stop.FINISHED;
    }
    if (claim.status() == Status.ERROR && search.isOver()) {
      return Stop.KILLED;
    }
    if (ledger.isCloseEnough()) {
      return Stop.GAP;
    }
    if (search.cancelled().getAsBoolean()) {
      return Stop.CANCELLED;
    }
    // Back ends keep their own clocks, and give up when the next step would not fit.
    return search.secondsLeft() < 1 ? Stop.TIME_LIMIT : Stop.FINISHED;
  }
}
