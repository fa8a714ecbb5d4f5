package org.degopt.solver.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.degopt.problem.Search;
import org.degopt.solver.Workers;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Technique;
import org.jspecify.annotations.Nullable;

/**
 * Gives techniques their time. They take turns in rounds of doubling effort, so none can starve the
 * others, and one that has no more to give drops out. Work that cannot be paused queues for the
 * other threads, largest instance first, since that is the one that the rounds are least likely to
 * settle.
 */
final class Scheduler {
  /**
   * SCIP tells what it has found only when it stops, so it gets this long after the search ends.
   */
  private static final long GRACE_NANOS = 300_000_000;

  private static final long POLL_NANOS = 2_000_000;

  /** A job gives way to one on an instance so many times as large, and starts afresh after it. */
  private static final int OUTWEIGHED = 2;

  private record Job(Incumbent best, Technique work, long arrival) {
    long size() {
      return best.instance().host().size();
    }
  }

  private final Search search;
  private final Queue<Job> waiting =
      new PriorityQueue<>(
          Comparator.comparingLong(Job::size).reversed().thenComparingLong(Job::arrival));
  private long arrivals;
  private volatile long largestWaiting;
  private @Nullable Future<?> second;
  private boolean busy;
  private volatile boolean done;

  Scheduler(Search search) {
    this.search = search;
  }

  /** Runs rounds until the instance is settled, both threads are spent or the search is over. */
  void run(Incumbent best, Technique technique) {
    Search quiet = search.reportingTo(Search.Listener.NONE).withStart(null).until(best::isSettled);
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

  /** Returns a technique that hands a job to the other threads, if there are any. */
  Technique beside(Incumbent best, Technique job) {
    return (effort, ignored) -> {
      if (hasOtherThreads()) {
        enqueue(new Job(best, job, arrivals++));
      }
      return false;
    };
  }

  /**
   * Returns a technique that does a job of one round: at once on the second thread, or else after
   * the opening round.
   */
  Technique soon(Incumbent best, Technique job) {
    return hasOtherThreads() ? beside(best, job) : job.from(1).untilSolved(best);
  }

  boolean hasOtherThreads() {
    return search.threads() > 1;
  }

  private void awaitSecond(BooleanSupplier enough) {
    while (second != null && !second.isDone() && !enough.getAsBoolean()) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  private synchronized void enqueue(Job job) {
    waiting.add(job);
    largestWaiting = Math.max(largestWaiting, job.size());
    if (!busy) {
      busy = true;
      second = Workers.start(this::drain);
    }
  }

  private boolean drain() {
    Search shared =
        search
            .withThreads(search.threads() - 1)
            .reportingTo(Search.Listener.NONE)
            .withStart(null)
            .until(() -> done);
    for (Job job = next(); job != null && !shared.isOver(); job = next()) {
      if (!job.best.isSolved()) {
        perform(job, shared.until(job.best::isSolved));
      }
    }
    return true;
  }

  private void perform(Job job, Search own) {
    BooleanSupplier outweighed = () -> largestWaiting > OUTWEIGHED * job.size();
    job.work.advance(0, own.until(outweighed));
    if (outweighed.getAsBoolean()) {
      enqueue(job);
    }
  }

  private synchronized @Nullable Job next() {
    Job job = waiting.poll();
    busy = job != null;
    largestWaiting = waiting.isEmpty() ? 0 : waiting.element().size();
    return job;
  }
}
