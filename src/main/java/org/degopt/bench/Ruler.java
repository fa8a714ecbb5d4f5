package org.degopt.bench;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The range of a plot's axis, which fits the data, and the round values that are marked on it. */
record Ruler(boolean logarithmic, double low, double high) {
  /** The most labels that fit across a narrow window. */
  private static final int MAX_TICKS = 7;

  /** The part of the range that is left free beyond the data. */
  private static final double ROOM = 0.03;

  /** The ways to mark a decade, from the finest. */
  private static final double[][] FACTORS = {{1, 1.5, 2, 3, 5, 7}, {1, 2, 3, 5}, {1, 2, 5}, {1, 3}};

  /** Returns a ruler over positive values. A linear one is for counts, and starts at 0. */
  static Ruler over(boolean logarithmic, DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    double least = range.getCount() == 0 ? 1 : range.getMin();
    double most = range.getCount() == 0 ? 1 : range.getMax();
    if (!logarithmic) {
      return new Ruler(false, 0, most * (1 + ROOM));
    }
    double room = most > 1.001 * least ? Math.pow(most / least, ROOM) : 1.25;
    return new Ruler(true, least / room, most * room);
  }

  /** Returns how far along the axis a value is, from 0 to 1. */
  double share(double value) {
    return logarithmic
        ? Math.log(value / low) / Math.log(high / low)
        : (value - low) / (high - low);
  }

  double[] ticks() {
    if (!logarithmic || high < 3 * low) {
      return evenTicks();
    }
    for (double[] factors : FACTORS) {
      double[] ticks = decadeTicks(factors, 1);
      if (ticks.length <= MAX_TICKS) {
        return ticks;
      }
    }
    return decadeTicks(new double[] {1}, (int) Math.log10(high / low) / MAX_TICKS + 1);
  }

  private double[] decadeTicks(double[] factors, int stride) {
    return IntStream.rangeClosed((int) Math.log10(low) - 1, (int) Math.log10(high))
        .filter(exponent -> exponent % stride == 0)
        .boxed()
        .flatMapToDouble(e -> DoubleStream.of(factors).map(factor -> factor * Math.pow(10, e)))
        .filter(tick -> low <= tick && tick <= high)
        .toArray();
  }

  private double[] evenTicks() {
    // On a logarithmic axis they crowd at the top, so there are fewer.
    double least = logarithmic ? (high - low) / 5 : Math.max(1, high / (MAX_TICKS - 1));
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        power * IntStream.of(1, 2, 5).filter(factor -> factor * power >= least).min().orElse(10);
    return LongStream.rangeClosed((long) Math.ceil(low / step), (long) (high / step))
        .mapToDouble(i -> i * step)
        .toArray();
  }
}
