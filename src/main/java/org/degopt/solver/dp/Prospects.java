package org.degopt.solver.dp;

import org.degopt.problem.DegreeFunction;

/**
 * The most that the rest of a {@link SortedDegrees} could score from each state, if slack and total
 * did not matter.
 */
final class Prospects {
  private final long[][] byStep;
  private final boolean complete;
  private final int top;

  Prospects(Side rows, Side columns) {
    complete = rows.equals(columns);
    top = columns.size();
    byStep = new long[rows.size() + 1][];
    // The prospects of a state that has yet to choose in step k+1.
    long[] choosing = {};
    for (int k = rows.size(); k >= 0; k--) {
      int low = low(k);
      byStep[k] = new long[(top + 1 - low) * (top + 1 - low)];
      long[] earlier = new long[byStep[k].length];
      long ending = complete || k == rows.size() ? 0 : DegreeFunction.FORBIDDEN;
      for (int b = low; b <= top; b++) {
        ending = b == low ? ending : plus(ending, columns.score(b, k));
        for (int a = low; a <= top; a++) {
          boolean goesOn = k < rows.size() && Math.min(a, b) >= low(k + 1);
          int cell = cell(k, a, b);
          byStep[k][cell] = goesOn ? Math.max(ending, choosing[cell(k + 1, a, b)]) : ending;
          if (k > 0) {
            long lowerA = a == low ? DegreeFunction.FORBIDDEN : earlier[cell(k, a - 1, b)];
            long lowerB =
                b == low
                    ? DegreeFunction.FORBIDDEN
                    : plus(earlier[cell(k, a, b - 1)], columns.score(b, k - 1));
            earlier[cell] =
                Math.max(plus(byStep[k][cell], rows.score(k, a)), Math.max(lowerA, lowerB));
          }
        }
      }
      choosing = earlier;
    }
  }

  /** Returns the prospect after choosing a and b in step k. It may be forbidden. */
  long after(int k, int a, int b) {
    return byStep[k][cell(k, a, b)];
  }

  private int low(int k) {
    return complete ? k : 0;
  }

  private int cell(int k, int a, int b) {
    return (b - low(k)) * (top + 1 - low(k)) + a - low(k);
  }

  private static long plus(long x, long y) {
    return x == DegreeFunction.FORBIDDEN || y == DegreeFunction.FORBIDDEN
        ? DegreeFunction.FORBIDDEN
        : x + y;
  }
}
