package org.degopt.solver.auto.reduce;

import java.util.stream.IntStream;

/** Lines that lie above a set of points, which is what a price is. */
final class Tangent {
  private Tangent() {}

  /**
   * Returns the slope at x of the least concave function above some points: at a corner the mean of
   * both sides, and 0 if there is no side at all.
   *
   * @param heights the height at each whole number from 0 up, or negative infinity for no point
   */
  static double slope(double[] heights, int x) {
    int[] hull = new int[heights.length];
    int size = 0;
    for (int k = 0; k < heights.length; k++) {
      if (Double.isFinite(heights[k])) {
        while (size >= 2
            && chord(heights, hull[size - 2], hull[size - 1])
                <= chord(heights, hull[size - 1], k)) {
          size--;
        }
        hull[size++] = k;
      }
    }
    return IntStream.range(1, size)
        .filter(i -> hull[i - 1] <= x && x <= hull[i])
        .mapToDouble(i -> chord(heights, hull[i - 1], hull[i]))
        .average()
        .orElse(0);
  }

  private static double chord(double[] heights, int from, int to) {
    return (heights[to] - heights[from]) / (to - from);
  }
}
