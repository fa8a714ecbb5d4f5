package org.degopt.problem;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable table of integer scores for the degrees 0..h of a vertex, some perhaps forbidden.
 */
public final class DegreeFunction {
  /** The entry for a degree that the vertex may not have. It is below every score. */
  public static final long FORBIDDEN = Long.MIN_VALUE;

  private final long[] scores;
  private final long max;
  private final long min;

  private DegreeFunction(long[] scores) {
    this.scores = scores;
    long high = FORBIDDEN;
    long low = Long.MAX_VALUE;
    for (long score : scores) {
      if (score != FORBIDDEN) {
        high = Math.max(high, score);
        low = Math.min(low, score);
      }
    }
    max = high == FORBIDDEN ? 0 : high;
    min = high == FORBIDDEN ? 0 : low;
  }

  /** Returns the function with these scores, from degree 0. */
  public static DegreeFunction of(long... scores) {
    return new DegreeFunction(scores.clone());
  }

  /** Returns the function with the score {@code f(d)} for d in 0..h. */
  public static DegreeFunction tabulate(int h, IntToLongFunction f) {
    long[] scores = new long[h + 1];
    for (int d = 0; d <= h; d++) {
      scores[d] = f.applyAsLong(d);
    }
    return new DegreeFunction(scores);
  }

  /** Returns h, the last degree in the table. */
  public int hostDegree() {
    return scores.length - 1;
  }

  /** Returns the score of degree d, which is {@link #FORBIDDEN} outside the table too. */
  public long at(int d) {
    return d >= 0 && d < scores.length ? scores[d] : FORBIDDEN;
  }

  /** Returns whether the vertex may have degree d. */
  public boolean allows(int d) {
    return at(d) != FORBIDDEN;
  }

  /** Returns the allowed degrees in ascending order. */
  public int[] allowed() {
    return IntStream.range(0, scores.length).filter(this::allows).toArray();
  }

  /** Returns the greatest score, or 0 if every degree is forbidden. */
  public long max() {
    return max;
  }

  /** Returns the least score, or 0 if every degree is forbidden. */
  public long min() {
    return min;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DegreeFunction that && Arrays.equals(scores, that.scores);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(scores);
  }

  @Override
  public String toString() {
    return Arrays.stream(scores)
        .mapToObj(s -> s == FORBIDDEN ? "x" : Long.toString(s))
        .collect(joining(",", "[", "]"));
  }
}
