package org.degopt.problem;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;
import org.jspecify.annotations.Nullable;

/**
 * The caller's limits on a run, and the means to cancel and observe it.
 *
 * @param timeLimit the wall time allowed, model building included; zero for no limit
 * @param threads how many threads a solver may keep busy
 * @param seed the source of all random choices
 * @param cancelled polled from any thread; once true, the run returns its best answer so far
 * @param observer told of each better value or bound, from any thread but one call at a time
 * @param certify whether to keep working, within the time limit, until the answer is certified
 * @param start a solution to improve on, if there is one. The answer's value is never worse.
 * @param gap how close the value and the bound must be for the run to stop early, if it may
 */
public record Settings(
    Duration timeLimit,
    int threads,
    long seed,
    BooleanSupplier cancelled,
    Consumer<Progress> observer,
    boolean certify,
    @Nullable Subgraph start,
    @Nullable Gap gap) {
  /** Sixty seconds, every core and seed 0. */
  public static final Settings DEFAULT =
      new Settings(
          Duration.ofSeconds(60),
          Runtime.getRuntime().availableProcessors(),
          0,
          () -> false,
          progress -> {});

  /** Checks the limits. */
  public Settings {
    if (timeLimit.isNegative()) {
      throw new InputException("the time limit must be positive, or 0 for none");
    }
    if (threads < 1 || threads > 1024) {
      throw new InputException("the number of threads must be in 1..1024, not " + threads);
    }
  }

  /** Makes settings with no start and no gap. */
  public Settings(
      Duration timeLimit,
      int threads,
      long seed,
      BooleanSupplier cancelled,
      Consumer<Progress> observer,
      boolean certify) {
    this(timeLimit, threads, seed, cancelled, observer, certify, null, null);
  }

  /** Makes settings that ask for no more of a certificate than comes at little cost. */
  public Settings(
      Duration timeLimit,
      int threads,
      long seed,
      BooleanSupplier cancelled,
      Consumer<Progress> observer) {
    this(timeLimit, threads, seed, cancelled, observer, false);
  }

  /** Returns these settings with another time limit. */
  public Settings withTimeLimit(Duration limit) {
    return new Settings(limit, threads, seed, cancelled, observer, certify, start, gap);
  }

  /** Returns these settings with another number of threads. */
  public Settings withThreads(int count) {
    return new Settings(timeLimit, count, seed, cancelled, observer, certify, start, gap);
  }

  /** Returns these settings with another seed. */
  public Settings withSeed(long other) {
    return new Settings(timeLimit, threads, other, cancelled, observer, certify, start, gap);
  }

  /** Returns these settings, also cancelled once a condition holds. */
  public Settings cancelWhen(BooleanSupplier condition) {
    return new Settings(
        timeLimit,
        threads,
        seed,
        () -> cancelled.getAsBoolean() || condition.getAsBoolean(),
        observer,
        certify,
        start,
        gap);
  }

  /** Returns these settings with another observer. */
  public Settings observedBy(Consumer<Progress> other) {
    return new Settings(timeLimit, threads, seed, cancelled, other, certify, start, gap);
  }

  /** Returns these settings, asking for a full certificate or not. */
  public Settings withCertify(boolean wanted) {
    return new Settings(timeLimit, threads, seed, cancelled, observer, wanted, start, gap);
  }

  /** Returns these settings with a solution to improve on, or with none. */
  public Settings withStart(@Nullable Subgraph solution) {
    return new Settings(timeLimit, threads, seed, cancelled, observer, certify, solution, gap);
  }

  /** Returns these settings with a gap to stop at, or with none. */
  public Settings withGap(@Nullable Gap enough) {
    return new Settings(timeLimit, threads, seed, cancelled, observer, certify, start, enough);
  }
}
