package org.degopt.solver.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.degopt.problem.Search;
import org.degopt.solver.Workers;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Technique;
import org.jspecify.annotations.Nullable;

/**
 * Gives techniques their time. They take turns in rounds of doubling effort, so none can starve the
 * others, and one that has no more to give drops out. Work that cannot be paused queues for a
 * second thread.
 */
final class Scheduler {
  /**
   * SCIP tells what it has found only when it stops, so it gets this long after the search ends.
   */
  private static final long GRACE_NANOS = 300_000_000;

  private static final long POLL_NANOS = 2_000_000;

  private final Search search;
  private final Deque<Consumer<Search>> waiting = new ArrayDeque<>();
  private @Nullable Future<?> second;
  private boolean busy;
  private volatile boolean done;

  Scheduler(Search search) {
    this.search = search;
  }

  /** Runs rounds until the instance is settled, both threads are spent or the search is over. */
  void run(Incumbent best, Technique technique) {
    Search quiet = search.reportingTo(Search.Listener.NONE).until(best::isSettled);
    try {
      long effort = 0;
      while (technique.advance(effort, quiet) && !quiet.isOver()) {
        effort = Math.min(1 << 30, Math.max(1, 2 * effort));
      }
      awaitSecond(quiet::isOver);
      long ended = search.secondsLeft() > 0 ? System.nanoTime() : search.deadline();
      awaitSecond(() -> best.isSettled() || System.nanoTime() - ended > GRACE_NANOS);
    } finally {
      done = true;
    }
    // A solver may be slow to stop, so only a failure that it has already had is waited for.
    Future<?> other = second;
    if (other != null && other.isDone()) {
      Workers.join(other);
    }
  }

  /**
   * Returns a technique that gives each of these its round, in order, while the instance is open.
   */
  static Technique inTurn(Incumbent best, Technique... techniques) {
    List<Technique> live = new ArrayList<>(List.of(techniques));
    return (effort, outer) -> {
      Search search = outer.until(best::isSettled);
      for (Iterator<Technique> each = live.iterator(); each.hasNext() && !search.isOver(); ) {
        if (!each.next().advance(effort, search)) {
          each.remove();
        }
      }
      return !live.isEmpty() && !best.isSettled();
    };
  }

  /** Returns a technique that hands a job to the second thread, if there is one. */
  Technique beside(Incumbent best, Consumer<Search> job) {
    return (effort, ignored) -> {
      if (search.threads() > 1) {
        enqueue(
            shared -> {
              if (!best.isSolved()) {
                job.accept(shared.until(best::isSolved));
              }
            });
      }
      return false;
    };
  }

  /**
   * Returns a technique that does a job once: at once on the second thread, or else after the
   * opening round.
   */
  Technique once(Incumbent best, Consumer<Search> job) {
    Technique inline =
        (effort, own) -> {
          job.accept(own);
          return false;
        };
    return search.threads() > 1 ? beside(best, job) : inline.from(1).untilSolved(best);
  }

  private void awaitSecond(BooleanSupplier enough) {
    while (second != null && !second.isDone() && !enough.getAsBoolean()) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  private synchronized void enqueue(Consumer<Search> job) {
    waiting.add(job);
    if (!busy) {
      busy = true;
      second = Workers.start(this::drain);
    }
  }

  private boolean drain() {
    Search shared = search.reportingTo(Search.Listener.NONE).until(() -> done);
    for (Consumer<Search> job = next(); job != null && !shared.isOver(); job = next()) {
      job.accept(shared);
    }
    return true;
  }

  private synchronized @Nullable Consumer<Search> next() {
    busy = !waiting.isEmpty();
    return waiting.poll();
  }
}
