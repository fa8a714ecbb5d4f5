package org.degopt.problem;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.degopt.graph.Subgraph;
import org.jspecify.annotations.Nullable;

/**
 * A solver's view of one run: when to stop, what it may use, and where to report progress.
 *
 * @param deadline when to stop, on the clock of {@link System#nanoTime}
 * @param threads how many threads the solver may keep busy
 * @param seed the source of all its random choices
 * @param cancelled whether the caller wants it to stop early
 * @param listener the receiver of improvements
 * @param certify whether to keep working until the answer has a full proof
 * @param start a verified solution to improve on, if the caller has one. It counts even if the
 *     solver ignores it.
 */
public record Search(
    long deadline,
    int threads,
    long seed,
    BooleanSupplier cancelled,
    Listener listener,
    boolean certify,
    @Nullable Subgraph start) {
  /** Receives improvements, from any thread. They count if the solver never returns. */
  public interface Listener {
    /** Ignores everything. */
    Listener NONE = new Listener() {};

    /** Receives a subgraph that meets the constraints. */
    default void found(Subgraph subgraph) {}

    /** Receives a score that no subgraph exceeds. */
    default void bounded(long bound) {}

    /** Receives a subgraph, from a solver that can say which of its methods found it. */
    default void found(Subgraph subgraph, String method) {
      found(subgraph);
    }

    /** Receives a bound, from a solver that can say which of its methods found it. */
    default void bounded(long bound, String method) {
      bounded(bound);
    }

    /** Receives the wall time that one of the solver's methods has just taken. */
    default void spent(String method, double seconds) {}
  }

  /** Makes a search with no start. */
  public Search(
      long deadline,
      int threads,
      long seed,
      BooleanSupplier cancelled,
      Listener listener,
      boolean certify) {
    this(deadline, threads, seed, cancelled, listener, certify, null);
  }

  /** Makes a search that asks for no full proof. */
  public Search(
      long deadline, int threads, long seed, BooleanSupplier cancelled, Listener listener) {
    this(deadline, threads, seed, cancelled, listener, false);
  }

  /** Returns a search that begins now, under the caller's settings, and reports to no one. */
  public static Search starting(Settings settings) {
    Duration forever = Duration.ofDays(36_500);
    Duration limit =
        settings.timeLimit().isZero() || settings.timeLimit().compareTo(forever) > 0
            ? forever
            : settings.timeLimit();
    return new Search(
        System.nanoTime() + limit.toNanos(),
        settings.threads(),
        settings.seed(),
        settings.cancelled(),
        Listener.NONE,
        settings.certify(),
        settings.start());
  }

  /** Returns whether the solver should stop now. */
  public boolean isOver() {
    return System.nanoTime() - deadline >= 0 || cancelled.getAsBoolean();
  }

  /** Returns the seconds until the deadline, and 0 after it. */
  public double secondsLeft() {
    return Math.max(0, deadline - System.nanoTime()) / 1e9;
  }

  /** Returns a search that ends with this one, or after the given seconds if that is sooner. */
  public Search within(double seconds) {
    return seconds >= secondsLeft()
        ? this
        : new Search(
            System.nanoTime() + (long) (seconds * 1e9),
            threads,
            seed,
            cancelled,
            listener,
            certify,
            start);
  }

  /** Returns a search that also ends once a condition holds. */
  public Search until(BooleanSupplier condition) {
    return new Search(
        deadline,
        threads,
        seed,
        () -> cancelled.getAsBoolean() || condition.getAsBoolean(),
        listener,
        certify,
        start);
  }

  /** Returns this search with another number of threads. */
  public Search withThreads(int count) {
    return new Search(deadline, count, seed, cancelled, listener, certify, start);
  }

  /** Returns this search, reporting to another listener. */
  public Search reportingTo(Listener other) {
    return new Search(deadline, threads, seed, cancelled, other, certify, start);
  }

  /** Returns this search with another start, as for another instance, or with none. */
  public Search withStart(@Nullable Subgraph solution) {
    return new Search(deadline, threads, seed, cancelled, listener, certify, solution);
  }
}
