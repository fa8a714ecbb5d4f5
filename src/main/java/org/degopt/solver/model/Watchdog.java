package org.degopt.solver.model;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.degopt.problem.Search;
import org.degopt.solver.Workers;

/**
 * Keeps interrupting a native solver once its search is over. Once is not enough, since a request
 * that comes before the solve starts is lost.
 */
final class Watchdog {
  private static final ScheduledExecutorService TIMER =
      Executors.newSingleThreadScheduledExecutor(Workers::daemon);

  private boolean finished;

  private Watchdog() {}

  /** Runs a solve. The interrupt is never called after this returns. */
  static <T> T guard(Search search, Runnable interrupt, Supplier<T> solve) {
    Watchdog watchdog = new Watchdog();
    ScheduledFuture<?> polling =
        TIMER.scheduleWithFixedDelay(
            () -> watchdog.poll(search, interrupt), 10, 10, TimeUnit.MILLISECONDS);
    try {
      return solve.get();
    } finally {
      polling.cancel(false);
      watchdog.finish();
    }
  }

  private synchronized void poll(Search search, Runnable interrupt) {
    if (!finished && search.isOver()) {
      interrupt.run();
    }
  }

  private synchronized void finish() {
    finished = true;
  }
}
