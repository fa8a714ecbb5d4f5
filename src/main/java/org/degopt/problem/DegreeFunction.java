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
  private final int lowest;
  private final int highest;

  private DegreeFunction(long[] scores) {
    this.scores = scores;
    int first = 0;
    int last = scores.length - 1;
    while (last >= 0 && scores[last] == FORBIDDEN) {
      last--;
    }
    while (first < last && scores[first] == FORBIDDEN) {
      first++;
    }
    long high = last < 0 ? 0 : scores[last];
    long low = high;
    for (int d = first; d < last; d++) {
      if (scores[d] != FORBIDDEN) {
        high = Math.max(high, scores[d]);
        low = Math.min(low, scores[d]);
      }
    }
    lowest = first;
    highest = last;
    max = high;
    min = low;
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

  /** Returns whether some degree is allowed. */
  public boolean isSatisfiable() {
    return highest >= 0;
  }

  /** Returns the least allowed degree, or 0 if there is none. */
  public int lowest() {
    return lowest;
  }

  /** Returns the greatest allowed degree, or -1 if there is none. */
  public int highest() {
    return highest;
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
