package org.degopt.fuzz;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.degopt.problem.Confirmation;
import org.degopt.problem.Instance;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.solver.Workers;
import org.degopt.solver.model.Formulation;
import org.jspecify.annotations.Nullable;

/** Runs trials on random instances, on all threads, until one fails. */
public final class Fuzzer {
  /**
   * A failed trial.
   *
   * @param seed the seed of the trial, which fails on the instance again
   * @param instance the instance, shrunk
   */
  public record Failure(long seed, Instance instance, Trial.Outcome outcome) {}

  /**
   * What a campaign saw.
   *
   * @param confirmed how many instances two independent solvers proved
   * @param certified how many had a certificate that the checker accepted
   * @param proofs how many instances each solver proved
   */
  public record Tally(
      long instances,
      long confirmed,
      long certified,
      SortedMap<String, Long> proofs,
      @Nullable Failure failure) {}

  private final Function<Formulation, List<Solver>> solvers;
  private final Settings settings;
  private final SortedMap<String, Long> proofs = new TreeMap<>();
  private long instances;
  private long confirmed;
  private long certified;
  private volatile @Nullable Failure failure;

  public Fuzzer(Function<Formulation, List<Solver>> solvers, Settings settings) {
    this.solvers = solvers;
    this.settings = settings;
  }

  /** Tries the instances that the settings' seed gives, and shrinks the first that fails. */
  public Tally run(long count, int maxEdges) {
    long base = new SplittableRandom(settings.seed()).nextLong() >>> 16;
    AtomicLong next = new AtomicLong();
    Callable<Boolean> work =
        () -> {
          for (long i = next.getAndIncrement();
              i < count && failure == null && !settings.cancelled().getAsBoolean();
              i = next.getAndIncrement()) {
            attempt(base + i, RandomInstances.generate(base + i, maxEdges));
          }
          return true;
        };
    Stream.generate(() -> Workers.start(work))
        .limit(settings.threads())
        .toList()
        .forEach(Workers::join);
    Failure found = failure;
    if (found != null) {
      Trial trial = new Trial(solvers, settings, found.seed);
      AtomicReference<Trial.Outcome> last = new AtomicReference<>(found.outcome);
      Instance smallest =
          Shrinker.shrink(
              found.instance,
              smaller -> {
                Trial.Outcome outcome = trial.run(smaller);
                if (!outcome.fault().isEmpty()) {
                  last.set(outcome);
                }
                return !outcome.fault().isEmpty();
              });
      failure = new Failure(found.seed, smallest, requireNonNull(last.get()));
    }
    return tally();
  }

  /** Runs the one trial of the settings' seed on a given instance. */
  public Tally replay(Instance instance) {
    attempt(settings.seed(), instance);
    return tally();
  }

  /** Returns what has been seen so far, from any thread. */
  public synchronized Tally tally() {
    return new Tally(instances, confirmed, certified, new TreeMap<>(proofs), failure);
  }

  private void attempt(long seed, Instance instance) {
    Trial.Outcome outcome = new Trial(solvers, settings, seed).run(instance);
    synchronized (this) {
      instances++;
      List<Confirmation> kinds = outcome.judgement().confirmedBy();
      confirmed += kinds.contains(Confirmation.SOLVERS) ? 1 : 0;
      certified += kinds.contains(Confirmation.CERTIFICATE) ? 1 : 0;
      outcome
          .judgement()
          .runs()
          .forEach(run -> proofs.merge(run.solver(), run.status().isProof() ? 1L : 0L, Long::sum));
      if (!outcome.fault().isEmpty() && (failure == null || seed < failure.seed)) {
        failure = new Failure(seed, instance, outcome);
      }
    }
  }
}
