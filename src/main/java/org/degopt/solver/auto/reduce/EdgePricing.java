package org.degopt.solver.auto.reduce;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Search;
import org.degopt.solver.auto.bound.Divisibility;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.auto.state.Technique;
import org.jspecify.annotations.Nullable;

/**
 * Replaces an edge count by a price on every edge, and keeps the functions as they are. A bound at
 * one price limits the score at every count, along a line. The next price is the slope of the best
 * scores seen so far, at the permitted count that the lines still leave most open: Kelley's
 * cutting-plane method.
 *
 * <p>Where functions are not concave, this bound can be far below that of their envelopes.
 */
public final class EdgePricing implements Technique {
  private static final int PRICES_PER_ROUND = 8;

  /** A round ends after so many prices in a row that leave the bound as it is. */
  private static final int PATIENCE = 2;

  private static final int MAX_DENOMINATOR = 12;
  private static final double MAX_RANGE = 0x1p55;

  /** What each edge earns, as a fraction of a score. */
  private record Price(long numerator, long denominator) {
    static Price near(double value) {
      return IntStream.rangeClosed(1, MAX_DENOMINATOR)
          .mapToObj(parts -> new Price(Math.round(value * parts), parts))
          .min(
              Comparator.comparingDouble(
                  price -> Math.abs((double) price.numerator / price.denominator - value)))
          .orElseThrow();
    }
  }

  private final Incumbent best;
  private final Instance instance;
  private final Instance uncounted;
  private final Function<Incumbent, Technique> plan;
  private final int[] permitted;

  /** For each permitted count, a score that no solution with so many edges exceeds. */
  private final long[] most;

  /** For each count, the least loss seen with so many edges, negated. */
  private final double[] seen;

  private Price price;
  private Surrogate priced;

  /** The last solutions at a price with too few edges and with too many. */
  private boolean @Nullable [] fewer;

  private boolean @Nullable [] more;
  private int target;

  /**
   * Takes an instance with no rankings and a count that passes {@link Divisibility}, a price to
   * start from, and a plan for instances with no count.
   */
  public EdgePricing(Incumbent best, long start, Function<Incumbent, Technique> plan) {
    this.best = best;
    this.plan = plan;
    instance = best.instance();
    uncounted = instance.withEdgeCounts(IntegerSet.ALL);
    int size = instance.host().graph().size();
    permitted = Divisibility.counts(instance).toArray();
    most = new long[permitted.length];
    Arrays.fill(most, instance.ceiling());
    seen = new double[size + 1];
    Arrays.fill(seen, Double.NEGATIVE_INFINITY);
    target = permitted[start < 0 ? permitted.length - 1 : 0];
    price = new Price(fits(new Price(start, 1)) ? start : 0, 1);
    priced = priced(price);
  }

  @Override
  public boolean advance(long effort, Search search) {
    for (int i = 0, idle = 0; i < PRICES_PER_ROUND && idle < PATIENCE && !search.isOver(); i++) {
      long bound = best.bound();
      priced.advance(Math.max(1, effort / 4), search);
      idle = best.bound() < bound ? 0 : idle + 1;
      boolean[] found = priced.best().solution();
      if (found != null) {
        recombine(found);
      }
      note(found);
      note(best.solution());
      Price next = nextPrice();
      if (next.equals(price) || !fits(next)) {
        break;
      }
      price = next;
      priced = priced(next);
    }
    return true;
  }

  private boolean fits(Price at) {
    return (double) instance.range() * at.denominator
            + Math.abs((double) at.numerator) * seen.length
        <= MAX_RANGE;
  }

  private Surrogate priced(Price at) {
    UnaryOperator<DegreeFunction> lowered =
        Rescoring.shared((f, k) -> (f.at(k) - f.max()) * at.denominator);
    Instance simpler =
        Instance.of(instance.host(), v -> lowered.apply(instance.function(v)))
            .withWeights(e -> instance.weight(e) * at.denominator + at.numerator);
    long maxima =
        IntStream.range(0, instance.host().order())
            .mapToLong(v -> instance.function(v).max())
            .sum();
    return new Surrogate(
        best,
        simpler,
        bound -> {
          Arrays.setAll(
              most,
              i ->
                  Math.min(
                      most[i],
                      maxima + Math.floorDiv(bound - at.numerator * permitted[i], at.denominator)));
          return Arrays.stream(most).max().orElseThrow();
        },
        plan);
  }

  /**
   * Mixes the solution at a price with the last one on the other side of the target, and with the
   * best.
   */
  private void recombine(boolean[] found) {
    boolean few = Scoring.count(found) < target;
    fewer = few ? found : fewer;
    more = few ? more : found;
    mix(found, few ? more : fewer);
    mix(found, best.solution());
  }

  private void mix(boolean[] one, boolean @Nullable [] other) {
    if (other != null) {
      BestMixture.of(instance, one, other).ifPresent(mixed -> best.offer(mixed, Method.EDGE_PRICE));
    }
  }

  private void note(boolean @Nullable [] chosen) {
    if (chosen != null) {
      int count = Scoring.count(chosen);
      seen[count] = Math.max(seen[count], (double) -Scoring.loss(uncounted, chosen));
    }
  }

  private Price nextPrice() {
    int peak =
        IntStream.range(0, seen.length).reduce((a, b) -> seen[b] > seen[a] ? b : a).orElseThrow();
    target =
        IntStream.range(0, permitted.length)
            .boxed()
            .max(
                Comparator.<Integer>comparingLong(i -> most[i])
                    .thenComparingInt(i -> -Math.abs(permitted[i] - peak)))
            .map(i -> permitted[i])
            .orElseThrow();
    boolean slack = target == peak && permitted.length > 1;
    return Price.near(slack ? 0 : -Tangent.slope(seen, target));
  }
}
